using Frobenius.Core.Analysis;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius;

/// <summary>
/// One solution P(t) · Σ a[k, j] tᵏ lnʲ|t|, where t = x − At, or 1/x at infinity. P(t) is tʳ if the exponent r is an
/// integer, and |t|ʳ otherwise.
/// </summary>
public sealed class SeriesSolution
{
    private readonly AdaptivePrecision precision;
    private readonly int index;
    private readonly int order;
    private readonly Lazy<int?> degree;

    internal SeriesSolution(AdaptivePrecision precision, int index, int order)
    {
        this.precision = precision;
        this.index = index;
        this.order = order;
        Exponent = new(precision.Converged(basis => basis.Solutions[index].Exponent));
        HasLogarithm = Read(solution => solution.HighestLogPower > 0);
        degree = new(() => Read(solution => solution.Degree(Limits.Terms)));
    }

    /// <summary>The root r of the indicial polynomial that heads the solution.</summary>
    public PreciseNumber Exponent { get; }

    /// <summary>Whether any term has a logarithm.</summary>
    public bool HasLogarithm { get; }

    /// <summary>Whether the series has a last term, at k ≤ 10,000.</summary>
    public bool Terminates => degree.Value is not null;

    /// <summary>The coefficient a[k, logPower].</summary>
    /// <param name="k">The power of t, counted from the exponent.</param>
    /// <param name="logPower">The power of the logarithm, below the order of the equation.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is negative, or the log power is too high.</exception>
    /// <exception cref="OdeException">The coefficient takes more arithmetic than the limit allows.</exception>
    public PreciseNumber Coefficient(int k, int logPower = 0)
    {
        SeriesCoefficients.CheckIndices(k, logPower, order);
        if (k > Limits.Terms && Terminates)
        {
            return new(0);
        }

        Number Find(FrobeniusBasis basis) =>
            SeriesCoefficients.InRuns(basis.Equation, basis.Solutions[index], k, logPower);
        return new(precision.Converged(Find));
    }

    private T Read<T>(Func<FrobeniusSolution, T> read) =>
        precision.Read(numeric => read(numeric.Basis!.Solutions[index]));
}
