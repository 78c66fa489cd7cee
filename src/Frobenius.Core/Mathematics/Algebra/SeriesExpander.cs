using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Expands expressions into Laurent series about one point.</summary>
/// <param name="point">The centre.</param>
/// <param name="precision">The precision of approximate numbers.</param>
/// <param name="exact">Whether exact numbers stay exact, which is slower.</param>
/// <param name="budget">Pays for the arithmetic.</param>
internal sealed class SeriesExpander(Point point, int precision, bool exact, WorkBudget budget)
{
    /// <summary>An expression whose series vanishes this far beyond its sparsity is taken to be zero.</summary>
    private const int LongestCancellation = 64;

    private readonly Dictionary<Expression, Laurent> known = [];
    private int length;

    /// <summary>The largest number of leading terms that cancelled in a sum.</summary>
    public int Cancelled { get; private set; }

    /// <summary>The series, known at least as far as t^(order − 1).</summary>
    /// <exception cref="NotAnalyticException">The expression has no Laurent series here.</exception>
    /// <exception cref="DivideByZeroException">A denominator vanishes identically.</exception>
    public Laurent Expand(Expression expression, int order)
    {
        for (int excess = 0; ; excess = (2 * excess) + 2)
        {
            if (length < Math.Max(order, 1) + excess)
            {
                length = Math.Max(order, 1) + excess;
                known.Clear();
            }

            if (Series(expression) is { } series && series.Order >= order)
            {
                return series;
            }

            if (excess > LongestCancellation + (4 * expression.Sparsity))
            {
                throw new DivideByZeroException();
            }
        }
    }

    /// <summary>The series with at least this many terms after its first, or with none if the expression is zero.</summary>
    public Laurent Leading(Expression expression, int count)
    {
        var series = Expand(expression, count);
        while (series.Terms.Count < count && series.Valuation < LongestCancellation + (4 * expression.Sparsity))
        {
            series = Expand(
                expression,
                series.Valuation + Math.Max(count, series.Terms.Count == 0 ? series.Valuation : 0)
            );
        }

        return series;
    }

    /// <summary>Null when too few terms are left to go on with.</summary>
    private Laurent? Series(Expression expression)
    {
        if (known.TryGetValue(expression, out var series))
        {
            return series;
        }

        // The arguments come first, so that only this small frame is on the stack for each level of nesting.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        foreach (var power in expression.Terms.SelectMany(term => term.Powers))
        {
            if (Series(power.Atom.Argument) is null)
            {
                return null;
            }
        }

        return SumOfTerms(expression);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Laurent? SumOfTerms(Expression expression)
    {
        var (sum, lowest) = (default(Laurent), int.MaxValue);
        foreach (var term in expression.Terms)
        {
            var product = Series(term.Factor.Numerator);
            foreach (var (atom, exponent) in term.Powers)
            {
                if (Series(atom) is not { } factor || Power(factor, exponent) is not { } power)
                {
                    return null;
                }

                product = product.Times(power, budget);
            }

            product =
                term.Factor.Denominator.Degree == 0 ? product : product.Over(Series(term.Factor.Denominator), budget);
            lowest = Math.Min(lowest, product.Valuation);
            sum = sum is null ? product : sum + product;
        }

        sum ??= new(length, []);
        Cancelled = Math.Max(Cancelled, sum.Terms.Count == 0 ? 0 : sum.Valuation - lowest);
        return known[expression] = sum;
    }

    private Laurent Series(Polynomial polynomial)
    {
        var lifted = exact ? polynomial : new(polynomial.Coefficients.Select(c => c.Round(precision)));
        var local = point.IsInfinite
            ? new(lifted.Coefficients.Reverse())
            : lifted.Shifted(exact ? point.Location : point.Location.Round(precision), budget);
        Cancelled = Math.Max(Cancelled, point.Location.IsZero ? 0 : local.Valuation);
        return new(
            point.IsInfinite ? -polynomial.Degree : 0,
            Enumerable.Range(0, local.Valuation + length).Select(k => local[k])
        );
    }

    private Laurent? Series(Atom atom)
    {
        var u = Series(atom.Argument);
        if (u is null || atom.Function == Primitive.Identity)
        {
            return u;
        }

        if (u.Order < 1 || (atom.Function == Primitive.Ln && u.Terms.Count == 0))
        {
            return null;
        }

        bool entire =
            atom.Function is Primitive.Exp or Primitive.Sin or Primitive.Cos or Primitive.Sinh or Primitive.Cosh;
        if (u.Valuation < 0)
        {
            throw new NotAnalyticException(essential: entire);
        }

        budget.Spend(precision, precision, precision);
        var one = Series(Polynomial.One);
        var square = entire || atom.Function == Primitive.Ln ? u : u.Times(u, budget);
        Number At(Primitive function) => Elementary.Apply(function, u[0], precision);
        Laurent Integral(Laurent radicand, Number exponent) =>
            radicand.Valuation == 0
                ? u.Integral(At(atom.Function), Power(radicand, exponent)!, budget)
                : throw new NotAnalyticException(essential: false);
        return atom.Function switch
        {
            Primitive.Exp => u.Oscillation(At(Primitive.Exp), At(Primitive.Exp), 0, budget),
            Primitive.Sin => u.Oscillation(At(Primitive.Sin), At(Primitive.Cos), -1, budget),
            Primitive.Cos => u.Oscillation(At(Primitive.Cos), -At(Primitive.Sin), -1, budget),
            Primitive.Sinh => u.Oscillation(At(Primitive.Sinh), At(Primitive.Cosh), 1, budget),
            Primitive.Cosh => u.Oscillation(At(Primitive.Cosh), At(Primitive.Sinh), 1, budget),
            Primitive.Ln => Integral(u, -1),
            Primitive.Atan => Integral(one + square, -1),
            Primitive.Asin => Integral(
                one + new Laurent(square.Valuation, square.Terms.Select(c => -c)),
                new Fraction(-1, 2)
            ),
            _ => Integral(one + square, new Fraction(-1, 2)),
        };
    }

    private Laurent? Power(Laurent u, Number exponent)
    {
        if (exponent.IsEqualTo(1))
        {
            return u;
        }

        var whole = exponent.AsInteger();
        if (u.Terms.Count == 0)
        {
            return whole > 0 ? new(u.Valuation * (int)whole, []) : null;
        }

        // Squaring is stable near a zero of u, where the recurrence for a general power is not.
        if (whole > 0)
        {
            var half = Power(u, whole.Value / 2)!;
            return whole.Value.IsEven ? half.Times(half, budget) : half.Times(half, budget).Times(u, budget);
        }

        // A root of t^v is a power of t on both sides only if both powers are even: sqrt(t²) is |t|.
        var valuation = (exponent * u.Valuation).AsInteger();
        if (valuation is null || (whole is null && (u.Valuation % 2 != 0 || !valuation.Value.IsEven)))
        {
            throw new NotAnalyticException(essential: false);
        }

        budget.Spend(whole is null ? precision : 0, precision, precision);
        return u.Power(exponent, (int)valuation, Elementary.Power(u.Terms[0], exponent, precision), budget);
    }
}

/// <summary>An expression has a branch point or an essential singularity at the centre of an expansion.</summary>
internal sealed class NotAnalyticException(bool essential) : Exception
{
    public bool IsEssential { get; } = essential;
}
