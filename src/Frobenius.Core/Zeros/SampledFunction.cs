using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>Values in multiprecision from Low to High, or null where there are none.</summary>
/// <param name="Low">The lowest x.</param>
/// <param name="High">The highest.</param>
/// <param name="Bits">Their good bits, relative to the size of a <see cref="Sample"/> there.</param>
/// <param name="At">The value at an x.</param>
internal sealed record PreciseValues(double Low, double High, int Bits, Func<BigFloat, BigFloat?> At);

/// <summary>What a search knows of a function on one stretch.</summary>
/// <param name="At">A sample in pairs of doubles.</param>
/// <param name="GoodBits">Its good bits, relative to its size.</param>
/// <param name="Precise">Costly values about some x, for the few zeros that the samples leave in doubt.</param>
internal sealed record SampledFunction(
    Func<double, Sample> At,
    int GoodBits,
    Func<double, double, PreciseValues?> Precise
)
{
    /// <summary>log₂ of the size below which the samples were not checked, and may be noise.</summary>
    public int Floor { get; init; } = Doubles.ZeroMagnitude;

    /// <summary>Whether one solution outgrows another there, so that a change of sign below the floor is that of an error.</summary>
    public Func<bool> ErrorsGrow { get; init; } = () => false;
}
