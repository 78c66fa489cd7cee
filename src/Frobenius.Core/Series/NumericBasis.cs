using Frobenius.Core.Equations;
using Frobenius.Core.Numbers;

namespace Frobenius.Core.Series;

/// <summary>The basis at a point in floating point, with as many terms as a precision and a radius call for.</summary>
internal sealed class NumericBasis
{
    /// <summary>A series that terminates by this degree is used wherever it is valid, in place of continuation.</summary>
    private const int ClosedFormDegree = 100;

    /// <summary>log₂ of the largest term, relative to the first, that a series may have within its reach.</summary>
    private const int LargestTerm = 8;

    private const int SketchPrecision = 64;

    private readonly Dictionary<int, (ThetaForm Form, FrobeniusRecurrence<BigComplex>[] Series)> rounded = [];
    private readonly int?[] degrees;

    public NumericBasis(FrobeniusBasis exact)
    {
        Exact = exact;
        degrees = [.. exact.Solutions.Select(solution => exact.Form.Depth is null ? null : solution.Degree(ClosedFormDegree))];
    }

    public FrobeniusBasis Exact { get; }

    /// <summary>The equation at the point, good enough for sizes.</summary>
    public ThetaForm Sketch => Rounded(SketchPrecision).Form;

    public bool Terminates(int solution) => degrees[solution] is not null;

    /// <summary>log₂ of a radius, at most the limit, within which the series converge fast and cancel little.</summary>
    public int Reach(int limit)
    {
        // The Euler equation must dominate: Σ |Q_m(θ)| s^m ≤ |θ|ⁿ / 4 for θ as large as the exponents.
        var (form, size) = (Sketch, Math.Log(Math.Max(2, Exact.Size), 2));
        var majorant = new Majorant();
        for (int m = 1; m <= (form.Depth ?? (form.Window + Guards.SketchTerms)); m++)
        {
            for (int i = 0; i <= form[m].Degree; i++)
            {
                majorant.Add(m, form[m][i].Estimate.Log2 + ((i - form.Order) * size));
            }
        }

        int reach = (int)Math.Floor(Math.Min(limit, Math.Min(majorant.Log2Radius(0.25), form.Log2Radius)));
        var columns = Enumerable.Range(0, degrees.Length).Select(i => Columns(i, reach, SketchPrecision)).ToList();
        return columns.SelectMany(series => series.Select((column, k) => k == 0 || column.Length == 0
            ? reach
            : Math.Min(reach, (int)Math.Floor((LargestTerm + Magnitude(series[0]) - Magnitude(column)) / (double)k)))).Min();
    }

    /// <summary>The real basis functions on one side, for s up to 2^reach.</summary>
    public Expansion[] Expansions(int side, int reach, int precision) =>
        [.. Enumerable.Range(0, degrees.Length).Select(i => Real(i, side, Columns(i, reach, precision), precision))];

    /// <summary>The real basis functions on one side, cut after t^(terms − 1).</summary>
    public Expansion[] PartialSums(int side, int terms, int precision) => [.. Rounded(precision).Series.Select((series, i) =>
    {
        while (series.Columns.Count < terms)
        {
            series.Extend(Exact.Equation.Budget, _ => precision);
        }

        return Real(i, side, [.. series.Columns.Take(terms)], precision);
    })];

    private static int Magnitude(BigComplex[] column) => column.Length == 0 ? BigFloat.ZeroMagnitude : column.Max(c => c.Magnitude);

    private (ThetaForm Form, FrobeniusRecurrence<BigComplex>[] Series) Rounded(int precision)
    {
        if (!rounded.TryGetValue(precision, out var found))
        {
            var form = Exact.Form.Depth is null ? Exact.Equation.ThetaFormAt(Exact.Point, precision) : Exact.Form;
            rounded[precision] = found = (form, [.. Exact.Solutions.Select((solution, i) => solution.Numeric(form, precision, (degrees[i] + form.Depth + 1) ?? 0))]);
        }

        return found;
    }

    private List<BigComplex[]> Columns(int index, int reach, int precision)
    {
        var (solution, series) = (Exact.Solutions[index], Rounded(precision).Series[index]);

        // Terms can fall and rise again until r + k is well past the largest exponent.
        double settled = (2 * Exact.Solutions.Max(other => (other.Exponent - solution.Exponent).ToDouble())) + 2;

        // A constant term is left out of the yardstick, since the derivative must be as accurate.
        var constant = solution.LogPower == 0 ? -solution.Exponent.AsInteger() : null;
        int largest = BigFloat.ZeroMagnitude, last = 0;
        for (int k = 0; k <= Math.Max(last + Exact.Form.Window, Math.Max(settled, degrees[index] ?? 0)); k++)
        {
            if (k == series.Columns.Count)
            {
                series.Extend(Exact.Equation.Budget, _ => precision);
            }

            int size = Magnitude(series.Columns[k]) + (k * reach);
            if (series.Columns[k].Length > 0 && (size >= largest - precision || k <= degrees[index]))
            {
                (largest, last) = (k == constant ? largest : Math.Max(largest, size), k);
            }
        }

        return [.. series.Columns.Take(last + 1)];
    }

    private Expansion Real(int index, int side, List<BigComplex[]> columns, int precision)
    {
        var exponent = Exact.Solutions[index].Exponent;

        // The imaginary part of the upper solution is the real part of −i times the conjugate of the lower one.
        bool lower = exponent.Im.Sign < 0;
        int parity = exponent.AsInteger() is { IsEven: false } ? 1 : 0;
        BigComplex Coefficient(int k, int j)
        {
            var c = j < columns[k].Length ? columns[k][j] / new BigFloat(Integers.Factorial(j) * ((k + parity) % 2 == 0 ? 1 : side), 0, precision) : default;
            return lower ? new(-c.Im, -c.Re) : c;
        }

        var terms = Enumerable.Range(0, columns.Max(column => column.Length))
            .Select(j => new ExpansionTerm(lower ? exponent.Conjugate : exponent, j, [.. Enumerable.Range(0, columns.Count).Select(k => Coefficient(k, j))]));
        return new(terms, Exact.Point.IsInfinite, side, precision);
    }
}
