using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Fitting;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Evaluation;

namespace Frobenius.Core.Planning;

/// <summary>
/// All that code is generated from. Its functions come in pairs of a solution and its derivative: first the basis, then
/// the solution of the conditions typed with the equation, if any, the named solutions, and any particular solution.
/// </summary>
internal abstract record Plan(Description Description, int Order, double From, double To)
{
    /// <summary>The conditions that were typed with the equation, if any.</summary>
    public string? Conditions { get; init; }

    /// <summary>Whether the equation has a right side, and so a particular solution.</summary>
    public bool IsForced { get; init; }

    /// <summary>Whether From and To are known, and bound where the evaluators serve.</summary>
    public bool HasInterval => this is not PartialSumPlan && From < To;
}

/// <summary>Tables that keep the error bound from From to To.</summary>
internal sealed record TablePlan(
    Description Description,
    int Order,
    double From,
    double To,
    IReadOnlyList<PieceTable> Functions
) : Plan(Description, Order, From, To);

/// <summary>
/// An equation with parameters. Its tables are known only at run time, and so is a default interval, whose ends are NaN
/// here.
/// </summary>
internal sealed record FamilyPlan(Description Description, int Order, IReadOnlyList<Parameter> Parameters)
    : Plan(Description, Order, double.NaN, double.NaN)
{
    /// <summary>What lets its methods do without the full engine, as generated code holds it. Null if there is none.</summary>
    public string? FastPath { get; init; }
}

/// <summary>Partial sums, which have no interval.</summary>
internal sealed record PartialSumPlan(Description Description, int Order, IReadOnlyList<PartialSum> Functions)
    : Plan(Description, Order, double.NegativeInfinity, double.PositiveInfinity);
