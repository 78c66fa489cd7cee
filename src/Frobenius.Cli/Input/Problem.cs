using System.Globalization;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Cli.Input;

/// <summary>The equation and the options, read.</summary>
internal sealed class Problem
{
    private readonly EquationSyntax syntax;
    private readonly List<NamedSolution> named;

    public Problem(ProblemText text, CancellationToken cancellation)
    {
        Text = text;
        Cancellation = cancellation;
        syntax = EquationSyntax.Parse(text.Equation);
        At = Read("--at", text.At);
        From = Read("--from", text.From);
        To = Read("--to", text.To);
        Terms = ReadTerms(text.Terms);
        named = NamedSolution.Read(text.Solutions);
        Request = new(text.Equation, At?.Value ?? 0, From?.Value, To?.Value)
        {
            Terms = Terms,
            Definitions = [.. named.Select(solution => solution.Definition)],
        };
        _ = Request.CheckOptions();
    }

    public ProblemText Text { get; }

    public CancellationToken Cancellation { get; }

    public Constant? At { get; }

    public Constant? From { get; }

    public Constant? To { get; }

    public int? Terms { get; }

    /// <summary>
    /// The solutions beside the basis. That of the equation's conditions is first, and named as the unknown.
    /// </summary>
    public IReadOnlyList<NamedSolution> Solutions =>
        syntax.Conditions is { } conditions ? [new(Unknown, conditions.Quoted), .. named] : named;

    public bool HasConditions => syntax.Conditions is not null;

    /// <summary>The names that <c>--solution</c> gives.</summary>
    public IReadOnlyList<string> Names => [.. named.Select(solution => solution.Name)];

    public Request Request { get; }

    public string Variable => syntax.Variable;

    public string Unknown => syntax.Unknown;

    public bool HasParameters => syntax.Parameters.Count > 0;

    /// <summary>For work that needs a value for every constant.</summary>
    public EquationSource Source => HasParameters ? throw NeedsValues() : new(syntax, []);

    /// <summary>An option may use the constants of the equation, if they all have values.</summary>
    private EquationSource? SourceOfConstants => HasParameters ? null : Source;

    public OdeDerivation Derivation => new(new(syntax, []), Request with { Terms = null }, Names);

    /// <summary>
    /// The problem about the point as it was typed. A derivation about π is no good with a fraction in its place.
    /// </summary>
    public Problem AboutExactPoint()
    {
        if (At is null || At.Precise.IsRational)
        {
            return this;
        }

        var equation = Text.Equation with { Centre = Centre };
        return new(Text with { Equation = equation }, Cancellation);
    }

    public string BasisName(int index) => Unknown + (index + 1).ToString(CultureInfo.InvariantCulture);

    public LocalSolutions Series(Request request) => LocalSolutions.Of(Source, request, Budget());

    public Constant? Read(string option, string? text) =>
        text is null ? null : Constant.Read(new(option, text), SourceOfConstants, Budget());

    private int? ReadTerms(string? text)
    {
        if (Read("--terms", text) is not { } terms)
        {
            return null;
        }

        if (terms.Value != Math.Floor(terms.Value))
        {
            throw new Refusal(Fault.BadOption, "--terms must be a whole number.", new("--terms", text!));
        }

        return (int)Math.Clamp(terms.Value, 0, int.MaxValue);
    }

    private Refusal NeedsValues()
    {
        string example = string.Join(", ", syntax.Parameters.Select(parameter => parameter.Name + " = 1"));
        string message =
            "This needs a value for every constant, and a parameter has none. "
            + $"Give the values in --where instead, as in --where \"{example}\".";
        return new(Fault.BadOption, message, new("--parameters", Text.Equation.Parameters!));
    }

    private Number Centre(WorkingPrecision precision) =>
        Constant.Evaluate(new("--at", Text.At!), SourceOfConstants, precision, Budget());

    private WorkBudget Budget() => new(cancellation: Cancellation);
}
