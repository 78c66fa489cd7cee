using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A path may cross a singular point where every solution has a Laurent series: no branch, and no logarithm.</summary>
internal static class Crossing
{
    public static bool IsPossible(Equation equation, ClassifiedPoint singular)
    {
        if (!HasLaurentSeries(equation, singular))
        {
            return false;
        }

        if (equation is RationalEquation { IsExact: true } && singular.Point.Location.IsExact)
        {
            return true;
        }

        // Approximate numbers must give the same answer with twice the bits.
        var precise = equation.ReadAt(equation.Precision with { Trusted = 2 * equation.Precision.Trusted });
        var same = precise.SingularPointRoundingTo(singular.Point.Location.ToDouble());
        return same is not null && HasLaurentSeries(precise, same);
    }

    private static bool HasLaurentSeries(Equation equation, ClassifiedPoint singular)
    {
        if (singular.Kind != PointKind.RegularSingular || singular.RightSideLacksSeries)
        {
            return false;
        }

        // Exponents beyond the limits block a path like any others that it cannot cross.
        if (Outcome.WithinLimits<NumericBasis>(() => ForcedBasis.At(equation, singular.Point)).Value is not { } basis)
        {
            return false;
        }

        var solutions = basis.Exact.Solutions;
        if (!solutions.All(y => y.Exponent.AsInteger() is not null) || solutions.Any(y => y.HighestLogPower > 0))
        {
            return false;
        }

        return basis is not ForcedBasis forced
            || forced.On(side: 1).Value?.Parts.All(part => part.Series.HighestLogPower == 0) == true;
    }
}
