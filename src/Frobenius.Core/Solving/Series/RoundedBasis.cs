using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>
/// The basis at a point in one kind of floating point, with as many terms as its precision and a radius call for.
/// </summary>
internal sealed class RoundedBasis<T>
    where T : struct, IReal<T>
{
    /// <summary>Across a wider gap between exponents, a bound on the terms is cheaper than the terms.</summary>
    private const int WideGap = 256;

    private readonly NumericBasis basis;
    private readonly FrobeniusBasis exact;
    private readonly int precision;
    private readonly NumericRecurrence<Complex<T>>?[] recurrences;
    private readonly Dictionary<(int Solution, int Side, int Reach), Expansion<T>> expansions = [];

    public RoundedBasis(NumericBasis basis, int precision)
    {
        this.basis = basis;
        this.precision = precision;
        exact = basis.Exact;
        recurrences = new NumericRecurrence<Complex<T>>?[exact.Solutions.Count];
        Form = exact.Form.Depth is null ? exact.Equation.ThetaFormAt(exact.Point, precision) : exact.Form;
    }

    public ThetaForm Form { get; }

    /// <summary>The magnitude of the largest entry.</summary>
    public static int Magnitude(Complex<T>[] column)
    {
        int largest = BigFloat.ZeroMagnitude;
        foreach (var coefficient in column)
        {
            largest = Math.Max(largest, coefficient.Magnitude);
        }

        return largest;
    }

    /// <summary>A real basis function on one side, for s up to 2^reach.</summary>
    public Expansion<T> Solution(int index, int side, int reach)
    {
        var key = (index, side, reach);
        if (!expansions.TryGetValue(key, out var expansion))
        {
            expansion = RealForm(index, side, Columns(index, reach));
            expansions[key] = expansion;
        }

        return expansion;
    }

    /// <summary>Σ weights[i] · yᵢ. A solution without weight is not worked out.</summary>
    public Expansion<T> Combination(IReadOnlyList<T> weights, int side, int reach)
    {
        var zero = new Expansion<T>([], exact.Point.IsInfinite, side, precision);
        return zero.Combination(weights, index => Solution(index, side, reach));
    }

    /// <summary>The real basis functions on one side, cut after t^(terms − 1).</summary>
    public Expansion<T>[] PartialSums(int side, int terms) =>
        [.. Enumerable.Range(0, exact.Solutions.Count).Select(index => PartialSum(index, side, terms))];

    /// <summary>One of the <see cref="PartialSums"/>.</summary>
    public Expansion<T> PartialSum(int index, int side, int terms) =>
        RealForm(index, side, [.. Enumerable.Range(0, terms).Select(Recurrence(index).Column)]);

    /// <summary>The columns of a solution that matter for s up to 2^reach.</summary>
    public List<Complex<T>[]> Columns(int index, int reach)
    {
        var solution = exact.Solutions[index];
        var recurrence = Recurrence(index);
        int degree = basis.Degree(index) ?? -1;

        // Terms can fall and rise again until r + k is well past the largest exponent.
        double settled = Math.Max((2 * solution.GapToLargestExponent) + 2, degree);

        // A constant term does not count as the largest, since the derivative must be as accurate.
        int constantTerm = solution.LogPower == 0 && solution.Exponent.AsInteger() is { } whole ? -(int)whole : -1;
        int largest = BigFloat.ZeroMagnitude;
        int last = 0;
        for (int k = 0; k <= Math.Max(last + exact.Form.Window, settled); k++)
        {
            var column = recurrence.Column(k);
            int size = Magnitude(column) + (k * reach);
            bool matters = column.Length > 0 && (size >= largest - precision || k <= degree);
            if (matters)
            {
                last = k;
                largest = k == constantTerm ? largest : Math.Max(largest, size);
            }

            bool mayStopEarly = settled > WideGap && k > Math.Max(last + Form.Window, degree) && k % WideGap == 0;
            if (mayStopEarly && StaysBelow(largest - precision, index, k, reach))
            {
                break;
            }
        }

        return [.. recurrence.Columns.Take(last + 1)];
    }

    /// <summary>The coefficient of lnʲt, from a column of those of lnʲt / j!.</summary>
    private static Complex<T> CoefficientOfLog(Complex<T>[] column, int j, T factorial)
    {
        if (j >= column.Length)
        {
            return default;
        }

        return j < 2 ? column[j] : column[j] / factorial;
    }

    /// <summary>Whether the terms up to k have fallen so far that no later one can rise to a size.</summary>
    private bool StaysBelow(int size, int index, int k, int reach)
    {
        if (Form.Depth is null)
        {
            return false;
        }

        var recurrence = Recurrence(index);
        int SizeOfTerm(int i) => Magnitude(recurrence.Column(i)) + (i * reach);
        int recent = Enumerable.Range(0, Math.Min(Form.Window, k)).Max(back => SizeOfTerm(k - back));
        return recent + exact.Solutions[index].Majorant.RiseAfter(k, reach) < size;
    }

    private NumericRecurrence<Complex<T>> Recurrence(int index)
    {
        if (recurrences[index] is { } known)
        {
            return known;
        }

        // A series that terminates takes the zeros after its end from the exact recurrence, so that it stays zero.
        int exactColumns = (basis.Degree(index) + Form.Depth + 1) ?? 0;
        var recurrence = exact.Solutions[index].RoundedRecurrence<T>(Form, precision, exactColumns);
        recurrences[index] = recurrence;
        return recurrence;
    }

    /// <summary>The real function that a solution stands for, in s = |t|.</summary>
    private Expansion<T> RealForm(int index, int side, List<Complex<T>[]> columns)
    {
        var exponent = exact.Solutions[index].Exponent;
        int logPowers = columns.Max(column => column.Length);
        var terms = Enumerable.Range(0, logPowers).Select(j => Term(exponent, j, side, columns));
        return new(terms, exact.Point.IsInfinite, side, precision);
    }

    /// <summary>The part of <see cref="RealForm"/> with lnʲs.</summary>
    private ExpansionTerm<T> Term(Number exponent, int j, int side, List<Complex<T>[]> columns)
    {
        // The imaginary part of the upper solution is the real part of −i times the conjugate of the lower one.
        bool isLower = exponent.Im.Sign < 0;

        // A whole power of t keeps its sign. Any other leading power is one of |t|.
        int parity = exponent.AsInteger() is { IsEven: false } ? 1 : 0;
        var factorial = Real.Of<T>(new BigFloat(Integers.Factorial(j)), precision);
        var coefficients = new Complex<T>[columns.Count];
        for (int k = 0; k < coefficients.Length; k++)
        {
            var c = CoefficientOfLog(columns[k], j, factorial);
            if (side < 0 && (k + parity) % 2 == 1)
            {
                c = -c;
            }

            coefficients[k] = isLower ? new(-c.Im, -c.Re) : c;
        }

        return new(isLower ? exponent.Conjugate : exponent, j, coefficients);
    }
}
