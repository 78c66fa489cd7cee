using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>
/// The stretches of a function, from its continuation. A table would not do: it may have a tolerance, it has too few bits
/// for a close pair of zeros, and it knows nothing of a function that underflows.
/// </summary>
/// <param name="series">The solutions.</param>
/// <param name="interval">The interval of the evaluators.</param>
/// <param name="function">The function, numbered as in <see cref="Tabulation"/>.</param>
internal sealed class ContinuedZeros(LocalSolutions series, Interval interval, int function)
{
    /// <summary>The good bits of the samples of an element, and of a tail, each with a few to spare.</summary>
    private const int ElementBits = 78;
    private const int TailBits = 72;

    /// <summary>A tail whose terms cancel is moved out no more often than this, which comes to 31 binades.</summary>
    private const int MostDelays = 5;

    /// <summary>The precise values that were asked for last.</summary>
    private PreciseValues? precise;

    public FunctionZeros Stretches()
    {
        var over = ToWhereItDecays();
        for (int delay = 0; ; delay++)
        {
            var continued = Continued(series, over, delay, preciseBits: 0);
            if (continued.FellShort && over != interval)
            {
                continued = Continued(series, over = interval, delay, preciseBits: 0);
            }

            var known = continued.Value ?? throw IntervalRefusals.Of(continued.Shortfall!, series.Equation, interval);
            var tails = known.Tails.Select(TailStretch).ToList();
            if (tails.TrueForAll(tail => tail is not null))
            {
                var all = known.Elements.Select(Stretch).Concat(tails.OfType<IStretch>());
                return new([.. all.OrderBy(stretch => stretch.Low)], [.. ZerosAtPoints(known)]);
            }

            if (delay == MostDelays)
            {
                throw ZeroList.Uncertain(known.Tails[0].Node.ToDouble(), "the terms of the function cancel too much");
            }
        }
    }

    /// <summary>
    /// The interval, taken on to an infinity where the function is defined by its decay. The way in from there
    /// is stable, whereas the way out takes thousands of bits.
    /// </summary>
    private Interval ToWhereItDecays()
    {
        var decays = series.Solutions[function / 2].Vanishing;
        bool DecaysOn(int side) =>
            Doubles.IsFinite(interval.At)
            && interval.Reaches.Any(reach => reach.Side == side)
            && decays.Any(modes => modes is { Point.IsInfinite: true, Weights: not null } && modes.Side == side);
        return interval with
        {
            From = DecaysOn(-1) ? double.NegativeInfinity : interval.From,
            To = DecaysOn(1) ? double.PositiveInfinity : interval.To,
        };
    }

    private Outcome<ContinuedFunction> Continued(LocalSolutions solutions, Interval over, int delays, int preciseBits)
    {
        var weights = solutions.Solutions[function / 2];
        var paths = solutions.ContinueOver(over).Then<AnalyticContinuation>(all => all[weights.IsForced ? 1 : 0]);
        for (int i = 0; i < delays; i++)
        {
            paths = paths.Then(earlier => earlier.WithLaterTails());
        }

        return paths
            .Then(all => all.Continue(weights.At, weights.Vanishing, preciseBits))
            .Then<ContinuedFunction>(solution => function % 2 == 0 ? solution.Value : solution.Derivative);
    }

    private IStretch Stretch(FunctionElement element)
    {
        var sampled = new SampledFunction(x => element.SampleAt(x), ElementBits, PreciseAbout);
        if (element is not FrobeniusElement frobenius)
        {
            return new ElementStretch(element, sampled, series.Equation);
        }

        var terms = new Dominance([.. frobenius.Terms.Select(term => (new Polynomial(), term))]);
        return new SeriesStretch(frobenius.Centre.Variable, frobenius.Centre.Node.ToDouble(), terms, sampled);
    }

