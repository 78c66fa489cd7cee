using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Planning;

/// <summary>All that one run of the <see cref="Method"/> starts from.</summary>
internal sealed record Attempt(
    EquationSource Source,
    Request Request,
    Wanted Wanted,
    WorkBudget Budget,
    WorkingPrecision Precision
)
{
    /// <summary>At most this many intervals are tried.</summary>
    private const int MostIntervals = 24;

    /// <summary>Once a limit has been hit, each further attempt gets this share of the work.</summary>
    private const double RetryShare = 1.0 / 16;

    /// <summary>The series at this precision, if they have been found. They do not depend on the interval.</summary>
    public LocalSolutions? Series { get; init; }

    /// <summary>The default interval, once it has been shortened.</summary>
    public Interval? Interval { get; private init; }

    private int Intervals { get; init; } = 1;

    public static Attempt From(LocalSolutions series, Wanted wanted) =>
        new(series.Source, series.Request, wanted, series.Equation.Budget, series.Equation.Precision)
        {
            Series = series,
        };

    /// <summary>The next attempt, or null if the user wrote the interval or no shorter one would help.</summary>
    public Attempt? WithShorterInterval(Unserved failed)
    {
        if (!Request.HasDefaultInterval || Intervals == MostIntervals)
        {
            return null;
        }

        var shorter = failed.Interval;
        if (failed.Cause is StoppedAt stop)
        {
            shorter = failed.Interval.Before(stop.X);
        }
        else if (failed.Cause is NoFormalSolutions { IsOfRightSide: true } end)
        {
            shorter = failed.Interval.Before(new EndVariable(end.Point, end.Side, Ramification: 1).X);
        }
        else if (failed.Cause is LimitReached limit && limit.Refusal.Site == default)
        {
            Budget.Renew(RetryShare);
            shorter = failed.Series.WithEnoughPrecision(series => failed.Interval.Shorter(series.Equation.Whole));
        }

        if (shorter.IsEmpty || shorter == failed.Interval)
        {
            return null;
        }

        return this with
        {
            Series = failed.Series,
            Interval = shorter,
            Intervals = Intervals + 1,
        };
    }
}

/// <summary>The series were found, but they could not be continued or fitted over an interval.</summary>
internal sealed record Unserved(LocalSolutions Series, Interval Interval, Shortfall Cause) : Shortfall
{
    public OdeException Refusal() => IntervalRefusals.Of(Cause, Series.Equation, Interval);
}
