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

    /// <summary>
    /// The number of terms that each polynomial is expanded to. Cancellation leaves a result with fewer.
    /// </summary>
    private int length;

    /// <summary>The series, known at least as far as t^(order − 1).</summary>
    /// <exception cref="NotAnalyticException">The expression has no Laurent series here.</exception>
    /// <exception cref="DivideByZeroException">A denominator vanishes identically.</exception>
    public Laurent Expand(Expression expression, int order)
    {
        for (int excess = 0; ; excess = (2 * excess) + 2)
        {
            int needed = Math.Max(order, 1) + excess;
            if (length < needed)
            {
                length = needed;
                known.Clear();
            }

            if (Series(expression) is { } series && series.Order >= order)
            {
                return series;
            }

            if (excess > LongestRunOfZeros(expression))
            {
                throw new DivideByZeroException();
            }
        }
    }

    /// <summary>
    /// The series with at least this many terms after its first, or with none if the expression is zero.
    /// </summary>
    public Laurent Leading(Expression expression, int count)
    {
        var series = Expand(expression, count);
        while (series.Terms.Count < count && series.Valuation < LongestRunOfZeros(expression))
        {
            // While no term has shown, the order doubles.
            int further = series.Terms.Count == 0 ? Math.Max(count, series.Valuation) : count;
            series = Expand(expression, series.Valuation + further);
        }

        return series;
    }

    private static int LongestRunOfZeros(Expression expression) => LongestCancellation + (4 * expression.Sparsity);

    private static bool IsEntire(Primitive function) =>
        function is Primitive.Exp or Primitive.Sin or Primitive.Cos or Primitive.Sinh or Primitive.Cosh;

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
        Laurent? sum = null;
        foreach (var term in expression.Terms)
        {
            if (Series(term) is not { } series)
            {
                return null;
            }

            sum = sum is null ? series : sum + series;
        }

        sum ??= new(length, []);
        known[expression] = sum;
        return sum;
    }

    private Laurent? Series(Monomial term)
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

        var denominator = term.Factor.Denominator;
        return denominator.Degree == 0 ? product : product.Over(Series(denominator), budget);
    }

    private Laurent Series(Polynomial polynomial)
    {
        Laurent Truncated(Polynomial local, int firstPower) =>
            new(firstPower, Enumerable.Range(0, local.Valuation + length).Select(k => local[k]));

        var working = exact ? polynomial : new(polynomial.Coefficients.Select(c => c.Round(precision)));
        if (point.IsInfinite)
        {
            return Truncated(working.Reversed(), -polynomial.Degree);
        }

        var centre = exact ? point.Location : point.Location.Round(precision);
        return Truncated(working.Shifted(centre, budget), 0);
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

        if (u.Valuation < 0)
        {
            throw new NotAnalyticException(essential: IsEntire(atom.Function));
        }

        // The value at the centre is an elementary function of a constant.
        budget.Spend(precision, precision, precision);
        return IsEntire(atom.Function) ? EntireFunction(atom.Function, u) : InverseFunction(atom.Function, u);
    }

    private Laurent EntireFunction(Primitive function, Laurent u)
    {
        Number At(Primitive primitive) => Elementary.Apply(primitive, u[0], precision);
        return function switch
        {
            Primitive.Exp => u.Exponential(At(Primitive.Exp), budget),
            Primitive.Sin => u.Trigonometric(At(Primitive.Sin), At(Primitive.Cos), budget),
            Primitive.Cos => u.Trigonometric(At(Primitive.Cos), -At(Primitive.Sin), budget),
            Primitive.Sinh => u.Hyperbolic(At(Primitive.Sinh), At(Primitive.Cosh), budget),
            _ => u.Hyperbolic(At(Primitive.Cosh), At(Primitive.Sinh), budget),
        };
    }

    /// <summary>
    /// ln, atan, asin or asinh of u, as the integral of its derivative, which is a power of u or of 1 ± u².
    /// </summary>
    private Laurent InverseFunction(Primitive function, Laurent u)
    {
        var radicand = function switch
        {
            Primitive.Ln => u,
            Primitive.Asin => Series(Polynomial.One) + -u.Times(u, budget),
            _ => Series(Polynomial.One) + u.Times(u, budget),
        };
        if (radicand.Valuation != 0)
        {
            throw new NotAnalyticException(essential: false);
        }

        Number exponent = function is Primitive.Ln or Primitive.Atan ? -1 : new Fraction(-1, 2);
        var value = Elementary.Apply(function, u[0], precision);
        return u.Integral(value, Power(radicand, exponent)!, budget);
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
            var square = half.Times(half, budget);
            return whole.Value.IsEven ? square : square.Times(u, budget);
        }

        // A root of t^v is a power of t on both sides only if both powers are even: sqrt(t²) is |t|.
        bool isRoot = whole is null;
        var valuation = (exponent * u.Valuation).AsInteger();
        bool areBothEven = u.Valuation % 2 == 0 && valuation is { IsEven: true };
        if (valuation is null || (isRoot && !areBothEven))
        {
            throw new NotAnalyticException(essential: false);
        }

        budget.Spend(isRoot ? precision : 0, precision, precision);
        return u.Power(exponent, (int)valuation, Elementary.Power(u.Terms[0], exponent, precision), budget);
    }
}
