using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>Derives the <see cref="LocalSolution.Variants"/> of the solutions at a finite point.</summary>
internal static class Variants
{
    /// <summary>The same basis, with a variant for each exponential part at infinity that gives one.</summary>
    public static DerivedPoint AddedTo(DerivedPoint point, DerivedEquation equation)
    {
        var table = equation.Symbolic.Table;
        var (centre, side) = point.Approach;
        if (centre is null || table.Try(() => equation.At(new(Centre: null, side))) is not { } far)
        {
            return point;
        }

        var exponentials = far.Behaviours.Select(behaviour => behaviour.Exponential).Where(terms => terms.Count > 0);
        var variants = exponentials.Distinct().Select(terms => table.Try(() => Of(point, terms, equation)));
        return variants.OfType<LocalSolution?[]>().Aggregate(point, Add);
    }

    /// <summary>For each solution its variant, or null if that has a longer recurrence, and so is no better.</summary>
    /// <param name="point">The solutions.</param>
    /// <param name="exponential">An exponential part at the infinity on the same side.</param>
    /// <param name="equation">The equation.</param>
    /// <exception cref="OutOfReachException">The exponential part is no real polynomial, or the point has one of its own.</exception>
    private static LocalSolution?[] Of(
        DerivedPoint point,
        IReadOnlyList<PowerTerm> exponential,
        DerivedEquation equation
    )
    {
        bool IsPlain(PowerTerm term) =>
            term.Power.IsInteger && equation.Symbolic.Table.Value(term.Coefficient) is not { IsReal: false };
        if (!exponential.All(IsPlain) || point.Behaviours.Any(behaviour => behaviour.Exponential.Count > 0))
        {
            throw new OutOfReachException();
        }

        var (centre, side) = point.Approach;
        Formula x = equation.X;
        var polynomial = Formula.Sum(
            exponential.Select(term => term.Coefficient * (x * side).Pow((int)term.Power.Numerator))
        );
        var reduced = equation.WithoutRate(polynomial.Derivative(equation.X)).At(point.Approach);

        // In powers of u. The constant is left out, so that the series still starts with 1.
        var tape = equation.Tape;
        var inU = polynomial.With(equation.X, centre! + (x * side)).In(equation.X);
        (Slot, RationalPower)[] factor =
        [
            .. Enumerable
                .Range(1, inU.Length - 1)
                .Where(i => !inU[i].IsZero)
                .Select(i => (tape.Of(inU[i]), tape.PowerOf(i))),
        ];

        LocalSolution? Variant(LocalSolution solution, int index)
        {
            var variant = reduced.SolutionLike(point.Behaviours[index]);
            return variant.Rows.Length <= solution.Rows.Length ? variant with { Exponential = factor } : null;
        }

        return reduced.Point.Requirements.Length == 0
            ? [.. point.Point.Solutions.Select(Variant)]
            : throw new OutOfReachException();
    }

    private static DerivedPoint Add(DerivedPoint point, LocalSolution?[] variants)
    {
        var solutions = point.Point.Solutions.Zip(variants, (solution, variant) =>
            variant is null ? solution : solution with { Variants = [.. solution.Variants, variant] }
        );
        return point with { Point = point.Point with { Solutions = [.. solutions] } };
    }
}
