using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The refusals of an interval. Each says how far it can go.</summary>
internal static class IntervalRefusals
{
    public static OdeException Blocked(Equation equation, ClassifiedPoint obstacle, Interval interval)
    {
        double x = obstacle.Point.Location.ToDouble();
        var end = interval.EndBeyond(x);
        string place = Classification.Describe(equation, obstacle.Point),
            kind = obstacle.Poles.Contains(ClassifiedPoint.Branch) ? "a branch point" : "an irregular singular point";
        double reach = obstacle.IrregularCoefficient is null ? x : End(interval.Before(x), end);
        return Refusal(
            Fault.BadOption,
            obstacle.IrregularCoefficient is null
                ? $"The solutions cannot be continued across the singular point {place}. The interval can go as far as {end} = {Decimals.Shortest(reach)}."
                : $"{place} is {kind}, so the interval must end before it. Try {end} = {Decimals.Shortest(reach)}.",
            interval,
            end,
            reach
        );
    }

    public static OdeException TooFar(TooFarException far, Interval interval)
    {
        var end = interval.EndBeyond(far.Reach);
        double reach = End(interval.Before(far.Reach), end);
        string advice =
            reach == interval.At
                ? "Rescale the variable, or choose another interval."
                : $"It can go as far as about {end} = {Decimals.Short(reach)}.";
        return Refusal(far.Fault, $"The interval cannot be served: {far.Message}. {advice}", interval, end, reach);
    }

    private static double End(Interval interval, Argument end) => end == Argument.To ? interval.To : interval.From;

    /// <summary>The shorter interval is offered unless nothing is left of it.</summary>
    private static OdeException Refusal(Fault fault, string message, Interval interval, Argument end, double reach) =>
        new(fault, message, new(end))
        {
            Remedies =
                reach > interval.From && reach < interval.To
                    ?
                    [
                        new(
                            $"Shrink the interval to {end} = {Decimals.Shortest(reach)}",
                            new(end),
                            Decimals.Shortest(reach)
                        ),
                    ]
                    : [],
        };
}
