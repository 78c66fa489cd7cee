namespace Frobenius.Core.Direct.Plans;

/// <summary>A rational power of u.</summary>
internal readonly record struct RationalPower(int Numerator, int Denominator, Slot Value)
{
    public double Rounded => (double)Numerator / Denominator;
}

/// <summary>
/// A solution exp(Σ eᵢ u^pᵢ) · uʳ · Σ cₖ τᵏ on one side of a point, where u is the distance from it, or |x| at infinity, and
/// τ is a small power of u. With c₀ = 1 it follows k ∏(k + gap) · cₖ = Σ Pₘ(k) cₖ₋ₘ.
/// </summary>
/// <param name="Exponential">Each eᵢ and pᵢ.</param>
/// <param name="Exponent">r.</param>
/// <param name="Step">The power of u that τ is.</param>
/// <param name="Gaps">By how many steps r exceeds each other exponent that has the same exponential part.</param>
/// <param name="Earlier">How many of those come before this solution. If one of them is equal, this one has the logarithm.</param>
/// <param name="Rows">The coefficients of P₁, P₂, …, lowest power of k first.</param>
internal sealed record LocalSolution(
    (Slot Coefficient, RationalPower Power)[] Exponential,
    Slot Exponent,
    RationalPower Step,
    Slot[] Gaps,
    int Earlier,
    Slot[][] Rows
)
{
    /// <summary>Whether the point is ordinary for all values, so that no exponent brings in a logarithm.</summary>
    public bool IsAnalytic { get; init; }

    /// <summary>
    /// The same function with an exponential part of the solutions at infinity divided out of its series, as in Kummer's
    /// transformation. Where the terms of one series alternate, those of another may not.
    /// </summary>
    public LocalSolution[] Variants { get; init; } = [];

    /// <summary>Whether all its powers of u are whole, except perhaps uʳ.</summary>
    public bool HasWholePowers { get; } = Step.Denominator == 1 && Exponential.All(term => term.Power.Denominator == 1);

    public bool Diverges { get; } = Rows.Any(row => row.Length > Gaps.Length + 2);
}

/// <summary>One side of a point, and the basis there.</summary>
/// <param name="Centre">The point, or null for infinity.</param>
/// <param name="Side">The sign of x − centre, or of x at infinity.</param>
/// <param name="Solutions">The basis.</param>
/// <param name="Requirements">What the values must meet for the basis to have this form.</param>
internal sealed record LocalPoint(Slot? Centre, int Side, LocalSolution[] Solutions, Requirement[] Requirements);
