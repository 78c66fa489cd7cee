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
    private readonly StepPolynomial polynomial;

    /// <summary>The exponent of the drift as a polynomial in u, or null if there is none.</summary>
    private readonly DoubleDouble[]? drift;

    private TaylorElement(TaylorStep step, PairFloat[] terms, int leading)
        : base(step.Origin.ToDoubleDouble(), step.End.ToDoubleDouble())
    {
        this.step = step;
        drift = step.Drift is null
            ? null
            : Array.ConvertAll(InStepVariable(step.Drift.Exponent, step), c => c.ToDoubleDouble());
        var origin = step.Length.Sign > 0 ? Low : High;
        int log2Length = step.Length.Magnitude;
        var inverseLength = 1 / step.Length.Scaled(-log2Length).ToDoubleDouble();

        int scale = LargestMagnitude(terms, Math.Min(leading, terms.Length));
        int exponent = LargestMagnitude(terms, terms.Length);
        double localScale = scale == BigFloat.ZeroMagnitude ? 0 : Doubles.PowerOfTwo(scale - exponent);

        int negligible = Math.Max(scale, exponent - WidestRange) - KeptBits;
        int count = terms.Length;
        while (count > 1 && terms[count - 1].Magnitude < negligible)
        {
            count--;
        }

        var coefficients = new DoubleDouble[count];
        for (int k = 0; k < count; k++)
        {
            coefficients[k] = terms[k].ToDoubleDouble(exponent);
        }

        polynomial = new(origin, log2Length, inverseLength, coefficients, exponent, localScale);
    }

    public override bool MayLeaveRange => drift is not null || Math.Abs(polynomial.Exponent) > Doubles.Bias;

    public override StepPolynomial? Polynomial => drift is null ? polynomial : null;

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

        // (u exp Q)′ = (u′ + Q′ u) exp Q.
        var rate = step.Drift is null ? [] : InStepVariable(step.Drift.Rate, step);
        Array.Resize(ref derivatives, derivatives.Length + rate.Length);
        for (int m = 0; m < rate.Length; m++)
        {
            for (int k = 0; k < values.Length; k++)
            {
                derivatives[m + k] += rate[m] * values[k];
            }
        }

        return (new(step, values, leading), new(step, derivatives, leading));
    }

    [MethodImpl(Jit.Hot)]
    public override Sample SampleAt(DoubleDouble x)
    {
        var u = polynomial.Position(x);
        var sample = polynomial.SampleAt(u);
        if (drift is null)
        {
            return sample;
        }

        var factor = DoubleDoubleMath.Exp(Sample.Horner(drift, u, 0).Value, out int power);
        return sample.Times(factor) with { Exponent = sample.Exponent + power };
    }

    public override double LengthAt(DoubleDouble x) => step.RelativeLength(polynomial.Position(x).High) * Width;

    /// <summary>A polynomial in x − origin as one in u.</summary>
    private static PairFloat[] InStepVariable(BigFloat[] polynomial, TaylorStep step)
    {
        var terms = new PairFloat[polynomial.Length];
        BigFloat power = 1;
        for (int m = 0; m < terms.Length; m++)
        {
            terms[m] = (polynomial[m] * power).ToPair();
            power *= step.Length;
        }

        return terms;
    }

    private static int LargestMagnitude(PairFloat[] terms, int count)
    {
        int largest = BigFloat.ZeroMagnitude;
        for (int k = 0; k < count; k++)
        {
            largest = Math.Max(largest, terms[k].Magnitude);
        }

        return largest;
    }
}
