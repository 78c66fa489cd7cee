using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Direct.Plans;

/// <summary>All that one call of a family needs, in formulas: where each solution starts, and how it is carried to x.</summary>
/// <param name="Tape">The formulas.</param>
/// <param name="Requirements">What the values must meet, for the equation and for every definition.</param>
/// <param name="Domain">The interval and the singular points.</param>
/// <param name="Solutions">The basis, the defined solutions and any particular one.</param>
internal sealed record FastPath(Tape Tape, Requirement[] Requirements, Domain Domain, FastSolution[] Solutions);

/// <summary>Where the solutions are served.</summary>
/// <param name="At">The expansion point. An infinity has the sign of the side that the interval comes from.</param>
/// <param name="Written">The interval, or null for the default one.</param>
/// <param name="IsSingular">Whether At is a singular point for general values.</param>
/// <param name="Others">The other finite singular points, real or not, and whether each is known to be regular.</param>
internal sealed record Domain(double At, Interval? Written, bool IsSingular, (Slot Point, bool IsRegular)[] Others)
{
    /// <summary>What makes the right side real to the left of At.</summary>
    public Requirement[] OnLeft { get; init; } = [];

    public Requirement[] OnRight { get; init; } = [];
}

/// <summary>A homogeneous equation Σ pⱼ(x) y⁽ʲ⁾ = 0. One with a right side has the next higher order, with that folded in.</summary>
/// <param name="Coefficients">For each j, the coefficients of the polynomial pⱼ, lowest power first.</param>
/// <param name="Ends">The bases at the singular points and infinities that a path may lead towards.</param>
internal sealed record Operator(Slot[][] Coefficients, LocalPoint[] Ends)
{
    public int Order => Coefficients.Length - 1;
}

/// <summary>A solution that is defined at one point, its anchor.</summary>
/// <param name="Operator">The equation that carries it from there.</param>
/// <param name="Left">Its series to the left of the anchor, or at −∞, if it is served there.</param>
/// <param name="Right">The same to the right.</param>
internal sealed record FastSolution(Operator Operator, Start? Left, Start? Right)
{
    /// <summary>Whether its operator has a right side folded in.</summary>
    public bool IsForced { get; init; }

    /// <summary>The solution at an end of which it is a multiple for all values, though it is defined elsewhere.</summary>
    public (LocalPoint End, LocalSolution Solution)? MultipleOf { get; init; }

    public LocalPoint Anchor => (Right ?? Left)!.Point;
}

/// <summary>A solution as the real part of a sum of terms, on one side of its anchor.</summary>
internal sealed record Start(LocalPoint Point, StartTerm[] Terms)
{
    /// <summary>All of these vanish for values that make the point ordinary, where the exponents are numbered upwards.</summary>
    public Slot[] Singularity { get; init; } = [];
}

/// <summary>A weight times one local solution.</summary>
/// <param name="Weight">The weight.</param>
/// <param name="Solution">The solution, or null if the values decide which it is.</param>
/// <param name="Rank">In that case, its index in the Frobenius basis.</param>
/// <param name="IsMirrored">Whether the weight is that on the other side, so that an odd exponent changes its sign.</param>
internal sealed record StartTerm(Slot Weight, LocalSolution? Solution, int Rank, bool IsMirrored);
