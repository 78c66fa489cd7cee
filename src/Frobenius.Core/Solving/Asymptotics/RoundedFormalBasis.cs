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

    /// <summary>Those of the solutions, with null for the second of a pair, and then the parts of the particular one.</summary>
    private readonly FormalSeries<T>?[] series =
    [
        .. basis.Solutions.Select(f => f.IsLower ? null : new FormalSeries<T>(f, TermsPerBit(basis, [f]), precision)),
        .. basis
            .AllSeries.Skip(basis.Solutions.Count)
            .Select(f => new FormalSeries<T>(f, TermsPerBit(basis, basis.AllSeries), precision)),
    ];

    private int Order => basis.Solutions.Count;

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
    public AsymptoticExpansion<T> Combination(IReadOnlyList<T> weights, int[] counts) =>
        new(basis.Variable, HomogeneousTerms(weights, counts), precision);

    /// <summary>The same plus any particular solution.</summary>
    public AsymptoticExpansion<T> Solution(IReadOnlyList<T> weights, int[] counts)
    {
        var terms = HomogeneousTerms(weights, counts);
        if (basis.Particular is null)
        {
            return new(basis.Variable, terms, precision);
        }

        var byGrowth = Comparer<Polynomial>.Create((a, b) => ReferenceEquals(a, b) ? 0 : (a - b).Trend());
        return new(
            basis.Variable,
            terms.Concat(ParticularTerms(counts)).OrderByDescending(term => term.Exponential, byGrowth),
            precision
        );
    }

    /// <summary>What is left of y, y′ … at x without the particular solution.</summary>
    public T[] WithoutParticular(T[] state, BigFloat x, int[] counts) =>
        basis.Particular is null
            ? state
            : [.. state.Zip(Solution(new T[Order], counts).DerivativesAt(x, Order), (y, part) => y - part)];

    /// <summary>
    /// Whether the sums, cut for this many bits, solve the equation at x. It checks what was left out of coefficients that
    /// are not rational, and of a right side.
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
        var form = equation.TaylorFormAt(x);
        var coefficients = Array.ConvertAll(form.Series(bits, log2Length - bits), c =>
            Real.Of<T>(c.FirstOrDefault(), precision)
        );
        bool Solves(AsymptoticExpansion<T> function, BigFloat rightSide)
        {
            var y = function.DerivativesAt(x, Order + 1);
            var residual = y.Zip(coefficients, (derivative, c) => derivative * c)
                .Aggregate(Real.Of<T>(-rightSide, precision), (a, b) => a + b);
            int scale =
                y.Select((derivative, i) => derivative.Magnitude + ((i - Order) * log2Length)).Max()
                + coefficients[Order].Magnitude;

            // A right side that is all remainder must underflow.
            return residual.Magnitude
                < (function.Parts.Count == 0 ? -GrowthBound.RangeOfDoubles : scale - bits) + LostBits;
        }

        var g = form.RightSide?.Series(bits, log2Length - bits)[0];
        return (g is null || Solves(Solution(new T[Order], counts), g.Value))
            && (
                equation.Homogeneous is RationalEquation
                || Enumerable.Range(0, Order).All(i => Solves(Combination(Unit(i), counts), default))
            );
    }

    /// <summary>Gives the weights of the solution with y, y′ … y⁽ⁿ⁻¹⁾ at x, or null if the precision is too low.</summary>
    public Func<T[], T[]?> Matcher(BigFloat x, int[] counts)
    {
        int order = Order;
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

    /// <summary>A series that converges gains a bit with each power of s. One that diverges has its smallest term by then.</summary>
    private static int TermsPerBit(FormalBasis basis, IEnumerable<FormalSolution> involved) =>
        Math.Max(basis.Variable.Ramification, involved.Max(f => f.Exponential.Degree));

    /// <summary>Equal exponential parts are given as one polynomial, so that their terms are added up.</summary>
    private IEnumerable<(Polynomial Exponential, ExpansionTerm<T> Term)> ParticularTerms(int[] counts) =>
        basis.Particular!.Parts.SelectMany(
            (part, i) =>
            {
                var shared = basis.AllSeries.First(other => (other.Exponential - part.Exponential).IsZero).Exponential;
                return series[Order + i]!
                    .Terms(counts[Order + i], Real.One<T>(precision))
                    .Select(term => (shared, term));
            }
        );

    private IEnumerable<(Polynomial Exponential, ExpansionTerm<T> Term)> HomogeneousTerms(
        IReadOnlyList<T> weights,
        int[] counts
    ) =>
        basis.Solutions.SelectMany(
            (solution, i) =>
            {
                // a Re f + b Im f = Re((a − ib) f).
                var weight = new Complex<T>(
                    weights[i],
                    solution.IsReal || solution.IsLower ? default : -weights[i + 1]
                );
                var terms = series[i] is { } own && !weight.IsZero ? own.Terms(counts[i], weight) : [];
                return terms.Select(term => (solution.Exponential, term));
            }
        );

    private T[] Unit(int solution) =>
        [.. Enumerable.Range(0, Order).Select(i => i == solution ? Real.One<T>(precision) : default)];
}
