using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>How hard one attempt at a call tries.</summary>
/// <param name="Tolerance">The share of a sum that a series may leave out.</param>
/// <param name="Growth">
/// A solution changes by a factor of at most about e to this power on a step, and that much may cancel. Beyond 24, errors
/// could not be followed in plain doubles.
/// </param>
/// <param name="Patience">The Taylor steps after which the basis at an end is tried.</param>
/// <param name="MostSteps">The steps after which it gives up. They take about a second.</param>
/// <param name="IsThorough">Whether it looks for a series that ends, and settles for the local scale next to a zero.</param>
internal sealed record Effort(double Tolerance, double Growth, int Patience, int MostSteps, bool IsThorough)
{
    /// <summary>Enough for a solution that does not lose against the others on its way.</summary>
    public static Effort Quick { get; } =
        new(Doubles.PowerOfTwo(-68), Growth: 17, Patience: 6, MostSteps: 250_000, IsThorough: false);

    /// <summary>All that pairs of doubles can do.</summary>
    public static Effort Full { get; } = Using<Pair>() with { Growth = 8, Patience = 48, MostSteps = Quick.MostSteps };

    /// <summary>All the bits of a precision.</summary>
    public static Effort Using<T>()
        where T : struct, IMidpoint<T> =>
        new(default(T).Unit, Growth: 24, Patience: 24, MostSteps: 2000, IsThorough: true);
}
