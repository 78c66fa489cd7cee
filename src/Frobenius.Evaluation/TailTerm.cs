namespace Frobenius.Evaluation;

/// <summary>The factor exp(Σ Exponential[m − 1] / u^m) · τ^Power.</summary>
internal sealed record TailGrowth(DoubleDouble[] Exponential, DoubleDouble Power)
{
    /// <summary>Keeps a binary exponent within an int. No scale brings so large a factor back into range.</summary>
    private const double LargestLog = 1.2e8;

    /// <summary>The factor, as the result times 2^<paramref name="exponent"/>.</summary>
    public DoubleDouble At(in TailArgument at, out int exponent)
    {
        exponent = 0;
        if (Exponential.Length == 0 && Power.High == 0)
        {
            return 1;
        }

        var log = at.Pole(Exponential).Value + (Power * at.LogTau);
        return DoubleDoubleMath.Exp(
            Math.Abs(log.High) > LargestLog ? Math.Sign(log.High) * LargestLog : log,
            out exponent
        );
    }
}

/// <summary>The phase Linear(|x|) + Quadratic(x²) + Σ Pole[m − 1] / u^m + Frequency · ln τ.</summary>
internal sealed record TailPhase(LinearPhase? Linear, DoubleDouble[] Pole, DoubleDouble Frequency)
{
    /// <summary>Pairs of doubles hold a phase of up to 2^46 radians to a fraction of the last bit of the result.</summary>
    private const double Largest = 1L << 46;

    /// <summary>Up to here, x² is exactly the sum of two doubles.</summary>
    public const double LargestSquared = 1e150;

    /// <summary>The part k · x², if there is one. It is reduced exactly too, as a linear phase in x².</summary>
    public LinearPhase? Quadratic { get; init; }

    /// <summary>The phase less some whole turns, or null if it is too large to be known.</summary>
    public DoubleDouble? At(in TailArgument at)
    {
        var (pole, size) = at.Pole(Pole);
        if (size > Largest || (Quadratic is not null && at.Size > LargestSquared))
        {
            return null;
        }

        var phase = pole + (Frequency * at.LogTau) + (Linear?.At(at.Size) ?? 0);
        if (Quadratic is null)
        {
            return phase;
        }

        var square = (DoubleDouble)at.Size * at.Size;
        var ofLow = square.Low == 0 ? 0 : Quadratic.At(Math.Abs(square.Low)) * Math.Sign(square.Low);
        return phase + Quadratic.At(square.High) + ofLow;
    }
}

/// <summary>2^Scale · Growth · ln^LogPower τ · Σ (Cosine[k] cos φ + Sine[k] sin φ) u^(Stride k).</summary>
/// <param name="Growth">Relative to that of the whole tail.</param>
/// <param name="Phase">φ, or null if it is 0.</param>
/// <param name="LogPower">The power of the logarithm.</param>
/// <param name="Scale">Keeps the coefficients within the range of a double.</param>
/// <param name="Stride">The series is one in this power of u.</param>
/// <param name="Cosine">The amplitude of the cosine.</param>
/// <param name="Sine">The amplitude of the sine.</param>
internal sealed record TailTerm(
    TailGrowth Growth,
    TailPhase? Phase,
    int LogPower,
    int Scale,
    int Stride,
    DoubleDouble[] Cosine,
    DoubleDouble[] Sine
)
{
    /// <summary>The term. Where its phase is not known, it has only a size, and the value 0.</summary>
    public Sample SampleAt(in TailArgument at, out bool isKnown)
    {
        var factor = Growth.At(at, out int exponent);
        for (int j = 0; j < LogPower; j++)
        {
            factor *= at.LogTau;
        }

        var u = at.Power(Stride);
        var cosine = Sample.Horner(Cosine, u, Scale + exponent);
        isKnown = true;
        if (Phase is null)
        {
            return cosine.Times(factor);
        }

        var sine = Sample.Horner(Sine, u, Scale + exponent);
        var phase = Phase.At(at);
        isKnown = phase is not null;
        var (sin, cos) = phase is { } angle ? DoubleDoubleMath.SinCos(angle) : default;
        var wave = new Sample((cosine.Value * cos) + (sine.Value * sin), cosine.Size + sine.Size, cosine.Exponent);
        return wave.Times(factor);
    }
}
