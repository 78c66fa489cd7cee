using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// When two integrations at different precisions give the same result. The coarse one's error is then below the bound,
/// and the fine one's is smaller by the difference in precision.
/// </summary>
/// <param name="Bits">How many bits must agree.</param>
/// <param name="Floor">log₂ of the size below which a function counts as zero.</param>
internal sealed record Agreement(int Bits, int Floor)
{
    /// <summary>How many more bits the fine integration has in multiprecision.</summary>
    public const int Margin = 64;

    /// <summary>For tables: 92 good bits, and no interest in what underflows.</summary>
    public static Agreement ForTables { get; } = new(28, Doubles.MinExponent - 100);

    /// <summary>
    /// For tables from pairs of doubles, whose margin is 51 bits: 83 good bits, where fitting relies on 80.
    /// </summary>
    public static Agreement ForPairs { get; } = ForTables with { Bits = 32 };

    /// <summary>For checkpoints from which pairs of doubles set out: as many bits as the coarse pair has.</summary>
    public static Agreement ForLeaps { get; } = ForTables with { Bits = 52 };

    /// <summary>How many more bits must agree, except in a tail.</summary>
    public int Surplus { get; private init; }

    private int AllBits => Bits + Surplus;

    /// <summary>The same for <see cref="PreciseElement"/>s with this many good bits.</summary>
    public Agreement WithGoodBits(int goodBits)
    {
        // The comparison is at the start of a step, and the error may grow along it.
        const int SpareBits = 12;
        return this with { Surplus = goodBits + SpareBits - Margin - Bits };
    }

    /// <summary>
    /// Compares y and y′, each against its own local scale, from jets whose entry k is about hᵏ y⁽ᵏ⁾.
    /// </summary>
    public bool Holds<T>(T[] coarse, T[] fine, int order, int log2Step)
        where T : struct, IReal<T> =>
        HoldsFor(derivative: 0, coarse, fine, order, log2Step)
        && HoldsFor(derivative: 1, coarse, fine, order, log2Step);

    /// <summary>
    /// The value of a quantity that may be zero: itself if the two agree, zero if it shrank like rounding noise, and
    /// null if that cannot be told.
    /// </summary>
    public T? Settle<T>(T coarse, T fine)
        where T : struct, IReal<T>
    {
        if ((coarse - fine).Magnitude < fine.Magnitude - AllBits)
        {
            return fine;
        }

        bool isNoise = fine.IsZero || fine.Magnitude < coarse.Magnitude - (Margin / 2);
        return isNoise ? default(T) : null;
    }

    private bool HoldsFor<T>(int derivative, T[] coarse, T[] fine, int order, int log2Step)
        where T : struct, IReal<T>
    {
        int error = BigFloat.ZeroMagnitude;
        int scale = BigFloat.ZeroMagnitude;
        for (int k = derivative; k < derivative + Math.Max(order, 2); k++)
        {
            error = Math.Max(error, (coarse[k] - fine[k]).Magnitude);
            scale = Math.Max(scale, fine[k].Magnitude);
        }

        bool underflows = error - (derivative * log2Step) < Floor - Bits;
        return error == BigFloat.ZeroMagnitude || error < scale - AllBits || underflows;
    }
}
