using Frobenius.Core.Direct.Running;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Tabulating;

/// <summary>A function on one step of a <see cref="TaylorMarch{T}"/>.</summary>
internal sealed class StepElement(double start, double end, StepPolynomial polynomial, RoughEquation equation)
    : FunctionElement(start, end)
{
    /// <summary>A sample must be good to 80 bits of its size.</summary>
    public const int GoodBits = 82;

    public override bool MayLeaveRange => Math.Abs(polynomial.Exponent) > Doubles.Bias;

    public override StepPolynomial Polynomial => polynomial;

    /// <summary>Takes a step, and returns a derivative on it. The result is null if that has too few good bits.</summary>
    public static StepElement? Take(
        TaylorMarch<Pair> march,
        double target,
        int derivative,
        Effort effort,
        RoughEquation equation
    )
    {
        double start = march.X;
        var errorAtStart = march[derivative].Error;
        double end = equation.StepEnd(start, target);
        if (double.IsNaN(end) || !march.Step(end, effort))
        {
            return null;
        }

        var (terms, exponent) = march.LastSeries(derivative);
        double scale = Math.Abs(terms[0].Rounded) + Math.Abs(terms[1].Rounded);
        double error = (errorAtStart + march[derivative].Error).Scaled(GoodBits - exponent).Bound;
        if (!(error <= scale))
        {
            return null;
        }

        double negligible = Doubles.Scale(scale, -GoodBits - 2);
        var coefficients = new DoubleDouble[
            Array.FindLastIndex(terms, term => Math.Abs(term.Rounded) > negligible) + 1
        ];
        for (int k = 0; k < coefficients.Length; k++)
        {
            coefficients[k] = terms[k].Value;
        }

        var length = DoubleDouble.Sum(march.X, -start);
        int log2Length = Doubles.Exponent(length.High);
        var polynomial = new StepPolynomial(
            start,
            log2Length,
            1 / length.Scaled(-log2Length),
            coefficients,
            exponent,
            scale
        );
        return new(start, march.X, polynomial, equation);
    }

    public override Sample SampleAt(DoubleDouble x) => polynomial.SampleAt(polynomial.Position(x));

    public override double LengthAt(DoubleDouble x) => equation.LengthAt(x.High);
}
