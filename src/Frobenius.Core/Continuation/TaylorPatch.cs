using System.Runtime.CompilerServices;
using Frobenius.Core.Evaluation;
using Frobenius.Core.Numbers;

namespace Frobenius.Core.Continuation;

/// <summary>A function on one step, rounded to pairs of doubles so that it is quick to sample.</summary>
internal sealed class TaylorPatch : Patch
{
    /// <summary>Terms below 2^-84 of the first ones are dropped.</summary>
    private const int KeptBits = 84;

    private readonly Step step;
    private readonly DoubleDouble origin;
    private readonly DoubleDouble inverseLength;
    private readonly DoubleDouble[] coefficients;
    private readonly int log2Length;
    private readonly int exponent;
    private readonly double floor;

    /// <param name="step">The step.</param>
    /// <param name="terms">The coefficients in u.</param>
    /// <param name="leading">How many first terms make up the local scale, against which the terms were checked.</param>
    public TaylorPatch(Step step, IReadOnlyList<BigFloat> terms, int leading)
        : base(step.Origin, step.End)
    {
        (this.step, origin, log2Length) = (step, step.Origin.ToDoubleDouble(), step.Length.Magnitude);
        inverseLength = 1 / step.Length.Scaled(-log2Length).ToDoubleDouble();
        exponent = terms.Max(term => term.Magnitude);
        int scale = terms.Take(leading).Max(term => term.Magnitude), count = terms.Count;
        while (count > 1 && terms[count - 1].Magnitude < Math.Max(scale, exponent - 800) - KeptBits)
        {
            count--;
        }

        coefficients = [.. terms.Take(count).Select(term => term.Scaled(-exponent).ToDoubleDouble())];
        floor = scale == BigFloat.ZeroMagnitude ? 0 : Doubles.PowerOfTwo(scale - exponent);
    }

    [MethodImpl(Jit.Hot)]
    public override Sample SampleAt(DoubleDouble x)
    {
        var sample = Sample.Horner(coefficients, Position(x), exponent);
        return sample with { Size = sample.Size + floor };
    }

    public override double LengthAt(DoubleDouble x) => step.RelativeLength(Position(x).High) * Width;

    [MethodImpl(Jit.Hot)]
    private DoubleDouble Position(DoubleDouble x) => DoubleDouble.Difference(x, origin).Scaled(-log2Length) * inverseLength;
}
