using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A stretch of the real axis on which one series gives a function to far more than double precision.</summary>
internal abstract class Patch
{
    protected Patch(DoubleDouble a, DoubleDouble b) => (Low, High) = a.IsBelow(b) ? (a, b) : (b, a);

    protected Patch(BigFloat a, BigFloat b)
        : this(a.ToDoubleDouble(), b.ToDoubleDouble()) { }

    public DoubleDouble Low { get; }

    public DoubleDouble High { get; }

    public double Width => High.High - Low.High + (High.Low - Low.Low);

    public abstract Sample SampleAt(DoubleDouble x);

    /// <summary>The length on which the equation lets its solutions change, or less.</summary>
    public abstract double LengthAt(DoubleDouble x);
}
