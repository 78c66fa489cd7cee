using System.ComponentModel;
using Frobenius.Evaluation;

namespace Frobenius;

/// <summary>
/// For generated code: the asymptotic form of a function towards an end, in a root τ of s = |x − point| or 1/|x|, and
/// in u = τ / 2^log2Unit. Each number in an array is a high and a low double.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeTail
{
    /// <summary>A form without terms. All will have the factor exp(Σ exponential[m − 1] / u^m) · τ^power.</summary>
    /// <param name="point">Three doubles whose sum is the end.</param>
    /// <param name="root">s is τ to this power.</param>
    /// <param name="log2Unit">log₂ of the τ at which u is 1.</param>
    /// <param name="low">The lowest x that it serves.</param>
    /// <param name="high">The highest.</param>
    /// <param name="limit">The result at the end.</param>
    /// <param name="exponential">The exponential part.</param>
    /// <param name="power">The power of τ.</param>
    public OdeTail(
        double[] point,
        int root,
        int log2Unit,
        double low,
        double high,
        double limit,
        double[] exponential,
        double[] power
    )
        : this(new(new(point, root, log2Unit), low, high, limit, Growth(exponential, power), [])) { }

    private OdeTail(TailZone zone) => Zone = zone;

    internal TailZone Zone { get; }

    /// <summary>This form plus 2^scale · exp(…) · τ^power · ln^logPower τ · Σ coefficients[k] u^(stride k).</summary>
    public OdeTail Plus(
        double[] exponential,
        double[] power,
        int logPower,
        int scale,
        int stride,
        double[] coefficients
    )
    {
        var term = new TailTerm(
            Growth(exponential, power),
            null,
            logPower,
            scale,
            stride,
            OdeSeries.Pairs(coefficients),
            []
        );
        return new(Zone with { Terms = [.. Zone.Terms, term] });
    }

    /// <summary>
    /// Multiplies the last term by cos φ, and adds the like with other coefficients times sin φ, where
    /// φ = rate · |x| + Σ phase[m − 1] / u^m + frequency · ln τ.
    /// </summary>
    /// <param name="rate">The rate.</param>
    /// <param name="exponent">|rate|/2π is 2^exponent · Σ digits[j] · 2^(−24 (j + 1)).</param>
    /// <param name="digits">Those digits. There are none if the rate is 0.</param>
    /// <param name="phase">The other powers.</param>
    /// <param name="frequency">The factor of the logarithm.</param>
    /// <param name="coefficients">The amplitude of the sine.</param>
    public OdeTail Oscillating(
        double[] rate,
        int exponent,
        int[] digits,
        double[] phase,
        double[] frequency,
        double[] coefficients
    )
    {
        var linear = digits.Length == 0 ? null : new LinearPhase(OdeSeries.Pairs(rate)[0], exponent, digits);
        TailTerm[] terms = [.. Zone.Terms];
        int last = terms.Length - 1;
        terms[last] = terms[last] with
        {
            Phase = new(linear, OdeSeries.Pairs(phase), OdeSeries.Pairs(frequency)[0]),
            Sine = OdeSeries.Pairs(coefficients),
        };
        return new(Zone with { Terms = terms });
    }

    /// <summary>Adds rate · x² to the phase of the last term. The arguments are those of <see cref="Oscillating"/>.</summary>
    public OdeTail Chirping(double[] rate, int exponent, int[] digits)
    {
        TailTerm[] terms = [.. Zone.Terms];
        int last = terms.Length - 1;
        var quadratic = new LinearPhase(OdeSeries.Pairs(rate)[0], exponent, digits);
        terms[last] = terms[last] with { Phase = terms[last].Phase! with { Quadratic = quadratic } };
        return new(Zone with { Terms = terms });
    }

    private static TailGrowth Growth(double[] exponential, double[] power) =>
        new(OdeSeries.Pairs(exponential), OdeSeries.Pairs(power)[0]);
}
