using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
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

    private readonly List<KnownDerivatives> known = [];
    private readonly List<KnownPath> paths = [];

    public Equation Equation => basis.Exact.Equation;

    private WorkingPrecision Precision => Equation.Precision;

    private int Order => Equation.Order;

    private int Bits => trusted + Precision.Guard;

    /// <summary>The weights that pick one basis solution.</summary>
    public static Number[] Unit(int solution, int order)
    {
        var weights = new Number[order];
        weights[solution] = 1;
        return weights;
    }

    /// <summary>
    /// y, y′ … y⁽ⁿ⁾ of a basis solution, or else <see cref="Blocked"/> or <see cref="StoppedAt"/>. At a singular point
    /// an entry is null where there is no finite limit.
    /// </summary>
    public Outcome<Number?[]> At(Number point, int solution)
    {
        var entry = known.Find(other => other.Solution == solution && other.Point.IsEqualTo(point));
        if (entry is null)
        {
            entry = new(point, solution, Derivatives(point, solution));
            known.Add(entry);
        }

        return entry.Derivatives;
    }

    private Outcome<Number?[]> Derivatives(Number point, int solution)
    {
        var origin = basis.Exact.Point;
        int side = origin.IsInfinite ? infiniteSide : (point - origin.Location).Sign;
        if (side != 0)
        {
            return PathTo(point, side).Then(path => AtEndOf(path, solution));
        }

        if (basis.Exact.IsOrdinary)
        {
            return InitialValues(solution);
        }

        int terms = Order + 2 + (int)basis.Exact.Size;
        return LimitsOf(basis.In<BigFloat>(Bits + Slack).PartialSums(1, terms)[solution]);
    }

    /// <summary>The d-th derivative is d! times the coefficient of tᵈ, so initial values give exact weights.</summary>
    private Number?[] InitialValues(int solution)
    {
        var series = basis.Exact.Solutions[solution];
        var derivatives = new Number?[Order + 1];
        for (int d = 0; d <= Order; d++)
        {
            derivatives[d] = d < solution ? 0 : series.Coefficient(d - solution, 0) * Integers.Factorial(d);
        }

        return derivatives;
    }

    private Outcome<ContinuationPath> PathTo(Number point, int side)
    {
        var entry = paths.Find(other => other.Point.IsEqualTo(point));
        if (entry is null)
        {
            var request = new PathRequest(basis, side, new(point), CostEstimate.WithoutTables) { StepsBeyond = true };
            entry = new(point, ContinuationPath.Of(request));
            paths.Add(entry);
        }

        return entry.Path;
    }

    private Outcome<Number?[]> AtEndOf(ContinuationPath path, int solution)
    {
        var agreement = new Agreement(Bits + Slack - Agreement.Margin, Floor: BigFloat.ZeroMagnitude / 2);
        var integration = ContinuedSolution.InMultiprecision(path, _ => Unit(solution, Order), agreement);
        if (integration.FellShort)
        {
            return integration.Shortfall;
        }

        var last = path.Sections[^1];
        if (last.End is not null)
        {
            return LimitsOf(integration.Value.LastExpansion!);
        }

        return DerivativesFrom(integration.Value.LastTerms, last.StepBeyond!.Length.Round(2 * Bits));
    }

    /// <summary>y⁽ᵏ⁾ = k! a[k] / hᵏ, from the Taylor series on a step of length h.</summary>
    private Number?[] DerivativesFrom(IReadOnlyList<BigFloat> terms, BigFloat length)
    {
        var derivatives = new Number?[Order + 1];
        for (int k = 0; k <= Order; k++)
        {
            // A term far below the next ones is what rounding left of a zero.
            int scale = terms.Skip(Math.Min(k, 1)).Take(Math.Max(Order, 2)).Max(term => term.Magnitude);
            if (terms[k].Magnitude < scale - Bits)
            {
                derivatives[k] = 0;
                continue;
            }

            var derivative = terms[k];
            for (int i = 1; i <= k; i++)
            {
                derivative = derivative * i / length;
            }

            derivatives[k] = AsNumber(derivative);
        }

        return derivatives;
    }

    private Number?[] LimitsOf(Expansion<BigFloat> solution)
    {
        Number? Limit(Expansion<BigFloat> y) => y.Limit().Finite is { } limit ? AsNumber(limit) : null;
        return [.. solution.Derivatives(Order + 1).Select(Limit)];
    }

    private Number AsNumber(BigFloat value)
    {
        Precision.Accommodate(value.IsZero ? 0 : value.Magnitude);
        return Number.Of(value, 2 * Bits);
    }

    private sealed record KnownDerivatives(Number Point, int Solution, Outcome<Number?[]> Derivatives);

    private sealed record KnownPath(Number Point, Outcome<ContinuationPath> Path);
}
