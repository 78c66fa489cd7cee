using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// An edge of a Newton polygon, with the roots of its characteristic polynomial as often as they count.
/// </summary>
internal sealed record Balance(PolygonEdge Edge, IReadOnlyList<Formula> Roots);

/// <summary>
/// The solutions whose exponential part starts with some terms, and the equation once that is divided out.
/// </summary>
/// <param name="Exponential">The terms so far.</param>
/// <param name="Operator">The equation for what is left.</param>
/// <param name="Corner">The lowest corner of its Newton polygon.</param>
/// <param name="Balances">The edges that give a further, smaller term.</param>
/// <param name="Family">The solutions whose exponential part has no further term, if there are any.</param>
internal sealed record ExponentialBranch(
    IReadOnlyList<PowerTerm> Exponential,
    EulerOperator Operator,
    PolygonPoint Corner,
    IReadOnlyList<Balance> Balances,
    SeriesFamily? Family
)
{
    /// <summary>The coefficients that must not vanish for the polygon to keep its shape.</summary>
    public IEnumerable<Formula> CornerCoefficients =>
        Balances.Select(balance => balance.Edge.Points[^1]).Prepend(Corner).Select(point => point.Coefficient);

    /// <summary>The equation itself, and after each branch those that come from it.</summary>
    /// <exception cref="RamificationException">A slope needs finer powers.</exception>
    public static List<ExponentialBranch> AllOf(EulerOperator equation, ComplexRoots roots) =>
        [.. From(exponential: [], equation, steepest: int.MaxValue, roots)];

    private static IEnumerable<ExponentialBranch> From(
        IReadOnlyList<PowerTerm> exponential,
        EulerOperator equation,
        int steepest,
        ComplexRoots roots
    )
    {
        var (corner, allEdges) = NewtonPolygon.Of(equation);
        var edges = allEdges.Where(edge => (edge.Slope - steepest).Sign < 0).ToList();
        if (edges.Find(edge => !edge.Slope.IsInteger) is { } fractional)
        {
            throw new RamificationException((int)fractional.Slope.Denominator);
        }

        // The root with the fastest growth comes first.
        List<Formula> RootsOn(PolygonEdge edge) =>
            roots.Descending(roots.Of(edge.Characteristic()), -equation.Step.Sign);
        var balances = edges.ConvertAll(edge => new Balance(edge, RootsOn(edge)));
        var family = corner.Order > 0 ? new SeriesFamily(exponential, equation, corner, roots) : null;
        yield return new(exponential, equation, corner, balances, family);

        foreach (var (edge, found) in balances)
        {
            int m = (int)edge.Slope.Numerator;
            var power = -m * equation.Step;
            foreach (var z in ParameterConditions.Distinct(found))
            {
                // u E′ = z u^power.
                PowerTerm[] longer = [.. exponential, new(z / power, power)];
                foreach (var branch in From(longer, equation.Substituted(z, m), m, roots))
                {
                    yield return branch;
                }
            }
        }
    }
}
