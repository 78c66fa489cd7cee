using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Zeros;

/// <summary>
/// The polynomial through values that have a known error. By Rolle's theorem it has at most one zero between two of its
/// derivative. Where it turns within its error of 0, it has one multiple zero.
/// </summary>
internal sealed class NoisyPolynomial
{
    /// <summary>The bits that interpolation, and the change to powers, may add to the error of the values.</summary>
    private const int SpreadBits = 2;

    private readonly BigFloat centre;
    private readonly BigFloat radius;
    private readonly int precision;
    private readonly int log2Noise;

    /// <summary>In t = (x − centre) / radius.</summary>
    private readonly BigFloat[] coefficients;

    /// <param name="low">Where the search starts.</param>
    /// <param name="high">Where it ends.</param>
    /// <param name="nodes">The places of the values.</param>
    /// <param name="values">The values.</param>
    /// <param name="log2Noise">log₂ of their error.</param>
    /// <param name="bits">The most good bits that they have.</param>
    public NoisyPolynomial(double low, double high, BigFloat[] nodes, BigFloat[] values, int log2Noise, int bits)
    {
        precision = bits + 64 + (2 * nodes.Length);
        centre = (BigFloat.Of(low) + BigFloat.Of(high)).Scaled(-1);
        radius = (BigFloat.Of(high) - centre).Round(precision);
        var t = Array.ConvertAll(nodes, x => (x - centre) / radius);
        var c = Array.ConvertAll(values, value => value.Round(precision));
        for (int k = 1; k < c.Length; k++)
        {
            for (int i = c.Length - 1; i >= k; i--)
            {
                c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - k]);
            }
        }

        // The last divided differences show what is left out. On Chebyshev's nodes they multiply about 2^(1 − k).
        int last = c.Length - 1;
        this.log2Noise =
            Math.Max(log2Noise, Math.Max(c[last].Magnitude, c[last - 1].Magnitude + 1) + 1 - last) + SpreadBits;
        for (int k = last - 1; k >= 0; k--)
        {
            for (int i = k; i < last; i++)
            {
                c[i] -= t[k] * c[i + 1];
            }
        }

        coefficients = c;
        IsNoise = values.All(value => value.Magnitude <= log2Noise + SpreadBits);
    }

    public bool IsNoise { get; }

    /// <summary>Each zero as the nearest double, and whether it is simple and right to that double.</summary>
    public List<(double X, bool IsCertain)> Zeros()
    {
        var slope = Derivative(coefficients);
        var origin = -centre / radius;
        bool hasZeroAtOrigin = origin.Abs().ToDouble() <= 1 && ValueAt(coefficients, origin).Magnitude <= log2Noise;
        (double, bool) Rounded(BigFloat t)
        {
            // An error would hide a zero at 0 among the tiny doubles.
            if (hasZeroAtOrigin && ValueAt(coefficients, (t + origin).Scaled(-1)).Magnitude <= log2Noise + 1)
            {
                return (0, false);
            }

            var x = centre + (radius * t);
            int log2Error = log2Noise - ValueAt(slope, t).Magnitude + radius.Magnitude;
            return (x.ToDouble(), ValueAt(slope, t).Magnitude > log2Noise + 16 && log2Error < x.Magnitude - 55);
        }

        return ZerosOf(coefficients, log2Noise).ConvertAll(Rounded);
    }

    private static BigFloat[] Derivative(BigFloat[] p) => [.. p.Skip(1).Select((c, k) => c * (k + 1))];

    private static BigFloat ValueAt(BigFloat[] p, BigFloat t)
    {
        BigFloat sum = default;
        for (int k = p.Length - 1; k >= 0; k--)
        {
            sum = (sum * t) + p[k];
        }

        return sum;
    }

    private List<BigFloat> ZerosOf(BigFloat[] p, int noise)
    {
        var others = p.Skip(1).Aggregate(new BigFloat(1, noise, precision), (sum, c) => sum + c.Abs());
        if (p.Length < 2 || (p[0].Abs() - others).Sign > 0)
        {
            return [];
        }

        // By Markov's inequality, the error of the derivative is up to n² times as large.
        var slope = Derivative(p);
        var turns = ZerosOf(slope, noise + (2 * Integers.BitLength(slope.Length)));
        List<BigFloat> places = [-1, .. turns, 1];
        var signs = places.ConvertAll(t => ValueAt(p, t) is var y && y.Magnitude > noise ? y.Sign : 0);
        var zeros = new List<BigFloat>();
        for (int i = 0; i < places.Count; i++)
        {
            // Of several places in a row that are within the error, the first turning point stands for all.
            bool isFirst =
                i == 0 ? turns.Count == 0 || signs[1] != 0 : signs[i - 1] != 0 || (i == 1 && turns.Count > 0);
            if (signs[i] == 0 && isFirst)
            {
                zeros.Add(places[i]);
            }
            else if (i > 0 && signs[i - 1] * signs[i] < 0)
            {
                zeros.Add(Root(p, slope, places[i - 1], places[i], noise));
            }
        }

        return zeros;
    }

    /// <summary>Newton's method within a bracket, until the value is far below the error.</summary>
    private BigFloat Root(BigFloat[] p, BigFloat[] slope, BigFloat low, BigFloat high, int noise)
    {
        int signAtLow = ValueAt(p, low).Sign;
        var t = (low + high).Scaled(-1).Round(precision);
        for (int step = 0; step < 2 * precision; step++)
        {
            var (value, rate) = (ValueAt(p, t), ValueAt(slope, t));
            if (value.Magnitude < noise - 16)
            {
                break;
            }

            (low, high) = value.Sign == signAtLow ? (t, high) : (low, t);
            var next = rate.IsZero ? low : t - (value / rate);
            t = (next - low).Sign > 0 && (high - next).Sign > 0 ? next : (low + high).Scaled(-1);
        }

        return t;
    }
}
