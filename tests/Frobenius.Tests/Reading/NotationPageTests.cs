using System.Text.RegularExpressions;

namespace Frobenius.Tests.Reading;

/// <summary>The examples in the tables of docs/notation.md are read, or refused, as the page says.</summary>
public class NotationPageTests
{
    private const string Where = "nu = 1/3, k = 2";

    [Fact]
    public void Every_notation_gives_the_equation_of_Bessel() =>
        Assert.All(Rows("Notations").SelectMany(row => row[1]), text =>
            Reader.AssertSame(Reader.Read("9x^2 y'' + 9x y' + (9x^2 - 1) y"), Reader.Read(text, Where))
        );

    [Fact]
    public void Each_shorthand_means_its_plain_form() =>
        Assert.All(Rows("Rules"), row =>
            Assert.All(row[0], text =>
                Reader.AssertSame(
                    Reader.Read($"y''''' = {row[1].Single()}", Where),
                    Reader.Read($"y''''' = {text}", Where)
                )
            )
        );

    [Fact]
    public void Each_doubtful_text_is_refused_and_each_cure_is_read() => Assert.All(Rows("What is refused"), row =>
        {
            Assert.Equal(
                "FROB001",
                Assert.Throws<OdeException>(() => Reader.Read($"y'' = {row[0].Single()}", Where)).Code
            );
            Assert.All(row[1], cure => Assert.Equal(2, Reader.Read($"y'' = {cure}", Where).Order));
        });

    [Fact]
    public void The_texts_for_Where_and_for_a_solution_agree()
    {
        var rows = Rows("Constants and solutions");
        Assert.All(rows, row =>
        {
            var basis = Ode.Parse("y'' + k^2 y = 0", row[1].Single()).Solve(0, 0, 1);
            Assert.Equal(Math.Cos(0.5) + (4 * Math.Sin(0.5)), basis.Define(row[2].Single()).Evaluate(1), 1e-14);
        });
    }

    [Fact]
    public void Each_text_with_conditions_poses_the_same_problem() =>
        Assert.All(Rows("Conditions").SelectMany(row => row[1]), text =>
            Assert.Equal(Math.Cos(1) + (2 * Math.Sin(1)), Ode.Parse(text).Solve(to: 1).Solution.Evaluate(1), 1e-14)
        );

    [Fact]
    public void Each_behaviour_names_the_same_solution() =>
        Assert.All(Rows("Behaviours").SelectMany(row => row[1]), text =>
            Assert.Equal(Math.Exp(-1), Ode.Parse("y'' = y").Solve(to: 1).Define(text).Evaluate(1), 1e-15)
        );

    /// <summary>For each row of the table under a heading, the code in each of its cells.</summary>
    private static List<string[][]> Rows(string heading)
    {
        static string[] Code(string cell) => [.. Regex.Matches(cell, "`([^`]+)`").Select(code => code.Groups[1].Value)];
        string section = Repository
            .Read("docs/notation.md")
            .Split("\n## ")
            .Single(part => part.StartsWith(heading + "\n", StringComparison.Ordinal));
        var rows = section
            .Split('\n')
            .Where(line => line.StartsWith('|'))
            .Skip(2)
            .Select(line => line.Split('|')[1..^1].Select(Code).ToArray())
            .ToList();
        Assert.NotEmpty(rows);
        return rows;
    }
}
