using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The refusals of an interval. Each says how far it can go.</summary>
internal static class IntervalRefusals
{
    public static OdeException Of(Shortfall shortfall, Equation equation, Interval interval) =>
        shortfall switch
        {
            Blocked blocked => Blocked(equation, blocked.SingularPoint, interval),
            NoFormalSolutions end => WithoutExpansion(equation, end, interval),
            StoppedAt stop => TooFar(stop, interval),
            LimitReached limit => limit.Refusal,
            _ => throw new NotSupportedException($"{shortfall.GetType().Name} is no reason to refuse an interval."),
        };

    public static OdeException Blocked(Equation equation, ClassifiedPoint singular, Interval interval)
    {
        double x = singular.Point.Location.ToDouble();
        var end = interval.EndBeyond(x);
        string place = Classification.Describe(equation, singular.Point);
        string crossing =
            $"The solutions cannot be continued across the singular point {place}. "
            + $"The interval can go as far as {end} = {Decimals.Shortest(x)}.";
        return Refusal(Fault.BadOption, crossing, interval, end, x);
    }

    private static OdeException WithoutExpansion(Equation equation, NoFormalSolutions failure, Interval interval)
    {
        double x = new EndVariable(failure.Point, failure.Side, Ramification: 1).X;
        var end = interval.EndBeyond(x);
        double reach = interval.Before(x).End(end);
        string place =
            x < 0 && failure.Point.IsInfinite
                ? $"{equation.Names.Variable} = −∞"
                : Classification.Describe(equation, failure.Point);
        string message =
            $"Towards {place} {failure.Cause}, so the solutions have no asymptotic series there, "
            + $"and the interval must end before it. Try {end} = {Decimals.Shortest(reach)}.";
        return Refusal(Fault.BadOption, message, interval, end, reach);
    }

    private static OdeException TooFar(StoppedAt stop, Interval interval)
    {
        var end = interval.EndBeyond(stop.X);
        double reach = interval.Before(stop.X).End(end);
        string advice =
            reach == interval.At
                ? "Rescale the variable, or choose another interval."
                : $"It can go as far as about {end} = {Decimals.Short(reach)}.";
        return Refusal(stop.Fault, $"The interval cannot be served: {stop.Reason}. {advice}", interval, end, reach);
    }

    /// <summary>The shorter interval is offered unless nothing is left of it.</summary>
    private static OdeException Refusal(Fault fault, string message, Interval interval, Argument end, double reach)
    {
        string value = Decimals.Shortest(reach);
        var shrink = new Remedy($"Shrink the interval to {end} = {value}", new(end), value);
        bool isLeft = reach > interval.From && reach < interval.To;
        return new(fault, message, new(end)) { Remedies = isLeft ? [shrink] : [] };
    }
}
