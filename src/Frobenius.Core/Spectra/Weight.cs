using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Spectra;

/// <summary>
/// The equation as it was typed, times a factor m, is (p y′)′ + (λ w − q) y = 0. That fixes m up to a constant. If the equation
/// has that form already, m is 1. Otherwise its series at 0 starts with the coefficient 1, which gives the weights of the
/// handbooks. Where 0 will not serve, the left end takes its place, or else a point inside.
/// </summary>
internal static class Weight
{
    private const int Bits = 128;

    /// <summary>|p| at a point inside the interval.</summary>
    public static BigFloat LeadingAt(EigenvalueProblem problem, BigFloat x) =>
        problem.With(Bits, form =>
            (form.ValueAt(form.Leading, x) * Factor(problem, form, x)).Round(Bits).Estimate.Re.Abs()
        );

    private static Number Factor(EigenvalueProblem problem, SturmLiouvilleForm form, BigFloat x)
    {
        // With p = m c for the typed c, and p′/p = P, the factor solves m′ + (c′/c − P) m = 0.
        var algebra = form.Algebra;
        var rate = algebra.Subtract(algebra.Divide(algebra.Derivative(form.Leading), form.Leading), form.P);
        if (rate.IsZero)
        {
            return 1;
        }

        var equation = EquationReader.Of(
            new([rate], Expression.Zero),
            form.Coefficients.Names,
            form.Precision,
            problem.Budget
        );
        Point[] places = [new(0), form.Ends[0].Point, new(problem.Origin.ToFraction())];
        return places.Select(place => From(place, equation, x)).First(value => value is not null)!.Value;
    }

    private static Number? From(Point place, Equation equation, BigFloat x)
    {
        bool IsReal() =>
            new SeriesExpander(place, equation.Precision.Bits, exact: false, equation.Budget)
                .Expand(equation.Monic[0], order: 2)
                .Terms.All(term => term.IsReal);
        if (place.IsInfinite || equation.Classify(place).Kind == PointKind.IrregularSingular || !IsReal())
        {
            return null;
        }

        return new BasisValues(LocalBases.At(equation, place), startSide: 1, Bits)
            .At(x.ToFraction(), solution: 0)
            .Value?[0];
    }
}
