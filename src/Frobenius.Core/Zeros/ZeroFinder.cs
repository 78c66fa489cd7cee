using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Zeros;

/// <summary>
/// The zeros of the functions of one request, which are numbered in pairs of a solution and its derivative. Nothing is
/// done before the first search. That continues the function, and keeps it for later ones. It is safe on any thread.
/// </summary>
/// <param name="source">The equation.</param>
/// <param name="request">The request.</param>
/// <param name="interval">The interval that its evaluators serve.</param>
internal sealed class ZeroFinder(EquationSource source, Request request, Interval interval) : IZeroFinder
{
    /// <summary>It is also the lock, since the engine belongs to one thread at a time.</summary>
    private readonly Dictionary<int, FunctionZeros> known = [];

    /// <exception cref="ArgumentException">The range is empty, or does not lie between low and high.</exception>
    public static void RequireRange(double from, double to, double low, double high)
    {
        bool startsInside = from >= low && from <= high;
        if (!startsInside || !(to >= low && to <= high))
        {
            throw new ArgumentException(
                $"The range must lie within the interval, which goes from {Decimals.Shortest(low)} to {Decimals.Shortest(high)}.",
                startsInside ? nameof(to) : nameof(from)
            );
        }

        if (from > to)
        {
            throw new ArgumentException("The range is empty: from must not be above to.", nameof(to));
        }
    }

    public double[] Zeros(int function, double from, double to)
    {
        RequireRange(from, to, interval.From, interval.To);
        lock (known)
        {
            if (!known.TryGetValue(function, out var zeros))
            {
                known[function] = zeros = OdeException.Guard(() => Prepared(function));
            }

            try
            {
                return zeros.Between(from, to);
            }
            catch (Exception failure) when (failure is not (ArgumentException or OdeException or OutOfMemoryException))
            {
                throw OdeException.Of(failure);
            }
        }
    }

    private FunctionZeros Prepared(int function)
    {
        // The evaluator was within the limits, or had been promised, so its continuation is not refused now.
        var series = LocalSolutions.Of(source, request, new WorkBudget());
        series.Equation.Budget.Lift();

        // Without a right side, the particular solution is 0.
        if (function >= 2 * series.Solutions.Count)
        {
            return new([new Nothing(interval.From, interval.To)], []);
        }

        return request.Terms is null
            ? series.WithEnoughPrecision(enough => new ContinuedZeros(enough, interval, function).Stretches())
            : PartialSumZeros.Of(series, function);
    }

    private sealed record Nothing(double Low, double High) : IStretch
    {
        public void AddZeros(ZeroList zeros) => throw ZeroList.ZeroEverywhere();
    }
}
