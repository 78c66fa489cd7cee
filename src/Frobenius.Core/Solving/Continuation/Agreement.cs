using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// When two runs at different precisions give the same result. The coarse run's error is then below the bound, and the
/// fine run's is smaller by the difference in precision.
/// </summary>
/// <param name="Bits">How many bits must agree.</param>
/// <param name="Floor">log₂ of the size below which a function counts as zero.</param>
internal sealed record Agreement(int Bits, int Floor)
{
    /// <summary>How many more bits the fine run has in multiprecision.</summary>
    public const int Margin = 64;

    /// <summary>For tables: 92 good bits, and no interest in what underflows.</summary>
    public static Agreement ForTables { get; } = new(28, Doubles.MinExponent - 100);

    /// <summary>For tables from pairs of doubles, whose margin is 51 bits: 83 good bits, where fitting relies on 80.</summary>
    public static Agreement ForPairs { get; } = ForTables with { Bits = 32 };

    /// <summary>Compares y and y′, each against its own local scale, from jets whose k-th entry is about hᵏ y⁽ᵏ⁾.</summary>
    public bool Holds<T>(T[] coarse, T[] fine, int order, int log2Step)
        where T : struct, IReal<T>
    {
        bool HoldsFor(int derivative)
        {
            int error = BigFloat.ZeroMagnitude,
                scale = BigFloat.ZeroMagnitude;
            for (int k = derivative; k < derivative + Math.Max(order, 2); k++)
            {
                (error, scale) = (Math.Max(error, (coarse[k] - fine[k]).Magnitude), Math.Max(scale, fine[k].Magnitude));
            }

            return error == BigFloat.ZeroMagnitude
                || error < scale - Bits
                || error - (derivative * log2Step) < Floor - Bits;
        }

        return HoldsFor(0) && HoldsFor(1);
    }

    /// <summary>The value of a quantity that may be zero: itself if the runs agree, zero if it shrank like rounding noise, or else null.</summary>
    public T? Settle<T>(T coarse, T fine)
        where T : struct, IReal<T> =>
        (coarse - fine).Magnitude < fine.Magnitude - Bits ? fine
        : fine.IsZero || fine.Magnitude < coarse.Magnitude - (Margin / 2) ? default(T)
        : null;
}
