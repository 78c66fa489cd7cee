using System.CommandLine;
using Frobenius.Cli.Formats;
using Frobenius.Cli.Input;
using Frobenius.Cli.Plotting;
using Frobenius.Cli.Terminals;
using Frobenius.Core.Faults;

namespace Frobenius.Cli.Commands;

/// <summary>Draws the solutions to a file, in the <see cref="PictureFormat"/> that its name picks.</summary>
internal sealed class PlotCommand : SamplingCommand
{
    private readonly PictureOption output = new("The picture") { Required = true };
    private readonly Option<string> bottom = new("--ymin")
    {
        Description = "The lower end of the vertical axis.",
        HelpName = "Y",
    };
    private readonly Option<string> top = new("--ymax")
    {
        Description = "The upper end of the vertical axis.",
        HelpName = "Y",
    };

    public PlotCommand(Terminal terminal)
        : base("plot", "Draw the basis and any particular solution, or the named solutions if there are any.", terminal)
    {
        Terms.Description = "Overlay the partial sums with this many terms.";
        Add(output, bottom, top);
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """plot "x y'' + y' + x y = 0" --from 0 --to 20 --output bessel.png""",
        """plot "(1 + x^2) y'' + 2x y' = 0" --from -2 --to 2 --terms 12 --output sums.svg""",
        """plot "y'' = x y" --from -10 --to 3 --solution "u=y(0) = 1, y'(0) = -1" --derivatives --output airy.png""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        var (low, high) = VerticalRange(problem, parsed);
        var solutions = new Solutions(problem, parsed.GetValue(Derivatives));
        var window = Window.Of(solutions.Interval, problem.At);
        double from = window.From.Value;
        double to = window.To.Value;

        double[] singularPoints = Between(from, to, solutions.SingularPoints(from, to));
        double at = problem.Request.At;
        var abscissae = new Abscissae(from, to, centre: double.IsFinite(at) ? at : 0, singularPoints);
        var curves = SampleCurves(problem, solutions, abscissae, progress);
        double[] edges = EdgesOfConvergence(problem, solutions);
        var panels = low is null && high is null ? Panel.Arrange(curves) : [Panel.Fixed(curves, low, high)];
        var figure = new Figure(Title.Of(problem.Source.Syntax), Captions.Symbol(problem.Variable), from, to, panels)
        {
            SingularPoints = singularPoints,
            EdgesOfConvergence = Between(from, to, edges),
        };

        PictureOption.Draw(figure, parsed.GetRequiredValue(output), Terminal, progress, problem.Cancellation);
    }

    /// <summary>The ends of the vertical axis. Null leaves an end to the curves.</summary>
    private (double? Low, double? High) VerticalRange(Problem problem, ParseResult parsed)
    {
        double? low = FiniteValue(problem, parsed, bottom);
        double? high = FiniteValue(problem, parsed, top);
        if (low >= high)
        {
            var excerpt = new Excerpt(top.Name, parsed.GetRequiredValue(top));
            throw new Refusal(Fault.BadOption, $"{top.Name} must be above {bottom.Name}.", excerpt);
        }

        return (low, high);
    }

    private static double? FiniteValue(Problem problem, ParseResult parsed, Option<string> option)
    {
        var given = problem.Read(option.Name, parsed.GetValue(option));
        return given is not null && double.IsFinite(given.Value) ? given.Value : null;
    }

    private static List<Curve> SampleCurves(
        Problem problem,
        Solutions solutions,
        Abscissae abscissae,
        ProgressLine progress
    )
    {
        var functions = solutions.AsCurves(solutions.Functions());
        var sums = problem.Terms is null ? null : solutions.AsCurves(solutions.PartialSums());

        progress.Report("Drawing");

        var curves = new List<Curve>();
        for (int i = 0; i < functions.Count; i++)
        {
            var sum = sums is null ? null : new Curve(Captioned(sums[i], problem), abscissae, colour: i);
            curves.Add(new Curve(Captioned(functions[i], problem), abscissae, colour: i) { PartialSum = sum });
        }

        return curves;
    }

    /// <summary>The basis has the unknown as the title shows it. A named solution stays as it was typed.</summary>
    private static Function Captioned(Function function, Problem problem)
    {
        if (problem.Names.Count > 0 || !function.Name.StartsWith(problem.Unknown, StringComparison.Ordinal))
        {
            return function;
        }

        return function with
        {
            Name = Captions.Symbol(problem.Unknown) + function.Name[problem.Unknown.Length..],
        };
    }

    /// <summary>They are marked only beside partial sums. At infinity the radius is that of a series in 1/x.</summary>
    private static double[] EdgesOfConvergence(Problem problem, Solutions solutions)
    {
        if (problem.Terms is null)
        {
            return [];
        }

        double radius = solutions.Radius;
        if (double.IsInfinity(radius))
        {
            return [];
        }

        double at = problem.Request.At;
        return double.IsFinite(at) ? [at - radius, at + radius] : [-1 / radius, 1 / radius];
    }

    private static double[] Between(double from, double to, IEnumerable<double> places) =>
        [.. places.Distinct().Where(x => x >= from && x <= to)];
}
