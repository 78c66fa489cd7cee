using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Rounds a <see cref="SourceTerm"/> to the form that is evaluated, and bounds the error of evaluating that.</summary>
/// <param name="variable">τ.</param>
/// <param name="log2Unit">u is τ over 2 to this power.</param>
/// <param name="reducesExactly">Whether the parts k · s and k · s² of a phase become a <see cref="TurnRate"/>.</param>
internal sealed class HornerTerms(EndVariable variable, int log2Unit, bool reducesExactly)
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
        bool isPowerSafe = growth.IsZero || StaysInRange(term);
        int? halfPower = isPowerSafe ? SmallHalfPower(power, term.Oscillates && !growth.IsZero) : null;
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
        double ofRates = wave.Rates.Length == 0 ? 0 : TurnRate.Error;
        return (ofValue + (2 * Rounding), PackedMath.SineError + ofPhase + ofRates);
    }

    /// <summary>The error of a term of a <see cref="CancellingSum"/> at infinity, in units of 2^-52 of its amplitude.</summary>
    public double ErrorInPairs(SourceTerm source, HornerTerm term, double log2Tau)
    {
        // Next to τ = 1 a logarithm has no relative accuracy.
        double log = -log2Tau * variable.Ramification / Doubles.Log2OfE;
        if (!variable.Point.IsInfinite || (term.LogPower > 0 && log < 1))
        {
            return double.PositiveInfinity;
        }

        double perLog = Math.Abs(source.Exponent.Re.ToDouble()) + Math.Abs(source.Exponent.Im.ToDouble());
        double ofLog = term.NeedsLogarithm ? PackedMath.LogError * (term.LogPower + perLog) : 0;
        double ofPhase = term.Wave is { } wave
            ? source.ErrorOfArgument(log2Tau) + (wave.Rates.Length * TurnRate.Error)
            : 0;
        return CancellingSum.Error + source.ErrorOfModulus(log2Tau) + ofLog + ofPhase;
    }

    /// <summary>log₂ of the τ at which the exponential part gets too large to be reduced, rounded up to a whole number.</summary>
    public double Log2TauOfLargestArgument(SourceTerm term)
    {
        var (_, quadratic, phase) = Phase(term);
        double ofPairs = Log2TauOfLargest(term.Exponential.Re(), phase);
        double ofSquare = -Doubles.Log2(TailPhase.LargestSquared) / variable.Ramification;
        return Math.Ceiling(quadratic.IsZero ? ofPairs : Math.Max(ofPairs, ofSquare));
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

    /// <summary>Whether the power of a term stays within the range of a double by itself, before its exponential is applied.</summary>
    private static bool StaysInRange(SourceTerm term)
    {
        double log2Last = Log2TauOfLargest(term.Exponential.Re(), new());
        double log2Tau = Math.Max(Math.Abs(term.Log2Unit), Math.Abs(log2Last));
        return Math.Abs(term.Exponent.Re.ToDouble()) * log2Tau <= SafeExponent - (2 * SafeExponentOfFactor);
    }

    private static double Log2TauOfLargest(Polynomial growth, Polynomial phase)
    {
        var size = new Majorant();
        for (int m = 1; m <= Math.Max(growth.Degree, phase.Degree); m++)
        {
            size.Add(m, Math.Max(growth[m].Estimate.Log2, phase[m].Estimate.Log2));
        }

        return -size.Log2Radius(Doubles.PowerOfTwo(PackedMath.Log2LargestArgument));
    }

    /// <summary>cos φ is sin(φ + a quarter turn).</summary>
    private HornerWave Wave(SourceTerm term, DoubleDouble angle)
    {
        var turn = DoubleDoubleMath.Turn;
        var (linear, quadratic, others) = Phase(term);
        var turns = Chain((angle / turn) + 0.25, others, term.Exponent.Im * powerOfS, turn);
        var rates = new[] { (Rate: linear, Power: 1), (Rate: quadratic, Power: 2) }.Where(part => !part.Rate.IsZero);
        return new(turns, Chain([.. InU(term, term.Argument, 1 / turn.High).Skip(1).DefaultIfEmpty()]))
        {
            Rates = [.. rates.Select(part => LinearPhases.InTurns(part.Rate, part.Power))],
        };
    }

    private (Number Linear, Number Quadratic, Polynomial Others) Phase(SourceTerm term) =>
        reducesExactly ? LinearPhases.Split(term.Exponential.Im(), variable) : (0, 0, term.Exponential.Im());

    /// <summary>constant + (pole(w) + ofLog · ln s) / unit.</summary>
    private static PairChain Chain(DoubleDouble constant, Polynomial pole, Number ofLog, DoubleDouble unit) =>
        new(
            [constant, .. pole.Coefficients.Skip(1).Select(c => c.ToDoubleDouble() / unit)],
            ofLog.ToDoubleDouble() / unit
        );

    private IEnumerable<double> InU(SourceTerm term, double[] series, double factor) =>
        series.Select((c, k) => Doubles.Scale(c * factor, k * (log2Unit - term.Log2Unit)));
}
