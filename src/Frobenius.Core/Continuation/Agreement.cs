using Frobenius.Core.Numbers;

namespace Frobenius.Core.Continuation;

/// <summary>
/// When two runs at different precisions give the same result. The coarse run's error is then below the bound, and the
/// fine run's is smaller by the difference in precision.
/// </summary>
/// <param name="Bits">How many bits must agree.</param>
/// <param name="Floor">log₂ of the size below which a function counts as zero.</param>
internal sealed record Agreement(int Bits, int Floor)
{
    /// <summary>How many more bits the fine run has.</summary>
    public const int Margin = 64;

    /// <summary>For tables: 92 good bits, and no interest in what underflows.</summary>
    public static Agreement ForTables { get; } = new(28, Doubles.MinExponent - 100);

    /// <summary>Compares y and y′, each against its own local scale, from jets whose k-th entry is about hᵏ y⁽ᵏ⁾.</summary>
    public bool Holds(IReadOnlyList<BigFloat> coarse, IReadOnlyList<BigFloat> fine, int order, int log2Step) => Enumerable.Range(0, 2).All(derivative =>
    {
        var entries = Enumerable.Range(derivative, Math.Max(order, 2)).ToList();
        int error = entries.Max(k => (coarse[k] - fine[k]).Magnitude);
        return error == BigFloat.ZeroMagnitude || error < entries.Max(k => fine[k].Magnitude) - Bits || error - (derivative * log2Step) < Floor - Bits;
    });

    /// <summary>The value of a quantity that may be zero: itself if the runs agree, zero if it shrank like rounding noise, or else null.</summary>
    public BigFloat? Settle(BigFloat coarse, BigFloat fine) =>
        (coarse - fine).Magnitude < fine.Magnitude - Bits ? fine
        : fine.IsZero || fine.Magnitude < coarse.Magnitude - (Margin / 2) ? default(BigFloat)
        : null;
}
