using Frobenius.Core.Mathematics.Algebra;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// A function as τ goes to 0, up to exponentially smaller parts: exp(Exponential(1/τ)) times a Laurent series.
/// </summary>
/// <param name="Exponential">A real polynomial in 1/τ without a constant term.</param>
/// <param name="Series">The series, or null for a factor that has none, but is bounded by a power of τ.</param>
/// <param name="Obstacle">What that factor does, as in "oscillates for ever".</param>
internal sealed record Germ(Polynomial Exponential, Laurent? Series, string? Obstacle = null)
{
    /// <summary>1 if the function grows exponentially, −1 if it falls so, and otherwise 0.</summary>
    public int Trend => Exponential.IsZero ? 0 : Exponential.Leading.Sign;

    public static Germ Of(Laurent series) => new(new(), series);

    public static Germ WithoutSeries(string obstacle) => new(new(), null, obstacle);
}
