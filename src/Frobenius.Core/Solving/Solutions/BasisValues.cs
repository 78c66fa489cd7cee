using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>The basis solutions and their derivatives at single points, in high precision.</summary>
/// <param name="basis">The basis.</param>
/// <param name="infiniteSide">The side from which to leave the point at infinity.</param>
/// <param name="trusted">The good bits that results computed from the values must have.</param>
internal sealed class BasisValues(NumericBasis basis, int infiniteSide, int trusted)
{
    /// <summary>How far the values are right beyond the bits that <see cref="Number"/> tells from zero.</summary>
    private const int Slack = 32;

    private readonly List<(Number Point, int Solution, Number?[] Derivatives)> known = [];
    private readonly List<(Number Point, Route Route)> routes = [];

    private WorkingPrecision Precision => basis.Exact.Equation.Precision;

    private int Bits => trusted + Precision.Guard;

    /// <summary>The weights that pick one basis solution.</summary>
    public static Number[] Unit(int solution, int order) =>
        [.. Enumerable.Range(0, order).Select(i => (Number)(i == solution ? 1 : 0))];

    /// <summary>A derivative of at most the order of the equation. Null at a singular point where it has no finite limit.</summary>
    public Number? At(Number point, int solution, int derivative)
    {
        if (!known.Any(entry => entry.Solution == solution && entry.Point.IsEqualTo(point)))
        {
            known.Add((point, solution, Derivatives(point, solution)));
        }

        return known.First(entry => entry.Solution == solution && entry.Point.IsEqualTo(point)).Derivatives[derivative];
    }

    private Number?[] Derivatives(Number point, int solution)
    {
        var (origin, order) = (basis.Exact.Point, basis.Exact.Equation.Order);
        int side = origin.IsInfinite ? infiniteSide : (point - origin.Location).Sign;
        if (side == 0 && basis.Exact.IsOrdinary)
        {
            // The dth derivative is d! times the coefficient of tᵈ, so initial values give exact weights.
            return
            [
                .. Enumerable
                    .Range(0, order + 1)
                    .Select(d =>
                        d < solution
                            ? 0
                            : basis.Exact.Solutions[solution].Coefficient(d - solution, 0) * Integers.Factorial(d)
                    ),
            ];
        }

        if (side == 0)
        {
            return Limits(basis.In<BigFloat>(Bits + Slack).PartialSums(1, order + 2 + (int)basis.Exact.Size)[solution]);
        }

        if (!routes.Any(entry => entry.Point.IsEqualTo(point)))
        {
            routes.Add((point, new(basis, side, new(point), [], Forecast.WithoutTables, overshoot: true)));
        }

        var route = routes.First(entry => entry.Point.IsEqualTo(point)).Route;
        var track = Track.Precise(
            route,
            _ => Unit(solution, order),
            new(Bits + Slack - Agreement.Margin, BigFloat.ZeroMagnitude / 2)
        );
        if (route.Legs[^1].End is not null)
        {
            return Limits(track.LastExpansion!);
        }

        // A term far below the next ones is what rounding left of a zero.
        var (terms, length) = (track.LastTerms, route.Legs[^1].Steps[^1].Length.Round(2 * Bits));
        bool Vanishes(int k) =>
            terms[k].Magnitude < terms.Skip(Math.Min(k, 1)).Take(Math.Max(order, 2)).Max(term => term.Magnitude) - Bits;
        return
        [
            .. Enumerable
                .Range(0, order + 1)
                .Select(k =>
                    Vanishes(k)
                        ? 0
                        : Value(Enumerable.Range(1, k).Aggregate(terms[k], (value, i) => value * i / length))
                ),
        ];
    }

    private Number?[] Limits(Expansion<BigFloat> solution) =>
        [
            .. solution
                .Derivatives(basis.Exact.Equation.Order + 1)
                .Select(y => y.Limit().Finite is { } limit ? Value(limit) : (Number?)null),
        ];

    private Number Value(BigFloat value)
    {
        Precision.Accommodate(value.IsZero ? 0 : value.Magnitude);
        return Number.Of(value, 2 * Bits);
    }
}
