using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A stretch on which a function is constant to all its bits, or so far out of range that it might be.</summary>
/// <param name="low">The lower end.</param>
/// <param name="high">The upper end.</param>
/// <param name="value">The constant.</param>
/// <param name="localLength">The least local length on the stretch.</param>
internal sealed class ConstantElement(DoubleDouble low, DoubleDouble high, PairFloat value, double localLength)
    : FunctionElement(low, high)
{
    /// <summary>log₂ of sizes so far beyond those of doubles that no piece reaches from them into range.</summary>
    public const int Overflow = 1100;
    public const int Underflow = -1140;

    public override Sample SampleAt(DoubleDouble x) =>
        value.IsZero ? Sample.Zero : new(value.ToDoubleDouble(value.Magnitude), 1, value.Magnitude);

    public override double LengthAt(DoubleDouble x) => localLength;
}
