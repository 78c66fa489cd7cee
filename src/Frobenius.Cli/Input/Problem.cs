using System.Globalization;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Planning;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Cli.Input;

/// <summary>The equation and the options, read.</summary>
internal sealed class Problem
{
    private readonly EquationSyntax syntax;

    public Problem(ProblemText text, CancellationToken cancellation)
    {
        (Text, Cancellation, syntax) = (text, cancellation, EquationSyntax.Parse(text.Equation));
        (At, From, To) = (Read("--at", text.At), Read("--from", text.From), Read("--to", text.To));
        if (Read("--terms", text.Terms) is { } terms)
        {
            Terms =
                terms.Value == Math.Floor(terms.Value)
                    ? (int)Math.Clamp(terms.Value, 0, int.MaxValue)
                    : throw new Refusal(
                        Fault.BadOption,
                        "--terms must be a whole number.",
                        new("--terms", text.Terms!)
                    );
        }

        Solutions = NamedSolution.Read(text.Solutions);
        Request = new(text.Equation, At?.Value ?? 0, From?.Value, To?.Value)
        {
            Terms = Terms,
            Definitions = [.. Solutions.Select(solution => solution.Definition)],
        };
        _ = Request.CheckOptions();
    }

    public ProblemText Text { get; }

    public CancellationToken Cancellation { get; }

    public Constant? At { get; }

    public Constant? From { get; }

    public Constant? To { get; }

    public int? Terms { get; }

    public IReadOnlyList<NamedSolution> Solutions { get; }

    public IReadOnlyList<string> Names => [.. Solutions.Select(solution => solution.Name)];

    public Request Request { get; }

    public string Variable => syntax.Variable;

    public string Unknown => syntax.Unknown;

    public bool HasParameters => syntax.Parameters.Count > 0;

    /// <summary>For work that needs a value for every constant.</summary>
    public EquationSource Source =>
        !HasParameters
            ? new(syntax, [])
            : throw new Refusal(
                Fault.BadOption,
                "This needs a value for every constant, and a parameter has none. Give the values in --where instead, "
                    + $"as in --where \"{string.Join(", ", syntax.Parameters.Select(parameter => parameter.Name + " = 1"))}\".",
                new("--parameters", Text.Equation.Parameters!)
            );

    public OdeDerivation Derivation => new(new(syntax, []), Request with { Terms = null }, Names);

    /// <summary>The problem about the point as it was typed. A derivation about π is no good with a fraction in its place.</summary>
    public Problem AboutExactPoint() =>
        At is null || At.Precise.IsRational
            ? this
            : new(Text with { Equation = Text.Equation with { Centre = Centre } }, Cancellation);

    public string BasisName(int index) => Unknown + (index + 1).ToString(CultureInfo.InvariantCulture);

    public Solver Solver(Request request) => new(Source, request, Budget());

    public Constant? Read(string option, string? text) =>
        text is null ? null : Constant.Read(new(option, text), HasParameters ? null : Source, Budget());

    private Number Centre(WorkingPrecision precision) =>
        Constant.Evaluate(new("--at", Text.At!), HasParameters ? null : Source, precision, Budget());

    private WorkBudget Budget() => new(cancellation: Cancellation);
}
