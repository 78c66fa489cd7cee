using System.CommandLine;
using Frobenius.Cli.Formats;
using Frobenius.Cli.Input;
using Frobenius.Cli.Plotting;
using Frobenius.Cli.Terminals;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Spectra;
using Frobenius.Runtime;

namespace Frobenius.Cli.Commands;

/// <summary>Lists the lowest eigenvalues of a Sturm–Liouville problem, and may draw their eigenfunctions.</summary>
internal sealed class EigenvaluesCommand : EquationCommand
{
    private const int DefaultCount = 10;

    private readonly FormatOption<ListFormat> format = new(ListFormat.All);
    private readonly PictureOption output = new("Also draw the eigenfunctions");
    private readonly Option<string> parameter = new("--parameter")
    {
        Description = "The name of the eigenvalue, such as E.",
        HelpName = "NAME",
        Required = true,
    };
    private readonly Option<string[]> conditions = new("--conditions")
    {
        Description = "One at each end, such as \"y(0) = 0, y(inf) = 0\". They may stand in the equation instead.",
        HelpName = "CONDITIONS",
    };
    private readonly Option<string> count = new("--count")
    {
        Description = $"How many eigenvalues, unless there are fewer. The default is {DefaultCount}.",
        HelpName = "N",
    };
    private readonly Option<string> left = new("--from")
    {
        Description = "The left end of the picture.",
        HelpName = "A",
    };
    private readonly Option<string> right = new("--to")
    {
        Description = "The right end of the picture.",
        HelpName = "B",
    };

    public EigenvaluesCommand(Terminal terminal)
        : base("eigenvalues", "List the lowest eigenvalues of a Sturm-Liouville problem.", terminal)
    {
        Options.Remove(At);
        Options.Remove(Parameters);
        output.Aliases.Add("--plot");
        Add(parameter, conditions, count, format, output, left, right);
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """eigenvalues "-y'' + x^4 y = E y" --parameter E --conditions "y(-inf) = 0, y(inf) = 0" --count 5""",
        """eigenvalues "x y'' + y' + k x y = 0, y(0) is finite, y(1) = 0" --parameter k --format csv""",
        """eigenvalues "-y'' = E y" --parameter E --conditions "y(0) = 0, y'(pi) = 0" --count 3 --output modes.svg""",
    ];

    protected override ProblemText Completed(ProblemText text, ParseResult parsed) =>
        text with
        {
            Equation = text.Equation with { Parameters = parsed.GetRequiredValue(parameter) },
            Conditions = string.Join(", ", parsed.GetValue(conditions) ?? []),
        };

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        int wanted = Count(problem, parsed.GetValue(count));
        var spectrum = Spectrum.Of(problem.Text.Equation, problem.Text.Conditions!, problem.Cancellation);
        double[] values = spectrum.Lowest(wanted, share => progress.Report("Solving", share));
        if (parsed.GetValue(output) is { } file)
        {
            var figure = FigureOf(spectrum, values, problem, parsed, progress);
            PictureOption.Draw(figure, file, Terminal, progress, problem.Cancellation);
        }

        Print(
            format.ValueIn(parsed).Eigenvalues(spectrum.Shooting.Problem.Parameter, values),
            progress,
            problem.Cancellation
        );
    }

    private int Count(Problem problem, string? text)
    {
        double value = problem.Read(count.Name, text)?.Value ?? DefaultCount;
        return value >= 1 && value == Math.Floor(value)
            ? (int)Math.Min(value, int.MaxValue)
            : throw new Refusal(
                Fault.BadOption,
                $"{count.Name} must be a whole number, at least 1.",
                new(count.Name, text!)
            );
    }

    private Figure FigureOf(
        Spectrum spectrum,
        double[] values,
        Problem problem,
        ParseResult parsed,
        ProgressLine progress
    )
    {
        if (values.Length == 0)
        {
            throw new OdeException(Fault.BadOption, "The problem has no eigenvalues, so there is nothing to draw.");
        }

        var syntax = spectrum.Shooting.Problem.Syntax;
        string name = Captions.Symbol(syntax.Parameters[0].Name);
        var functions = new List<Function>();
        var (from, to) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var (index, value) in spectrum.IndicesOfLowest(values.Length).Zip(values))
        {
            progress.Report("Drawing", (double)functions.Count / values.Length);
            var eigenfunction = Eigenfunction.Of(spectrum, index);
            functions.Add(new($"{name} = {Decimals.Short(value)}", JoinedSolution.Of(eigenfunction).Evaluate));
            (from, to) = (Math.Min(from, eigenfunction.Visible.From), Math.Max(to, eigenfunction.Visible.To));
        }

        (from, to) = (End(problem, parsed, left) ?? from, End(problem, parsed, right) ?? to);
        if (!(from < to))
        {
            throw new OdeException(Fault.BadOption, "The picture is empty. Make --from less than --to.");
        }

        var abscissae = new Abscissae(from, to, centre: double.NaN, singularPoints: []);
        var curves = functions.Select((function, i) => new Curve(function, abscissae, colour: i));
        return new(Title.Of(syntax), Captions.Symbol(syntax.Variable), from, to, Panel.Arrange(curves));
    }

    private static double? End(Problem problem, ParseResult parsed, Option<string> option) =>
        problem.Read(option.Name, parsed.GetValue(option)) is { IsFinite: true } given ? given.Value : null;
}
