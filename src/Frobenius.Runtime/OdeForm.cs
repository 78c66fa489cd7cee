using System.ComponentModel;
using Frobenius.Evaluation;

namespace Frobenius;

/// <summary>
/// For generated code: the numbers of a series or a tail in Horner form, by which a span is evaluated as the scalar method
/// evaluates one point. Its variables are s = |x − point| or |x|, w = s or √s, and u = unit · w or unit / w.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeForm
{
    /// <summary>A form without terms.</summary>
    /// <param name="low">The lowest x that it serves.</param>
    /// <param name="high">The highest.</param>
    /// <param name="point">Two doubles whose sum is the point. At infinity there are none.</param>
    /// <param name="side">The sign of x − point, or of x.</param>
    /// <param name="root">s is w to this power, which is 1 or 2.</param>
    /// <param name="unit">The unit of u.</param>
    /// <param name="largest">A larger s counts as this one.</param>
    public OdeForm(double low, double high, double[] point, int side, int root, double unit, double largest)
    {
        var location = point.Length == 0 ? 0 : new DoubleDouble(point[0], point[1]);
        Form = new(low, high, new(location, side, point.Length == 0, root == 2, unit, largest), [], leastShare: 0);
    }

    private OdeForm(HornerForm form) => Form = form;

    internal HornerForm Form { get; }

    /// <summary>This form plus (leading + Σ amplitude[k] u^(stride k)) · ln^logPower s · s^(halfPower/2) · 2^exponent.</summary>
    /// <param name="leading">The first coefficient, rounded.</param>
    /// <param name="amplitude">The rest of the series.</param>
    /// <param name="stride">The series is one in this power of u.</param>
    /// <param name="logPower">The power of the logarithm.</param>
    /// <param name="halfPower">Twice the power of s.</param>
    /// <param name="exponent">The factors of ln s, 1, w, w² and so on, each as a high and a low double. There may be none.</param>
    public OdeForm Plus(double leading, double[] amplitude, int stride, int logPower, int halfPower, double[] exponent)
    {
        var terms = new HornerTerm[Form.Terms.Length + 1];
        Form.Terms.CopyTo(terms, 0);
        terms[terms.Length - 1] = new(
            leading,
            new(amplitude, stride),
            logPower,
            null,
            halfPower,
            exponent.Length == 0 ? null : Chain(exponent)
        );
        return new(new(Form.Low, Form.High, Form.Variable, terms, Form.LeastShare));
    }

    /// <summary>Multiplies the last term by sin 2π(turns + u Σ shift[k] u^(stride k)).</summary>
    /// <param name="turns">The factors of ln s, 1, w, w² and so on, each as a high and a low double.</param>
    /// <param name="shift">The series.</param>
    /// <param name="stride">The series is one in this power of u.</param>
    public OdeForm Oscillating(double[] turns, double[] shift, int stride) =>
        WithWave(new(Chain(turns), new(shift, stride)));

    /// <summary>Adds k · s^power to the phase of the last term, to be reduced exactly.</summary>
    /// <param name="power">1 or 2.</param>
    /// <param name="sign">The sign of k.</param>
    /// <param name="exponent">|k|/2π is 2^exponent · Σ words[j] · 2^(−64 (j + 1)), where the words have no sign.</param>
    /// <param name="words">Those words.</param>
    public OdeForm Turning(int power, int sign, int exponent, long[] words)
    {
        var wave = Form.Terms[Form.Terms.Length - 1].Wave!;
        var rates = new TurnRate[wave.Rates.Length + 1];
        wave.Rates.CopyTo(rates, 0);
        rates[rates.Length - 1] = new(power, sign, exponent, words);
        return WithWave(new(wave.Turns, wave.Shift) { Rates = rates });
    }

    /// <summary>This form, for terms that may cancel. A sum below this share of their amplitudes is left to the tail.</summary>
    public OdeForm Cancelling(double leastShare) =>
        new(new(Form.Low, Form.High, Form.Variable, Form.Terms, leastShare));

    private OdeForm WithWave(HornerWave wave)
    {
        var terms = (HornerTerm[])Form.Terms.Clone();
        terms[terms.Length - 1] = terms[terms.Length - 1] with { Wave = wave };
        return new(new(Form.Low, Form.High, Form.Variable, terms, Form.LeastShare));
    }

    private static PairChain Chain(double[] parts)
    {
        var pairs = OdeSeries.Pairs(parts);
        var coefficients = new DoubleDouble[pairs.Length - 1];
        Array.Copy(pairs, 1, coefficients, 0, coefficients.Length);
        return new(coefficients, pairs[0]);
    }
}
