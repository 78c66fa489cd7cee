using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>From an expansion point to the next one, or to an ordinary end.</summary>
/// <param name="Start">The point where it starts.</param>
/// <param name="Target">The node of the next point, or the ordinary end.</param>
/// <param name="End">The next point, if there is one.</param>
internal sealed record PathSection(ExpansionPoint Start, BigFloat Target, ExpansionPoint? End)
{
    /// <summary>No leap pays for itself on this few steps.</summary>
    private const int FewSteps = 64;

    /// <summary>The Taylor steps from the node of the start to the target. Of a long section, only a sample.</summary>
    public IReadOnlyList<TaylorStep> Steps { get; init; } = [];

    /// <summary>Whether there are too many steps to list, so that only leaps can cross it.</summary>
    public bool IsLong { get; init; }

    /// <summary>Whether multiprecision crosses it by leaps. Those need coefficients whose series are short.</summary>
    public bool TakesLeaps => Start.Basis.Exact.Equation is RationalEquation && (IsLong || Steps.Count > FewSteps);

    /// <summary>The irregular end whose node is the target, if there is one.</summary>
    public AsymptoticEnd? Tail { get; init; }

    /// <summary>A step on from an ordinary end, whose series gives the derivatives there.</summary>
    public TaylorStep? StepBeyond { get; init; }

    /// <summary>Whether a step may divide out a <see cref="Drift"/>. A default interval ends where plain steps do.</summary>
    public bool MayDrift { get; init; }

    /// <summary>The step from x towards another place of the section.</summary>
    public TaylorStep StepAt(BigFloat x, BigFloat towards) =>
        new(Start.Basis.Exact.Equation, x, towards, Log2LongestStep(x, towards), MayDrift);

    /// <summary>log₂ of the length of a plain step from x, but no more than that of the section.</summary>
    public double Log2StepAt(BigFloat x)
    {
        var whole = Target - Start.Node;
        var plain = new TaylorStep(Start.Basis.Exact.Equation, x, x + whole, Log2LongestStep(x, x + whole));
        return Math.Min(plain.Log2SafeLength, whole.Log2);
    }

    /// <summary>A long step would blur a zero of high order at either point.</summary>
    private double Log2LongestStep(BigFloat x, BigFloat towards)
    {
        const int RoughBits = 32;
        bool leadsBack = (towards - x).Sign != (Target - Start.Node).Sign;
        double fromStart = Start.Point.IsInfinite
            ? x.Log2 - 1
            : Start.Distance(x, RoughBits).Log2 - (leadsBack ? 3 : 0);
        bool endsAtWaypoint = End is { Point.IsInfinite: false, Basis.Exact.IsOrdinary: true };
        return endsAtWaypoint ? Math.Min(fromStart, End!.Distance(x, RoughBits).Log2 - 3) : fromStart;
    }
}
