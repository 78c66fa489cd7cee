using Frobenius.Core.Continuation;
using Frobenius.Core.Equations;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Printing;
using Frobenius.Core.Series;

namespace Frobenius.Core.Planning;

/// <summary>The engine from end to end: a request in, a plan or an <see cref="OdeException"/> out.</summary>
internal sealed class Planner
{
    /// <summary>2^-52.</summary>
    private const double Unit = 2.220446049250313e-16;

    /// <summary>The promise is 4 units. The rest covers the points between those that are checked, and subnormal results.</summary>
    private const double FullPrecision = 3.5 * Unit;

    /// <summary>The check takes the scale from the polynomial, so that must be close to the function.</summary>
    private const double Loosest = 1e-4;

    /// <summary>A default interval shrinks at most this often.</summary>
    private const int Attempts = 24;

    /// <summary>Once the work limit has been hit, each further attempt gets this share of it.</summary>
    private const double RetryShare = 1.0 / 16;

    private readonly Request request;
    private readonly WorkBudget budget;
    private readonly bool isDefault;
    private Interval? interval;
    private int attempts;

    private Planner(Request request, WorkBudget budget)
    {
        (this.request, this.budget) = (request, budget);
        interval = Interval.Written(request.Terms is null ? request : request with { From = null, To = null });
        isDefault = interval is null;
    }

    private double Tolerance => request.Tolerance is > 0 and var tolerance ? Math.Max(FullPrecision, Math.Min(tolerance / 2, Loosest)) : FullPrecision;

    public static Plan Plan(Request request, WorkBudget budget)
    {
        if (request.Tolerance is not (null or 0 or (>= 4 * Unit and < 1)))
        {
            throw new OdeException(Fault.BadOption, "Tolerance must be at least 8.9e-16, which is full precision, and below 1.", new(Argument.Tolerance));
        }

        if (request.Terms is < 1 or > Limits.Terms)
        {
            throw new OdeException(request.Terms < 1 ? Fault.BadOption : Fault.LimitExceeded, "Terms must be from 1 to 10,000.", new(Argument.Terms));
        }

        return WorkingPrecision.Initial.Raise(new Planner(request, budget).Plan);
    }

    private Plan Plan(WorkingPrecision precision)
    {
        var equation = EquationReader.Read(EquationSource.Parse(request.Text), precision, budget);
        var exact = ExpansionPoint.Basis(equation, request.At);
        var basis = new NumericBasis(exact);
        if (request.Terms is { } terms)
        {
            var sums = PartialSum.Of(basis, terms, Solutions(basis, request.At < 0 ? -1 : 1).Select(weights => weights(128)));
            return new PartialSumPlan(Description.Of(exact), equation.Order, request.At, [.. sums]);
        }

        interval ??= Interval.Default(exact, request.At);
        var solutions = Solutions(basis, interval.InfiniteSide);
        var description = Description.Of(exact);
        while (true)
        {
            try
            {
                return new TablePlan(description, equation.Order, interval.From, interval.To, new Tabulation(basis, interval, Tolerance).Tables(solutions));
            }
            catch (BlockedException blocked)
            {
                throw Refusal(equation, blocked.Obstacle, interval);
            }
            catch (TooFarException far)
            {
                var shorter = interval.Before(far.Reach);
                interval = CanShrinkTo(shorter) ? shorter : throw Refusal(far, interval, shorter);
            }
            catch (OdeException fault) when (isDefault && fault.Fault == Fault.LimitExceeded && fault.Site == default)
            {
                budget.Renew(RetryShare);
                var shorter = interval.Shorter(equation);
                interval = CanShrinkTo(shorter) ? shorter : throw fault.At(default);
            }
        }
    }

    private static OdeException Refusal(Equation equation, SpecialPoint obstacle, Interval interval)
    {
        double x = obstacle.Point.Location.ToDouble();
        var end = interval.EndBeyond(x);
        string place = ExpansionPoint.Describe(equation, obstacle.Point), kind = obstacle.Poles.Contains(SpecialPoint.Branch) ? "a branch point" : "an irregular singular point";
        return new(
            Fault.BadOption,
            obstacle.Offender is null
                ? $"The solutions cannot be continued across the singular point {place}. The interval can go as far as {end} = {Decimals.Shortest(x)}."
                : $"{place} is {kind}, so the interval must end before it. Try {end} = {Decimals.Shortest(End(interval.Before(x), end))}.",
            new(end));
    }

    private static OdeException Refusal(TooFarException far, Interval interval, Interval shorter)
    {
        var end = interval.EndBeyond(far.Reach);
        return new(far.Fault, $"The interval cannot be served: {far.Message}. It can go as far as about {end} = {Decimals.Short(End(shorter, end))}.", new(end));
    }

    private static double End(Interval interval, Argument end) => end == Argument.To ? interval.To : interval.From;

    private bool CanShrinkTo(Interval shorter) => isDefault && ++attempts < Attempts && shorter.From < shorter.To && shorter != interval;

    /// <summary>The basis, then the named solutions, each as its weights for a number of good bits.</summary>
    private List<Func<int, IReadOnlyList<Number>>> Solutions(NumericBasis basis, int infiniteSide)
    {
        var (equation, values) = (basis.Exact.Equation, new Dictionary<int, BasisValues>());
        BasisValues Values(int bits) => values.TryGetValue(bits, out var found) ? found : values[bits] = new(basis, infiniteSide, bits);
        List<Func<int, IReadOnlyList<Number>>> solutions =
        [
            .. Enumerable.Range(0, equation.Order).Select(i => (Func<int, IReadOnlyList<Number>>)(_ => BasisValues.Unit(i, equation.Order))),
            .. request.Definitions.Select((text, i) => (Func<int, IReadOnlyList<Number>>)(bits => new Definition(text, i, equation, Values(bits)).Weights())),
        ];

        // A bad definition is reported before any table is built.
        solutions.ForEach(weights => weights(128));
        return solutions;
    }
}
