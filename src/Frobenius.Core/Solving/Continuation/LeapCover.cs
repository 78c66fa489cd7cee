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

        Checkpoint<T>? At(BigFloat x) => (x - landing.X).IsZero ? landing : leap.At(x);
        return At(low) is { } left && At(high) is { } right && Cover(new(leap, left, right), low, high);
    }

    private static bool IsBelow(BigFloat a, BigFloat b) => (b - a).Sign > 0;

    /// <summary>A short binary number near the middle.</summary>
    private static BigFloat Middle(BigFloat low, BigFloat high) =>
        (low + high).Scaled(-1).ToMultiple((high - low).Magnitude - 5, direction: -1);

    /// <summary>Covers the part from low to high of a stretch. Steps have come from an end that it does not reach.</summary>
    private bool Cover(Stretch<T> stretch, BigFloat low, BigFloat high)
    {
        if (stretch.SingleElements(low, high) is { } single)
        {
            elements.Add(single);
            return true;
        }

        var (leap, left, right) = stretch;
        if (!IsBelow(left.X, low) && !March(leap, left, high, out low))
        {
            return false;
        }

        if (IsBelow(low, high) && !IsBelow(high, right.X) && !March(leap, right, low, out high))
        {
            return false;
        }

        if (!IsBelow(low, high))
        {
            return true;
        }

        return leap.At(Middle(low, high)) is { } middle
            && Cover(new(leap, left, middle), low, middle.X)
            && Cover(new(leap, middle, right), middle.X, high);
    }

    /// <summary>False if not even one step can be taken, so that the checkpoint is not precise enough.</summary>
    private bool March(CheckedLeap<T> leap, Checkpoint<T> start, BigFloat target, out BigFloat reached)
    {
        PairFloat[] InPairs(T[] derivatives) => Array.ConvertAll(derivatives, value => value.ToPair());
        var checkpoint = new Checkpoint<PairFloat>(start.X, InPairs(start.Coarse), InPairs(start.Fine));
        reached = PairMarch.From(checkpoint, target, leap.Section, elements);
        return !(reached - start.X).IsZero;
    }
}
