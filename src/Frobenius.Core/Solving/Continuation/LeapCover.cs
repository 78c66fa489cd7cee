using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// Covers the part of a leap that lies in the interval with function elements. A stretch on which the solution is out
/// of range, or changes slowly, gets one element. Elsewhere Taylor steps in pairs of doubles set out from both ends, of
/// which mostly one is stable. What they leave is halved at a new checkpoint.
/// </summary>
/// <param name="from">The lower end of the interval.</param>
/// <param name="to">Its upper end.</param>
/// <param name="elements">Gets the elements.</param>
internal sealed class LeapCover<T>(double from, double to, ElementLists elements)
    where T : struct, IReal<T>
{
    /// <summary>Whether the leap from a start to a landing is precise enough to be covered.</summary>
    public bool Add(CheckedLeap<T> leap, BigFloat start, Checkpoint<T> landing)
    {
        var (low, high) = (landing.X - start).Sign > 0 ? (start, landing.X) : (landing.X, start);
        low = low.ToDouble() < from ? BigFloat.Of(from) : low;
        high = high.ToDouble() > to ? BigFloat.Of(to) : high;
        if (!IsBelow(low, high))
        {
            return true;
        }

        if (leap is CheckedLeap<BigFloat> { Agreement.Surplus: > 0 } precise)
        {
            var values = new PreciseSteps(precise, low, high);
            elements.Precise.Add(new(low.ToDouble(), high.ToDouble(), values.Derivatives));
        }

        Checkpoint<T>? At(BigFloat x) => (x - landing.X).IsZero ? landing : leap.At(x);
        return At(low) is { } left
            && At(high) is { } right
            && Cover(new(leap, left.InPairs(), right.InPairs()), low, high);
    }

    private static bool IsBelow(BigFloat a, BigFloat b) => (b - a).Sign > 0;

    /// <summary>A short binary number near the middle.</summary>
    private static BigFloat Middle(BigFloat low, BigFloat high) =>
        (low + high).Scaled(-1).ToMultiple((high - low).Magnitude - 5, direction: -1);

    /// <summary>Covers the part from low to high of a stretch. Steps have come from an end that it does not reach.</summary>
    private bool Cover(Stretch<T> stretch, BigFloat low, BigFloat high)
    {
        if (!IsBelow(low, high))
        {
            return true;
        }

        if (stretch.SingleElements(low, high) is { } single)
        {
            elements.Add(single);
            return true;
        }

        // If not even one step can be taken, the checkpoint is not precise enough.
        var (leap, left, right) = stretch;
        if (!IsBelow(left.X, low))
        {
            return MarchFrom(left, high, leap) is { } rightwards
                && Cover(stretch with { Left = rightwards.Last }, rightwards.End, high);
        }

        if (!IsBelow(high, right.X))
        {
            return MarchFrom(right, low, leap) is { } leftwards
                && Cover(stretch with { Right = leftwards.Last }, low, leftwards.End);
        }

        return leap.At(Middle(low, high))?.InPairs() is { } middle
            && Cover(stretch with { Right = middle }, low, middle.X)
            && Cover(stretch with { Left = middle }, middle.X, high);
    }

    private March? MarchFrom(Checkpoint<PairFloat> start, BigFloat target, CheckedLeap<T> leap)
    {
        var march = March.InPairs(start, target, leap.Section, elements);
        bool isDriftToBlame = march is null && leap.Section.StepAt(start.X, target).Drift is not null;
        return isDriftToBlame && leap.At(start.X) is { } precise
            ? March.Precisely(precise, target, leap.Section, elements)
            : march;
    }
}
