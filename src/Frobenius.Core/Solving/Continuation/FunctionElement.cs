using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A function element, in the sense of Weierstrass: a series, with the stretch of the real axis on which it gives the
/// function to far more than double precision.
/// </summary>
internal abstract class FunctionElement(DoubleDouble oneEnd, DoubleDouble otherEnd)
{
    public DoubleDouble Low { get; } = oneEnd.IsBelow(otherEnd) ? oneEnd : otherEnd;

    public DoubleDouble High { get; } = oneEnd.IsBelow(otherEnd) ? otherEnd : oneEnd;

    public double Width => High.High - Low.High + (High.Low - Low.Low);

    /// <summary>Whether the function may be out of the range of a double on much of the stretch.</summary>
    public virtual bool MayLeaveRange => true;

    /// <summary>The function as a plain polynomial, if it is one.</summary>
    public virtual StepPolynomial? Polynomial => null;

    public abstract Sample SampleAt(DoubleDouble x);

    /// <summary>The length on which the equation lets its solutions change, or less.</summary>
    public abstract double LengthAt(DoubleDouble x);
}
