using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>A derivative of the unknown at a point, such as y′(1).</summary>
internal sealed record UnknownValue(Approach Approach, int Order, Site Site);

/// <summary>
/// Σ factor · y⁽ᵈ⁾(a). The terms at one singular or infinite point stand for the limit of their sum.
/// </summary>
internal sealed class SumOfValues
{
    /// <summary>The number of basis solutions, with any particular one.</summary>
    private readonly int count;
    private readonly PointValues points;
    private readonly List<(UnknownValue Value, Number Factor)> ordinary = [];
    private readonly List<List<(UnknownValue Value, Number Factor)>> singular = [];

    public SumOfValues(List<(UnknownValue Value, Number Factor)> terms, Equation equation, PointValues points)
    {
        this.points = points;
        count = equation is ForcedEquation ? equation.Order + 1 : equation.Order;
        foreach (var term in terms)
        {
            var approach = term.Value.Approach;
            if (singular.Find(others => others[0].Value.Approach.IsSameAs(approach)) is { } atSamePoint)
            {
                atSamePoint.Add(term);
            }
            else if (approach.Point.IsInfinite || equation.Classify(approach.Point).IsSingular)
            {
                singular.Add([term]);
            }
            else
            {
                ordinary.Add(term);
            }
        }
    }

    /// <summary>The condition that the sum stays bounded. At an ordinary point that says nothing.</summary>
    public Condition IsBounded(Statement statement) =>
        new(statement, [.. Limits(mayOscillate: true).Select(at => new LocalEquations(at.Modes, at.Limit.Equations))]);

    /// <summary>The condition that each limit exists, and that the sum has a value.</summary>
    public Condition Is(Number value, Statement statement)
    {
        var limits = Limits(mayOscillate: false);
        value = limits.Aggregate(value, (rest, at) => rest - at.Limit.Constant);
        if (ordinary.Count == 0 && limits is [var (modes, only)])
        {
            return new(statement, [new(modes, [.. only.Equations, [.. only.Factors, value]])]);
        }

        var sum = new ValueEquation(
            ordinary.ConvertAll(term => (term.Factor, OfBasis(term.Value))),
            limits.ConvertAll(at => (at.Modes, at.Limit.Factors)),
            value
        );
        return new(statement, limits.ConvertAll(at => new LocalEquations(at.Modes, at.Limit.Equations)), sum);
    }

    private Number[] OfBasis(UnknownValue value) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => points.Derivative(i, value.Order, value.Approach.Point.Location, value.Site)),
        ];

    private List<(LocalModes Modes, LocalModes.Limit Limit)> Limits(bool mayOscillate) =>
        singular.ConvertAll(terms =>
        {
            var factors = new Number[terms.Max(term => term.Value.Order) + 1];
            terms.ForEach(term => factors[term.Value.Order] = term.Factor);
            var (approach, _, site) = terms[0].Value;
            var modes = points.ModesAt(approach, site);
            return (modes, points.LimitOf(modes, factors, mayOscillate, site));
        });
}
