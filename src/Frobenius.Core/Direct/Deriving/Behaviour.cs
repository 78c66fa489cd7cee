using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>exp(Σ e · uᵖ) · u^Exponent, in the variable of an <see cref="Approach"/>: how a function behaves there, but for a constant.</summary>
internal sealed record Behaviour(IReadOnlyList<PowerTerm> Exponential, Formula Exponent)
{
    public static Behaviour Power(Formula exponent) => new([], exponent);

    public Behaviour Times(Behaviour other)
    {
        var sums = Exponential
            .Concat(other.Exponential)
            .GroupBy(term => term.Power)
            .Select(same => new PowerTerm(Formula.Sum(same.Select(term => term.Coefficient)), same.Key));

        // Every term grows without bound, so the largest has the power that is furthest from 0.
        var largestFirst = sums.OrderByDescending(term => Math.Abs(((Number)term.Power).ToDouble()));
        return new([.. largestFirst.Where(term => !term.Coefficient.IsZero)], Exponent + other.Exponent);
    }

    public Behaviour Pow(Formula power) =>
        new([.. Exponential.Select(term => term with { Coefficient = term.Coefficient * power })], Exponent * power);

    public bool IsEqualTo(Behaviour other) => Times(other.Pow(-1)) is { Exponential: [], Exponent.IsZero: true };

    /// <summary>How much faster this grows than another, term by term from the largest down.</summary>
    public IEnumerable<Formula> ExcessOver(Behaviour other, Approach approach)
    {
        var ratio = Times(other.Pow(-1));
        var ofPower = approach.Centre is null ? ratio.Exponent : -ratio.Exponent;
        return ratio.Exponential.Select(term => term.Coefficient).Append(ofPower);
    }
}
