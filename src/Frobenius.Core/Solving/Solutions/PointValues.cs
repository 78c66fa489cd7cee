using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>What a definition asks of the basis at its points. What cannot be had is refused where it was asked for.</summary>
internal sealed class PointValues(DefinitionText text, BasisValues values)
{
    private readonly Dictionary<LocalModes, Site> firstUses = [];

    /// <summary>A derivative of a basis solution at a finite point, or its limit at a regular singular one.</summary>
    public Number Derivative(int solution, int order, Number point, Site site) =>
        Reached(values.At(point, solution), site)[order] ?? throw NoFiniteValue(site);

    /// <summary>The limit of a derivative of a basis solution, on one side of any point.</summary>
    public Number Limit(int solution, int order, Approach approach, Site site)
    {
        var modes = ModesAt(approach, site);
        var limit = LimitOf(modes, BasisValues.Unit(order, order + 1), mayOscillate: false, site);
        var cancellation = new Cancellation(values.PrecisionOfValues);
        var weights = cancellation.ConnectionCoefficients([.. Connect(modes).Rows.Select(row => row[solution])]);

        // Only the particular solution meets the right side of an equation, and has the constant of the limit.
        Entry Sum(IEnumerable<Number> factors, Number constant) =>
            cancellation.Dot(
                Entry.Row([.. factors.Take(weights.Length), constant]),
                [.. weights, new(solution == weights.Length ? 1 : 0)]
            );
        if (limit.Equations.Any(row => !Sum(row, -row[^1]).IsZero))
        {
            throw NoFiniteValue(site);
        }

        return cancellation.Settled(Sum(limit.Factors, limit.Constant));
    }

    public LocalModes.Limit LimitOf(LocalModes modes, IReadOnlyList<Number> factors, bool mayOscillate, Site site) =>
        modes.LimitOf(factors, mayOscillate)
        ?? throw Bad(
            site,
            "cancels a solution that grows exponentially, so its limit cannot be found. Write y ~ … instead."
        );

    public LocalModes ModesAt(Approach approach, Site site)
    {
        var modes = Reached(values.ModesAt(approach), site);
        if (
            modes.AreFormal
            && !approach.Point.IsInfinite
            && !approach.IsSameAs(values.ApproachTo(approach.Point.Location))
        )
        {
            throw Bad(site, "is on the far side of a singular point. Take the limit from the side of At.");
        }

        if (!firstUses.ContainsKey(modes))
        {
            firstUses[modes] = site;
        }

        return modes;
    }

    public Connection Connect(LocalModes modes) => Reached(modes.Connection, firstUses[modes]);

    private T Reached<T>(Outcome<T> outcome, Site site)
        where T : class
    {
        switch (outcome.Shortfall)
        {
            case Blocked blocked:
                string place = Classification.Describe(values.Equation, blocked.SingularPoint.Point);
                throw Bad(site, $"cannot be reached from At: {place} is a singular point. Use a point before it.");
            case StoppedAt stop:
                string advice = $"Use a point nearer than {Decimals.Short(stop.X)}.";
                throw new OdeException(
                    stop.Fault,
                    $"'{Quoted(site)}' is too far from At: {stop.Reason}. {advice}",
                    site
                );
            case NoFormalSolutions none:
                throw Bad(site, $"is where {none.Cause}, so the solutions have no expansions. Use another point.");
            default:
                return outcome.Value!;
        }
    }

    private OdeException NoFiniteValue(Site site) => Bad(site, "has no finite value. Use another point.");

    private OdeException Bad(Site site, string predicate) =>
        new(Fault.BadSolution, $"'{Quoted(site)}' {predicate}", site);

    private string Quoted(Site site) => site.In(text.Source).Shortened();
}
