using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Rounds a <see cref="SourceTerm"/> to the form that is evaluated, and bounds the error of evaluating that.</summary>
/// <param name="variable">τ.</param>
/// <param name="log2Unit">u is τ over 2 to this power.</param>
internal sealed class HornerTerms(EndVariable variable, int log2Unit)
{
    /// <summary>The error of one operation, in units of 2^-52.</summary>
    public const double Rounding = 0.5;

    /// <summary>A power of s is multiplied out if it takes no more than this many operations.</summary>
    private const int MostPowerSteps = 2;

    /// <summary>A first coefficient beyond 2^±900 becomes part of the exponent.</summary>
    private const int SafeExponent = 900;

    /// <summary>Before an exponential, so does one beyond 2^±60. A smaller one leaves the exponent without a constant.</summary>
    private const int SafeExponentOfFactor = 60;

    private const int Bits = 128;

    /// <summary>τ is s to this power.</summary>
    private readonly Fraction powerOfS = new(variable.Point.IsInfinite ? -1 : 1, variable.Ramification);

    public HornerTerm Of(SourceTerm term)
    {
        // ln τ is a multiple of ln s.
        var factor = Real.Of<PairFloat>(((Number)powerOfS).Pow(term.LogPower), PairFloat.Wide).Re;
        var first = term.First * factor;
        int scale = first.Magnitude;
        var re = Exactly(first.Re.ToDoubleDouble(scale));
        var im = Exactly(first.Im.ToDoubleDouble(scale));
        var leading = term.Oscillates
            ? BigMath.Sqrt((re * re) + (im * im)).ToDoubleDouble()
            : first.Re.ToDoubleDouble(scale);

        var power = term.Exponent.Re * powerOfS;
        var growth = term.Exponential.Re();
        int? halfPower = SmallHalfPower(power, term.Oscillates && !growth.IsZero);
        bool hasExponent = halfPower is null || !growth.IsZero || Math.Abs(scale) > SafeExponent;
        halfPower = hasExponent && growth.IsZero ? null : halfPower;
        int inExponent = hasExponent && Math.Abs(scale) > SafeExponentOfFactor ? scale : 0;
        leading = leading.Scaled(scale - inExponent);

        double[] amplitude = [leading.Low, .. InU(term, term.Modulus, leading.High).Skip(1)];
        return new(
            leading.High,
            Chain(amplitude),
            term.LogPower,
            term.Oscillates ? Wave(term, BigMath.Atan2(im, re).ToDoubleDouble()) : null,
            halfPower ?? 0,
            hasExponent ? Chain(inExponent, growth, halfPower is null ? power : 0, DoubleDoubleMath.Ln2) : null
        );
    }

    /// <summary>The error of a term at a τ: as a share of its value, and as one of its amplitude, in units of 2^-52.</summary>
    public (double OfValue, double OfAmplitude) Errors(SourceTerm source, HornerTerm term, double log2Tau)
    {
        // The distance to a point that is no double is rounded, and so is one that is larger than the point.
        var location = variable.Point.Location;
        bool isExact =
            location.IsZero
            || (variable.ThreeDoubles()[1] == 0 && log2Tau * variable.Ramification < location.Estimate.Log2 - 1);
        double ofS = isExact ? 0 : 2 * Rounding;
        double ofLog = PackedMath.LogError + ofS;
        double log = Math.Abs(log2Tau * variable.Ramification) / Doubles.Log2OfE;

        double ofValue = source.ErrorOfModulus(log2Tau) + Rounding;
        ofValue += term.LogPower == 0 ? 0 : term.LogPower * ((2 * Rounding) + (ofLog / log));
        ofValue += (PowerSteps(term.HalfPower) * Rounding) + (Math.Abs(term.HalfPower) * ofS / 2);
        ofValue += term.Exponent is { } exponent
            ? PackedMath.PowerError + (Math.Abs(exponent.OfLog.High) * ofLog / Doubles.Log2OfE)
            : 0;
        if (term.Wave is not { } wave)
        {
            return (ofValue, 0);
        }

        double ofPhase = source.ErrorOfArgument(log2Tau) + (Math.Abs(wave.Turns.OfLog.High) * 2 * Math.PI * ofLog);
        return (ofValue + (2 * Rounding), PackedMath.SineError + ofPhase);
    }

    /// <summary>A root costs a rounding more than a whole power.</summary>
    private static int PowerSteps(int halfPower) => (Math.Abs(halfPower) / 2) + (2 * (Math.Abs(halfPower) % 2));

    /// <summary>A damped wave has no roundings to spare.</summary>
    private static int? SmallHalfPower(Number power, bool isDampedWave)
    {
        int? half = Math.Abs(power.ToDouble()) <= MostPowerSteps ? (int?)(power * 2).AsInteger() : null;
        return half is { } small && PowerSteps(small) <= (isDampedWave ? 0 : MostPowerSteps) ? small : null;
    }

    private static BigFloat Exactly(DoubleDouble value) =>
        (BigFloat.Of(value.High) + BigFloat.Of(value.Low)).Round(Bits);

    private static HornerChain Chain(double[] coefficients)
    {
        int stride = Economization.Stride(coefficients, first: 0);
        return new([.. coefficients.Where((_, k) => k % stride == 0)], stride);
    }

    /// <summary>cos φ is sin(φ + a quarter turn).</summary>
    private HornerWave Wave(SourceTerm term, DoubleDouble angle)
    {
        var turn = DoubleDoubleMath.Turn;
        var turns = Chain((angle / turn) + 0.25, term.Exponential.Im(), term.Exponent.Im * powerOfS, turn);
        return new(turns, Chain([.. InU(term, term.Argument, 1 / turn.High).Skip(1).DefaultIfEmpty()]));
    }

    /// <summary>constant + (pole(w) + ofLog · ln s) / unit.</summary>
    private static PairChain Chain(DoubleDouble constant, Polynomial pole, Number ofLog, DoubleDouble unit) =>
        new(
            [constant, .. pole.Coefficients.Skip(1).Select(c => c.ToDoubleDouble() / unit)],
            ofLog.ToDoubleDouble() / unit
        );

    private IEnumerable<double> InU(SourceTerm term, double[] series, double factor) =>
        series.Select((c, k) => Doubles.Scale(c * factor, k * (log2Unit - term.Log2Unit)));
}
