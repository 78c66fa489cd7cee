using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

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

    private TaylorPatch(Step step, PairFloat[] terms, int leading)
        : base(step.Origin, step.End)
    {
        (this.step, origin, log2Length) = (step, step.Length.Sign > 0 ? Low : High, step.Length.Magnitude);
        inverseLength = 1 / step.Length.Scaled(-log2Length).ToDoubleDouble();
        int scale = exponent = BigFloat.ZeroMagnitude,
            count = terms.Length;
        for (int k = 0; k < count; k++)
        {
            exponent = Math.Max(exponent, terms[k].Magnitude);
            scale = k < leading ? exponent : scale;
        }

        while (count > 1 && terms[count - 1].Magnitude < Math.Max(scale, exponent - 800) - KeptBits)
        {
            count--;
        }

        coefficients = new DoubleDouble[count];
        for (int k = 0; k < count; k++)
        {
            coefficients[k] = terms[k].ToDoubleDouble(exponent);
        }

        floor = scale == BigFloat.ZeroMagnitude ? 0 : Doubles.PowerOfTwo(scale - exponent);
    }

    /// <summary>The patches of a function and of its derivative.</summary>
    /// <param name="step">The step.</param>
    /// <param name="terms">The coefficients in u.</param>
    /// <param name="leading">How many first terms make up the local scale, against which the terms were checked.</param>
    public static (TaylorPatch Values, TaylorPatch Slopes) Of<T>(Step step, T[] terms, int leading)
        where T : struct, IReal<T>
    {
        var (values, slopes) = (
            terms as PairFloat[] ?? Array.ConvertAll(terms, term => term.ToPair()),
            new PairFloat[terms.Length - 1]
        );
        var inverse = Real.One<PairFloat>(PairFloat.Wide) / step.Length.ToPair();
        for (int k = 1; k < values.Length; k++)
        {
            slopes[k - 1] = values[k] * k * inverse;
        }

        return (new(step, values, leading), new(step, slopes, leading));
    }

    [MethodImpl(Jit.Hot)]
    public override Sample SampleAt(DoubleDouble x)
    {
        var sample = Sample.Horner(coefficients, Position(x), exponent);
        return sample with { Size = sample.Size + floor };
    }

    public override double LengthAt(DoubleDouble x) => step.RelativeLength(Position(x).High) * Width;

    [MethodImpl(Jit.Hot)]
    private DoubleDouble Position(DoubleDouble x) =>
        DoubleDouble.Difference(x, origin).Scaled(-log2Length) * inverseLength;
}
