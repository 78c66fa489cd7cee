using System.ComponentModel;
using Frobenius.Evaluation;

namespace Frobenius;

/// <summary>
/// For generated code: the Frobenius form of a function on one side of a point, in s = |x − point| or 1/|x|.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeSeries
{
    /// <summary>A form without terms.</summary>
    /// <param name="point">Three doubles whose sum is the point.</param>
    /// <param name="side">The sign of x − point.</param>
    /// <param name="log2Radius">The form serves s up to 2 to this power.</param>
    /// <param name="atPoint">The result at the point.</param>
    public OdeSeries(double[] point, int side, int log2Radius, double atPoint)
        : this(new(point, side, log2Radius, atPoint, [])) { }

    private OdeSeries(SeriesZone zone) => Zone = zone;

    internal SeriesZone Zone { get; }

    /// <summary>
    /// This form plus 2^scale · s^power · ln^logPower s · w · Σ c[k] (s / radius)ᵏ. Each number is a high and a low
    /// double.
    /// </summary>
    /// <param name="power">The power of s.</param>
    /// <param name="frequency">
    /// μ. The factor w is cos(μ ln s) if it is positive, sin(−μ ln s) if it is negative, and otherwise 1.
    /// </param>
    /// <param name="logPower">The power of the logarithm.</param>
    /// <param name="scale">The power of two.</param>
    /// <param name="coefficients">c[0], c[1] and so on.</param>
    public OdeSeries Plus(double[] power, double[] frequency, int logPower, int scale, double[] coefficients)
    {
        var term = new ZoneTerm(Pairs(power)[0], Pairs(frequency)[0], logPower, scale, Pairs(coefficients));
        return new(Zone with { Terms = [.. Zone.Terms, term] });
    }

    internal static DoubleDouble[] Pairs(double[] parts)
    {
        var pairs = new DoubleDouble[parts.Length / 2];
        for (int i = 0; i < pairs.Length; i++)
        {
            pairs[i] = new(parts[2 * i], parts[(2 * i) + 1]);
        }

        return pairs;
    }
}
