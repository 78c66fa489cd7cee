using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>The basis at a point as continuation needs it: how far its series serve, and the series at any precision.</summary>
internal sealed class NumericBasis
{
    /// <summary>A series that terminates by this degree is used wherever it is valid, in place of continuation.</summary>
    private const int ClosedFormDegree = 100;

    /// <summary>log₂ of the largest term, relative to the first, that a series may have within its reach.</summary>
    private const int LargestTerm = 8;

    private readonly Dictionary<(Type Number, int Precision), object> rounded = [];
    private readonly int?[] degrees;

    public NumericBasis(FrobeniusBasis exact)
    {
        Exact = exact;
        degrees =
        [
            .. exact.Solutions.Select(solution => exact.Form.Depth is null ? null : solution.Degree(ClosedFormDegree)),
        ];
    }

    public FrobeniusBasis Exact { get; }

    /// <summary>The series, good enough for sizes.</summary>
    public RoundedBasis<PairFloat> Sketch => In<PairFloat>(PairFloat.Narrow);

    /// <summary>The last k of a series that terminates early.</summary>
    public int? Degree(int solution) => degrees[solution];

    public RoundedBasis<T> In<T>(int precision)
        where T : struct, IReal<T> =>
        (RoundedBasis<T>)(
            rounded.TryGetValue((typeof(T), precision), out object? found)
                ? found
                : rounded[(typeof(T), precision)] = new RoundedBasis<T>(this, precision)
        );

    /// <summary>log₂ of a radius, at most the limit, within which the series converge fast and cancel little.</summary>
    public int Reach(int limit)
    {
        // The Euler equation must dominate: Σ |Q_m(θ)| s^m ≤ |θ|ⁿ / 4 for θ as large as the exponents.
        var (form, size) = (Sketch.Form, Math.Log(Math.Max(2, Exact.Size), 2));
        var majorant = new Majorant();
        for (int m = 1; m <= (form.Depth ?? (form.Window + SingularFactors.SketchTerms)); m++)
        {
            for (int i = 0; i <= form[m].Degree; i++)
            {
                majorant.Add(m, form[m][i].Estimate.Log2 + ((i - form.Order) * size));
            }
        }

        int reach = (int)Math.Floor(Math.Min(limit, Math.Min(majorant.Log2Radius(0.25), form.Log2Radius)));
        var columns = Enumerable.Range(0, degrees.Length).Select(i => Sketch.Columns(i, reach)).ToList();
        Func<Complex<PairFloat>[], int> magnitude = RoundedBasis<PairFloat>.Magnitude;
        return columns
            .SelectMany(series =>
                series.Select(
                    (column, k) =>
                        k == 0 || column.Length == 0
                            ? reach
                            : Math.Min(
                                reach,
                                (int)Math.Floor((LargestTerm + magnitude(series[0]) - magnitude(column)) / (double)k)
                            )
                )
            )
            .Min();
    }
}
