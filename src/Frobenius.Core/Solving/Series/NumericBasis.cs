using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>
/// The basis at a point as continuation needs it: how far its series serve, and the series at any precision.
/// </summary>
internal class NumericBasis
{
    /// <summary>A series that terminates by this degree is used wherever it is valid, and not continued.</summary>
    private const int ClosedFormDegree = 100;

    /// <summary>log₂ of the largest term, relative to the first, that a series may have within its reach.</summary>
    private const int LargestTerm = 8;

    private readonly Dictionary<(Type Number, int Precision), object> rounded = [];
    private readonly int?[] degrees;

    public NumericBasis(FrobeniusBasis exact)
    {
        Exact = exact;
        bool hasLastQ = exact.Form.Depth is not null;
        degrees = [.. exact.Solutions.Select(solution => hasLastQ ? solution.Degree(ClosedFormDegree) : null)];
    }

    public FrobeniusBasis Exact { get; }

    /// <summary>The series, good enough for sizes.</summary>
    public RoundedBasis<PairFloat> Rough => In<PairFloat>(PairFloat.Narrow);

    /// <summary>The series are summed only for |log₂ s| up to this, where tʳ still has an exponent that fits.</summary>
    public int Log2Range => (int)(Limits.Magnitude / Math.Max(Exact.Size, 1));

    /// <summary>Whether every solution is a power series here, because the point is ordinary.</summary>
    public virtual bool IsAnalytic => Exact.IsOrdinary;

    /// <summary>The last k of a series that terminates early.</summary>
    public int? Degree(int solution) => degrees[solution];

    public RoundedBasis<T> In<T>(int precision)
        where T : struct, IReal<T>
    {
        var key = (typeof(T), precision);
        if (!rounded.TryGetValue(key, out object? basis))
        {
            basis = new RoundedBasis<T>(this, precision);
            rounded[key] = basis;
        }

        return (RoundedBasis<T>)basis;
    }

    /// <summary>log₂ of a radius, at most the limit, within which the series converge fast and cancel little.</summary>
    public int Reach(int limit)
    {
        int converging = (int)Math.Floor(Math.Min(Math.Min(limit, Log2Range), Log2RadiusOfFastConvergence()));
        int reach = converging;
        for (int index = 0; index < Exact.Solutions.Count; index++)
        {
            reach = LimitedByLargestTerm(reach, Rough.Columns(index, converging));
        }

        const string TooSmall =
            "With exponents this large, the series at a singular point converge on too short a distance. "
            + "Rescale the variable.";
        return reach >= -Log2Range ? reach : throw Limits.Exceeded(TooSmall);
    }

    /// <summary>Shortens a reach until no term of a series is much larger than its first.</summary>
    private static int LimitedByLargestTerm(int reach, List<Complex<PairFloat>[]> columns)
    {
        int largestAllowed = LargestTerm + RoundedBasis<PairFloat>.Magnitude(columns[0]);
        for (int k = 1; k < columns.Count; k++)
        {
            if (columns[k].Length > 0)
            {
                double bitsToSpare = largestAllowed - RoundedBasis<PairFloat>.Magnitude(columns[k]);
                reach = Math.Min(reach, (int)Math.Floor(bitsToSpare / k));
            }
        }

        return reach;
    }

    /// <summary>The Euler equation must dominate: Σ |Q_m(θ)| s^m ≤ |θ|ⁿ / 4 for θ as large as the exponents.</summary>
    private double Log2RadiusOfFastConvergence()
    {
        var form = Rough.Form;
        double log2Theta = Math.Log(Math.Max(2, Exact.Size), 2);
        int lastLag = form.Depth ?? (form.Window + SingularFactors.TermsForRadius);
        var majorant = new Majorant();
        for (int m = 1; m <= lastLag; m++)
        {
            for (int i = 0; i <= form[m].Degree; i++)
            {
                majorant.Add(m, form[m][i].Estimate.Log2 + ((i - form.Order) * log2Theta));
            }
        }

        return Math.Min(majorant.Log2Radius(0.25), form.Log2Radius);
    }
}
