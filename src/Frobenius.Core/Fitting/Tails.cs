using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>The tails of one function, and the part of the interval that they leave to pieces.</summary>
/// <param name="Zones">At most one for each end.</param>
/// <param name="Middle">What is left, which may be empty. It shares an end with each zone.</param>
internal sealed record Tails(IReadOnlyList<TailZone> Zones, Interval Middle)
{
    /// <summary>The tails, or else <see cref="TailCancels"/>.</summary>
    public static Outcome<Tails> Fit(IEnumerable<Tail> tails, Interval interval)
    {
        var zones = new List<TailZone>();
        var middle = interval;
        foreach (var tail in tails)
        {
            var variable = tail.Function.Variable;
            int outwards = variable.Point.IsInfinite ? variable.Side : -variable.Side;
            double last = LastDoubleUpTo(tail.Node, outwards);
            last = last == variable.X ? Doubles.Next(last, -outwards) : last;
            double low = outwards > 0 ? Math.Max(last, interval.From) : interval.From;
            double high = outwards > 0 ? interval.To : Math.Min(last, interval.To);
            if (low > high)
            {
                continue;
            }

            if (new TailFitter(tail, low, high).Fit() is not { } zone)
            {
                return new TailCancels(last);
            }

            zones.Add(zone);
            middle = outwards > 0 ? middle with { To = last } : middle with { From = last };
        }

        return new Tails(zones, middle);
    }

    private static double LastDoubleUpTo(BigFloat node, int direction)
    {
        double nearest = node.ToDouble();
        return (BigFloat.Of(nearest) - node).Sign == direction ? Doubles.Next(nearest, -direction) : nearest;
    }
}