    /// <summary>Null if its terms cancel too much.</summary>
    private SeriesStretch? TailStretch(Tail tail)
    {
        var variable = tail.Function.Variable;
        double node = tail.Node.ToDouble();
        if (new TailFitter(tail, Math.Min(node, variable.X), Math.Max(node, variable.X)).Fit() is not { } zone)
        {
            return null;
        }

        // The factor that all the terms share has no zero. A wave whose phase is not known must be negligible.
        Sample At(double x)
        {
            var at = zone.Variable.At(x);
            var (sum, unknown) = (Sample.Zero, Sample.Zero);
            foreach (var term in zone.Terms)
            {
                var sample = term.SampleAt(at, out bool isKnown);
                (sum, unknown) = isKnown ? (sum + sample, unknown) : (sum, unknown + sample);
            }

            return unknown.SizeIn(sum.Exponent - TailBits) > sum.Size ? throw ZeroList.TooFine(x) : sum;
        }

        PreciseValues? WithoutSharedFactor(double low, double high)
        {
            var factor = zone.Growth.At(zone.Variable.At(low), out int exponent);
            int unit = exponent + Doubles.Exponent(factor.High);
            return PreciseAbout(low, high) is { } values ? values with { At = x => values.At(x)?.Scaled(-unit) } : null;
        }

        var terms = tail.Function.Parts.SelectMany(part => part.Series.Terms.Select(term => (part.Exponential, term)));
        return new(variable, node, new([.. terms]), new(At, TailBits, WithoutSharedFactor)) { Tail = zone };
    }

    /// <summary>The limit must be 0 from each side that the interval has.</summary>
    private IEnumerable<double> ZerosAtPoints(ContinuedFunction known)
    {
        var ofSeries = known
            .Elements.OfType<FrobeniusElement>()
            .Select(one => (one.Centre.Variable, IsZero: one.Expansion.Limit().Finite is { IsZero: true }));
        var ofTails = known.Tails.Select(tail => (tail.Function.Variable, IsZero: tail.Function.Limit() == 0));
        return ofSeries
            .Concat(ofTails)
            .Where(side => !side.Variable.Point.IsInfinite)
            .Where(side => side.Variable.Side > 0 ? side.Variable.X < interval.To : side.Variable.X > interval.From)
            .GroupBy(side => side.Variable.X)
            .Where(point => point.All(side => side.IsZero))
            .Select(point => point.Key);
    }

    /// <summary>
    /// A continuation in multiprecision over a finite part of the interval, so that it has steps in place of a tail. It goes
    /// twice as far as is needed, which keeps a long search from starting many.
    /// </summary>
    private PreciseValues? PreciseAbout(double low, double high)
    {
        var (at, from, to) = interval;
        (low, high) = (Math.Max(low, from), Math.Min(high, to));
        if (precise is not null && precise.Low <= low && high <= precise.High)
        {
            return precise;
        }

        double reach = Math.Abs(high - low) + (double.IsInfinity(at) ? Math.Abs(low) + 1 : Math.Abs(low - at));
        low = Math.Max(low - reach, (low / 2) + (from / 2));
        high = Math.Min(high + reach, (high / 2) + (to / 2));
        var part = interval with { From = low, To = high };
        if (double.IsInfinity(at))
        {
            part = interval.InfiniteSide > 0 ? part with { To = to } : part with { From = from };
        }

        // At these bits, as everywhere in the engine, a value that is noise counts as zero.
        int bits = ReferenceFunction.ConclusiveBitsWith(series.Equation.Precision.Guard);
        var budget = new WorkBudget();
        Outcome<ContinuedFunction> Precisely() =>
            LocalSolutions
                .Of(series.Source, series.Request, budget)
                .WithEnoughPrecision(enough => Continued(enough, part, delays: 0, bits + 8));
        var known = part.IsEmpty ? null : Outcome.WithinLimits(Precisely).Value;
        budget.Lift();
        return precise = new(part.From, part.To, bits, x => known?.Precise(x, 1)?[0]);
    }
}
