using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// The formal solutions in one kind of floating point, as a real basis. Of a conjugate pair, the first stands for its
/// real part and the second for the imaginary part of the first.
/// </summary>
internal sealed class RoundedFormalBasis<T>(FormalBasis basis, int precision)
    where T : struct, IReal<T>
{
    /// <summary>The bits that a series may cancel and still be summed in pairs of doubles.</summary>
    private const int SmallCancellation = 12;

    /// <summary>Null for the second of a pair.</summary>
    private readonly FormalSeries<T>?[] series =
    [
        .. basis.Solutions.Select(f =>
            f.IsLower ? null : new FormalSeries<T>(f, basis.Variable.Ramification, precision)
        ),
    ];

    /// <summary>log₂ of the largest τ, up to a limit, at which all the solutions have this many bits.</summary>
    public double Log2Reach(int bits, double limit, int largestTerm = SmallCancellation)
    {
        // Coefficients that are series show more of where they converge as more of their terms are used.
        double reach = Math.Min(limit, basis.Log2Limit(bits));
        reach = series
            .OfType<FormalSeries<T>>()
            .Aggregate(reach, (least, one) => one.Log2Reach(bits, least, largestTerm));
        return Math.Min(reach, basis.Log2Limit(bits));
    }

    /// <summary>For each solution, how many terms give this many bits at a τ within the reach.</summary>
    public int[] Counts(double log2Tau, int bits) => [.. series.Select(one => one?.Count(log2Tau, bits) ?? 0)];

    /// <summary>Σ weights[i] · fᵢ, with so many terms of each.</summary>
    public AsymptoticExpansion<T> Combination(IReadOnlyList<T> weights, int[] counts)
    {
        var terms = new List<(Polynomial, ExpansionTerm<T>)>();
        for (int i = 0; i < series.Length; i++)
        {
            // a Re f + b Im f = Re((a − ib) f).
            var solution = basis.Solutions[i];
            var weight = new Complex<T>(weights[i], solution.IsReal || solution.IsLower ? default : -weights[i + 1]);
            if (series[i] is { } own && !weight.IsZero)
            {
                terms.AddRange(own.Terms(counts[i], weight).Select(term => (solution.Exponential, term)));
            }
        }

        return new(basis.Variable, terms, precision);
    }

    /// <summary>
    /// Whether the sums, cut for this many bits, solve the equation at x. It checks what was left out of coefficients that
    /// are not rational.
    /// </summary>
    public bool SolvesEquationAt(BigFloat x, int[] counts, int bits)
    {
        const int LostBits = 32;
        var equation = basis.Equation;
        if (equation is RationalEquation)
        {
            return true;
        }

        int log2Length = (int)basis.Log2LocalLength(basis.Variable.Log2Tau(x));
        var coefficients = equation.TaylorFormAt(x).Series(bits, log2Length - bits);
        bool Solves(int solution)
        {
            var y = Combination(Unit(solution), counts).DerivativesAt(x, equation.Order + 1);
            var residual = y.Select((derivative, i) => derivative * Real.Of<T>(coefficients[i][0], precision))
                .Aggregate((a, b) => a + b);
            int scale = y.Select((derivative, i) => derivative.Magnitude + ((i - equation.Order) * log2Length)).Max();
            return residual.Magnitude < scale - bits + LostBits;
        }

        return Enumerable.Range(0, series.Length).All(Solves);
    }

    /// <summary>Gives the weights of the solution with y, y′ … y⁽ⁿ⁻¹⁾ at x, or null if the precision is too low.</summary>
    public Func<T[], T[]?> Matcher(BigFloat x, int[] counts)
    {
        int order = series.Length;
        basis.Equation.Budget.Spend(8.0 * order * order * counts.Max(), precision, precision);
        var columns = Enumerable
            .Range(0, order)
            .Select(i => Combination(Unit(i), counts).DerivativesAt(x, order))
            .ToList();

        // Each row is scaled by the local length to its power, so that the pivots compare.
        int log2Length = (int)basis.Log2LocalLength(basis.Variable.Log2Tau(x));
        T[] Row(T[] state, int k) =>
            [.. columns.Append(state).Select(column => column[k].Round(precision).Scaled(k * log2Length))];
        return state =>
            DenseAlgorithms.Solve(Enumerable.Range(0, order).Select(k => Row(state, k)), entry => entry.Magnitude);
    }

    private T[] Unit(int solution) =>
        [.. Enumerable.Range(0, series.Length).Select(i => i == solution ? Real.One<T>(precision) : default)];
}
