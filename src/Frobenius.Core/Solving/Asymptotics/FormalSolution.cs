using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>exp(Exponential(1/τ)) · τʳ Σ a[k, j] τᵏ lnʲτ. Unless the point is regular, the series mostly diverges.</summary>
/// <param name="Exponential">A polynomial in 1/τ without a constant term.</param>
/// <param name="Series">r and the a[k, j].</param>
internal sealed record FormalSolution(Polynomial Exponential, FrobeniusSolution Series)
{
    public bool IsReal => Series.Exponent.IsReal && Exponential.Coefficients.All(c => c.IsReal);

    /// <summary>Whether it is the second of a conjugate pair: its leading imaginary part is negative.</summary>
    public bool IsLower =>
        (Exponential.Im() is { IsZero: false } phase ? phase.Leading.Sign : Series.Exponent.Im.Sign) < 0;

    public bool StartsWithConstant => Exponential.IsZero && Series.Exponent.IsZero && Series.LogPower == 0;

    /// <summary>Positive if |a| outgrows |b| as τ goes to 0, and 0 if they grow alike.</summary>
    public static int CompareGrowth(FormalSolution a, FormalSolution b)
    {
        int[] keys =
        [
            (a.Exponential - b.Exponential).Trend(),
            (b.Series.Exponent.Re - a.Series.Exponent.Re).Sign,
            a.Series.LogPower - b.Series.LogPower,
        ];
        return keys.FirstOrDefault(key => key != 0);
    }
}
