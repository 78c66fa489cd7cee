using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A function on one Taylor step, rounded to pairs of doubles so that it is quick to sample.</summary>
internal sealed class TaylorElement : FunctionElement
{
    /// <summary>Terms below 2^-84 of the first ones are dropped.</summary>
    private const int KeptBits = 84;

    /// <summary>First terms are taken to be at least 2^-800 of the largest, so that no kept one underflows.</summary>
    private const int WidestRange = 800;

    private readonly TaylorStep step;
    private readonly DoubleDouble origin;
    private readonly int log2Length;

    /// <summary>2^log2Length over the length of the step.</summary>
    private readonly DoubleDouble inverseLength;

    /// <summary>The terms in u, in units of 2^exponent.</summary>
    private readonly DoubleDouble[] coefficients;

    private readonly int exponent;

    /// <summary>The local scale in the same units. The terms are known only relative to it.</summary>
    private readonly double localScale;

    private TaylorElement(TaylorStep step, PairFloat[] terms, int leading)
        : base(step.Origin.ToDoubleDouble(), step.End.ToDoubleDouble())
    {
        this.step = step;
        origin = step.Length.Sign > 0 ? Low : High;
        log2Length = step.Length.Magnitude;
        inverseLength = 1 / step.Length.Scaled(-log2Length).ToDoubleDouble();

        int scale = LargestMagnitude(terms, Math.Min(leading, terms.Length));
        exponent = LargestMagnitude(terms, terms.Length);
        localScale = scale == BigFloat.ZeroMagnitude ? 0 : Doubles.PowerOfTwo(scale - exponent);

        int negligible = Math.Max(scale, exponent - WidestRange) - KeptBits;
        int count = terms.Length;
        while (count > 1 && terms[count - 1].Magnitude < negligible)
        {
            count--;
        }

        coefficients = new DoubleDouble[count];
        for (int k = 0; k < count; k++)
        {
            coefficients[k] = terms[k].ToDoubleDouble(exponent);
        }
    }

    public override bool MayLeaveRange => Math.Abs(exponent) > Doubles.Bias;

    /// <summary>The elements of a function and of its derivative.</summary>
    /// <param name="step">The step.</param>
    /// <param name="terms">The coefficients in u.</param>
    /// <param name="leading">How many first terms make up the local scale, against which all were checked.</param>
    public static (TaylorElement Values, TaylorElement Derivatives) Of<T>(TaylorStep step, T[] terms, int leading)
        where T : struct, IReal<T>
    {
        var values = terms as PairFloat[] ?? Array.ConvertAll(terms, term => term.ToPair());
        var derivatives = new PairFloat[terms.Length - 1];
        var inverse = Real.One<PairFloat>(PairFloat.Wide) / step.Length.ToPair();
        for (int k = 1; k < values.Length; k++)
        {
            derivatives[k - 1] = values[k] * k * inverse;
        }

        return (new(step, values, leading), new(step, derivatives, leading));
    }

    [MethodImpl(Jit.Hot)]
    public override Sample SampleAt(DoubleDouble x)
    {
        var sample = Sample.Horner(coefficients, Position(x), exponent);
        return sample with { Size = sample.Size + localScale };
    }

    public override double LengthAt(DoubleDouble x) => step.RelativeLength(Position(x).High) * Width;

    private static int LargestMagnitude(PairFloat[] terms, int count)
    {
        int largest = BigFloat.ZeroMagnitude;
        for (int k = 0; k < count; k++)
        {
            largest = Math.Max(largest, terms[k].Magnitude);
        }

        return largest;
    }

    /// <summary>The u of an x.</summary>
    [MethodImpl(Jit.Hot)]
    private DoubleDouble Position(DoubleDouble x) =>
        DoubleDouble.Difference(x, origin).Scaled(-log2Length) * inverseLength;
}
