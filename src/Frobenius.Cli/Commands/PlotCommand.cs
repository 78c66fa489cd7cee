using System.CommandLine;
using Frobenius.Cli.Input;
using Frobenius.Cli.Plotting;
using Frobenius.Cli.Terminals;
using Frobenius.Core.Faults;

namespace Frobenius.Cli.Commands;

internal sealed class PlotCommand : SamplingCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The picture: a .png or .svg file.",
        HelpName = "FILE",
        Required = true,
    };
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
        : base("plot", "Draw the basis, or the named solutions if there are any.", terminal)
    {
        Terms.Description = "Overlay the partial sums with this many terms.";
        Add(output, bottom, top);
        output.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var file }] && Picture.FormatOf(file) is null)
            {
                result.AddError($"'{file}' must end in .png or .svg.");
            }
        });
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """plot "x y'' + y' + x y = 0" --from 0 --to 20 --output bessel.png""",
        """plot "(1 + x^2) y'' + 2x y' = 0" --from -2 --to 2 --terms 12 --output sums.svg""",
        """plot "y'' = x y" --from -10 --to 3 --solution "u=y(0) = 1, y'(0) = -1" --derivatives --output airy.png""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        var (low, high) = (Limit(problem, parsed, bottom), Limit(problem, parsed, top));
        if (low >= high)
        {
            throw new Refusal(
                Fault.BadOption,
                $"{top.Name} must be above {bottom.Name}.",
                new(top.Name, parsed.GetRequiredValue(top))
            );
        }

        var solutions = new Solutions(problem, parsed.GetValue(Derivatives));
        var (from, to, at) = (solutions.Interval.From.Value, solutions.Interval.To.Value, problem.Request.At);
        int hidden = problem.Solutions.Count > 0 ? solutions.BasisCount : 0;
        var (functions, sums) = (
            solutions.Functions()[hidden..],
            problem.Terms is null ? null : solutions.PartialSums()[hidden..]
        );

        progress.Report("Drawing");
        var abscissae = new Abscissae(from, to, pole: double.IsFinite(at) ? at : 0);
        var curves = functions
            .Select(
                (function, i) =>
                    new Curve(function, abscissae, colour: i)
                    {
                        PartialSum = sums is null ? null : new(sums[i], abscissae, colour: i),
                    }
            )
            .ToList();

        double[] Inside(params IEnumerable<double> xs) => [.. xs.Distinct().Where(x => x >= from && x <= to)];
        double radius = sums is null ? double.NaN : solutions.Radius;
        var panels = low is null && high is null ? Panel.Arrange(curves) : [Panel.Fixed(curves, low, high)];
        var figure = new Figure(Title(problem.Text), problem.Variable, from, to, panels)
        {
            SingularPoints = Inside(solutions.SingularPoints),
            EdgesOfConvergence =
                double.IsInfinity(radius) ? []
                : double.IsFinite(at) ? Inside(at - radius, at + radius)
                : Inside(-1 / radius, 1 / radius),
        };

        string file = parsed.GetRequiredValue(output);
        byte[] picture = Picture.Of(figure, Picture.FormatOf(file)!.Value);
        problem.Cancellation.ThrowIfCancellationRequested();
        Save(picture, file);
    }

    private static void Save(byte[] picture, string file)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file))!);
            File.WriteAllBytes(file, picture);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"'{file}' cannot be written. {failure.Message}", failure);
        }
    }

    private static string Title(ProblemText text) =>
        text.Equation.Equation + (text.Equation.Where is { } where ? $", where {where}" : "");

    private static double? Limit(Problem problem, ParseResult parsed, Option<string> option) =>
        problem.Read(option.Name, parsed.GetValue(option))?.Value is { } y && double.IsFinite(y) ? y : null;
}
