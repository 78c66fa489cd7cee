using System.Globalization;
using CsCheck;
using Frobenius.Core.Reading.Parsing;
using Xunit.Abstractions;

namespace Frobenius.Tests.Reading;

/// <summary>
/// Any text gives a result or a FROB error that lies within it. FROBENIUS_MUTANTS sets the number of equations.
/// </summary>
public class MutationTests(ITestOutputHelper output)
{
    private const string Where = NotationTests.Where;

    /// <summary>A hundredth of the real limit, so that a mutant such as x^999 ends soon.</summary>
    private const long Work = 2_000_000;

    private static readonly int Count = int.Parse(
        Environment.GetEnvironmentVariable("FROBENIUS_MUTANTS") ?? "2000",
        CultureInfo.InvariantCulture
    );

    [Fact]
    public void An_equation_is_read_or_refused() => Check(Mutants.Equations, Count, "equation", text =>
        {
            Assert.InRange(ApparentOrder.Of(text), 2, 16);
            Reader.Read(text, Where, Work);
        });

    [Fact]
    public void Constants_are_read_or_refused() =>
        Check(Mutants.Constants, Count / 5, "where", text => Reader.Read("y' = y", text, Work));

    [Fact]
    public void An_equation_is_analysed_or_refused() => Check(Mutants.Equations, Count / 5, "equation", text =>
        {
            Reader.Read(text, Where, Work);
            Assert.All(Ode.Parse(text, Where).Analyze().Solutions, solution =>
                Assert.NotEmpty(solution.Coefficient(3).ToString())
            );
        });

    [Fact]
    public void A_definition_is_solved_or_refused()
    {
        var basis = Ode.Parse("y'' + y = 0").Solve(0, 0, 1);
        Check(Mutants.Definitions, Count / 10, "definition", text => basis.Define(text));
    }

    private void Check(Gen<string> texts, int count, string argument, Action<string> use)
    {
        var outcomes = new SortedDictionary<string, int>();
        void Tally(string text)
        {
            string outcome = Outcome(text, argument, use);
            outcomes[outcome] = outcomes.GetValueOrDefault(outcome) + 1;
        }

        Assert.All(Seeds.Take(count), seed => texts.Sample(Tally, seed: seed, iter: 1, threads: 1));
        output.WriteLine(string.Join(", ", outcomes.Select(outcome => $"{outcome.Key}: {outcome.Value}")));
        Assert.Contains("accepted", outcomes.Keys);
        Assert.Contains("FROB001", outcomes.Keys);
    }

    private static string Outcome(string text, string argument, Action<string> use)
    {
        try
        {
            use(text);
            return "accepted";
        }
        catch (OdeException refusal)
        {
            // The public API reports a crash of the engine in these words.
            Assert.DoesNotContain("fault of Frobenius", refusal.Message);
            var sites = refusal
                .Remedies.Select(remedy => remedy.Site)
                .Append(refusal.Site)
                .Where(site => site.Argument == refusal.Site.Argument);
            Assert.All(refusal.Argument == argument ? sites : [], site =>
                Assert.True(site is { Start: >= 0, Length: >= 0 } && site.Start + site.Length <= text.Length)
            );
            return refusal.Code;
        }
    }
}
