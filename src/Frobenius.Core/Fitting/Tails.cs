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
    /// <summary>The error is relative past this many zeros on the way to an end.</summary>
    private const int RelativeZeros = 16;

    /// <summary>The quicker forms of the zones.</summary>
    public IReadOnlyList<HornerForm> Forms { get; private init; } = [];

    /// <summary>The middle with the tails that have no zeros.</summary>
    public (double From, double To) WithoutLateZeros { get; private init; }

    /// <summary>Where a tail starts that had better start later: before the last zero that must be relative, or before its form.</summary>
    public double? EarlyStart { get; private init; }

    /// <summary>The tails, or else <see cref="TailCancels"/>.</summary>
    public static Outcome<Tails> Fit(
        IEnumerable<Tail> tails,
        Interval interval,
        ReferenceFunction function,
        bool isRelative
    )
    {
        var result = new Tails([], interval) { WithoutLateZeros = (interval.From, interval.To) };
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

            var fitter = new TailFitter(tail, low, high);
            if (fitter.Fit() is not { } zone)
            {
                return new TailCancels(last);
            }

            var forms = fitter.FormFitter(function.LengthAt(last));
            var (fitted, delay) = TailForms.Fit(
                forms,
                tail,
                outwards > 0 ? Doubles.Next(low, 1) : low,
                outwards > 0 ? high : Doubles.Next(high, -1)
            );
            bool hasZeros = isRelative && !forms.KeepsItsSign(variable.Log2Tau(tail.Node));
            bool isEarly = delay > 0 || (hasZeros && function.SignChangesUpTo(last) < RelativeZeros);
            var (from, to) = result.WithoutLateZeros;
            result = new(
                [.. result.Zones, zone],
                outwards > 0 ? result.Middle with { To = last } : result.Middle with { From = last }
            )
            {
                Forms = [.. result.Forms, .. fitted],
                WithoutLateZeros =
                    !hasZeros ? (from, to)
                    : outwards > 0 ? (from, last)
                    : (last, to),
                EarlyStart = isEarly ? last : result.EarlyStart,
            };
        }

        return result;
    }

    private static double LastDoubleUpTo(BigFloat node, int direction)
    {
        double nearest = node.ToDouble();
        return (BigFloat.Of(nearest) - node).Sign == direction ? Doubles.Next(nearest, -direction) : nearest;
    }
}
