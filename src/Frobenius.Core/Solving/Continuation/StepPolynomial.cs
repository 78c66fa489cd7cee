using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A function on a Taylor step, as 2^Exponent · Σ Coefficients[k] uᵏ, where u runs from 0 to 1 along the step.</summary>
/// <param name="Origin">The start of the step.</param>
/// <param name="Log2Length">About log₂ of its length.</param>
/// <param name="InverseLength">2^Log2Length over its length, with a sign.</param>
/// <param name="Coefficients">The terms.</param>
/// <param name="Exponent">Keeps them within the range of a double.</param>
/// <param name="LocalScale">The local scale in the same units. The terms are known only relative to it.</param>
internal sealed record StepPolynomial(
    DoubleDouble Origin,
    int Log2Length,
    DoubleDouble InverseLength,
    DoubleDouble[] Coefficients,
    int Exponent,
    double LocalScale
)
{
    /// <summary>The u of an x.</summary>
    [MethodImpl(Jit.Hot)]
    public DoubleDouble Position(DoubleDouble x) =>
        DoubleDouble.Difference(x, Origin).Scaled(-Log2Length) * InverseLength;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sample SampleAt(DoubleDouble u)
    {
        var sample = Sample.Horner(Coefficients, u, Exponent);
        return sample with { Size = sample.Size + LocalScale };
    }
}
