using Frobenius.Core.Analysis;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius;

/// <summary>
/// One series |t|ʳ · Σ a[k, j] |t|^(k · Step) lnʲ|t| of the particular solution on one side of the point, where t = x − At, or
/// 1/x at infinity. The solution is the real part of the sum of its series.
/// </summary>
public sealed class ForcedSeries
{
    private readonly AdaptivePrecision precision;
    private readonly int side;
    private readonly int index;
    private readonly Number step;

    internal ForcedSeries(AdaptivePrecision precision, int side, int index)
    {
        this.precision = precision;
        this.side = side;
        this.index = index;
        var series = precision.Read(numeric => numeric.ParticularOn(side)!);
        step = new Fraction(1, series.Variable.Ramification);
        Step = new(step);
        Exponent = new(Converged(part => part.Exponent) * step);
        HasLogarithm = precision.Read(numeric =>
            LogSeries.Of(numeric.ParticularOn(side)!.Parts[index], series.Variable).HasLogarithm
        );
    }

    /// <summary>The lowest power r of |t|.</summary>
    public PreciseNumber Exponent { get; }

    /// <summary>The step from one power to the next. It is 1 unless the right side needs a finer one, as exp(√x) does.</summary>
    public PreciseNumber Step { get; }

    /// <summary>Whether any term has a logarithm, from the right side or from a resonance with an exponent.</summary>
    public bool HasLogarithm { get; }

    /// <summary>The coefficient a[k, logPower].</summary>
    /// <param name="k">The number of steps from the exponent.</param>
    /// <param name="logPower">The power of the logarithm, which may reach or pass the order of the equation.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is negative.</exception>
    /// <exception cref="OdeException">The coefficient takes more arithmetic than the limit allows.</exception>
    public PreciseNumber Coefficient(int k, int logPower = 0)
    {
        SeriesCoefficients.CheckIndices(k, logPower);

        // The engine's series is in |t|^Step, whose logarithm is Step · ln|t|.
        var coefficient = Converged(part => part.Coefficient(k, logPower));
        return new(coefficient.IsZero ? coefficient : coefficient * step.Pow(logPower));
    }

    private Number Converged(Func<FrobeniusSolution, Number> read) => precision.ConvergedParticular(side, index, read);
}
