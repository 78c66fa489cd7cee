using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Solutions;
using Approach = Frobenius.Core.Explaining.Symbolic.Approach;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>
/// Reads the definitions that speak of one point: a combination of the basis, initial values, a limit, or an asymptotic
/// form with one term.
/// </summary>
internal sealed class AnchorReader(
    FamilyReader reader,
    DerivedEquation equation,
    Geometry geometry,
    RequirementList requirements
)
{
    private int Order => equation.Symbolic.Order;

    /// <exception cref="OutOfReachException">It is of another kind.</exception>
    public Anchoring Read(DefinitionSyntax definition, bool isForced)
    {
        reader.StartDefinition(definition);
        return definition.Statements switch
        {
            [AsymptoticStatement form] => Asymptotic(form, isForced),
            [var only] when !only.IsCondition => Combination(reader.ReadAndRequire(only)),
            var conditions => Values(conditions, isForced),
        };
    }

    private Anchoring Combination(Formula[] form)
    {
        var parts = new List<AnchoredPart>();
        for (int i = 1; i < form.Length; i++)
        {
            if (form[i].IsZero || i == Order + 1)
            {
                continue;
            }

            // The exponents of frobenius(r) are those of t, which is 1/u at infinity.
            var r = i < reader.FirstUnknown ? null : reader.Unknowns[i - reader.FirstUnknown].Place;
            parts.Add(new(form[i], r is null ? null : Behaviour.Power(geometry.At is null ? -r : r), Rank: i - 1));
        }

        var ofParticular = form.Length > Order + 1 ? form[Order + 1] : 0;
        return form[0].IsZero && ofParticular.AsInteger is 0 or 1
            ? new(new(geometry.At, Side: 1), parts, IsForced: !ofParticular.IsZero)
            : throw new OutOfReachException();
    }

    private Anchoring Asymptotic(AsymptoticStatement statement, bool isForced)
    {
        var approach = geometry.ApproachTo(reader.Point(statement.Point));
        var comparison = reader.Function(statement.Comparison);
        var term = new LeadingTerms(equation.Symbolic.Table, approach, requirements).Of(comparison);
        requirements.Nonzero(term.Coefficient);
        return new(approach, [new(term.Coefficient, term.Behaviour)], isForced) { Gauge = term.Behaviour };
    }

    /// <summary>y, y′, … y⁽ᵐ⁾ at one point, and perhaps that y is finite there.</summary>
    private Anchoring Values(List<Statement> statements, bool isForced)
    {
        var given = new SortedDictionary<int, Formula>();
        foreach (var statement in statements)
        {
            var form = statement is AsymptoticStatement ? [] : reader.ReadAndRequire(statement);
            if (
                form.Skip(1).Count(factor => !factor.IsZero) != 1
                || form.Length <= reader.FirstUnknown
                || reader.Unknowns[form.Length - 1 - reader.FirstUnknown].Order is not { } order
                || (statement is BoundedStatement ? order > 0 : given.ContainsKey(order))
            )
            {
                throw new OutOfReachException();
            }

            requirements.Nonzero(form[^1]);
            if (statement is not BoundedStatement)
            {
                given[order] = -form[0] / form[^1];
            }
        }

        var (centre, side, _) = reader.Unknowns[0];
        bool isOnePoint = reader.Unknowns.All(other =>
            DerivedEquation.AreSame(other.Place, centre) && other.Side == side
        );
        bool areInitialValues =
            centre is not null && given.Count == Order && DerivedPoint.IsOrdinary(equation.Symbolic, centre);
        bool haveOneTerm =
            given.Values.Take(given.Count - 1).All(value => value.IsZero) && (centre is not null || given.Count == 1);
        if (
            !isOnePoint
            || given.Count == 0
            || given.Keys.Last() != given.Count - 1
            || !(areInitialValues || haveOneTerm)
        )
        {
            throw new OutOfReachException();
        }

        var approach =
            areInitialValues && centre!.HasParameter ? new(centre, Side: 1) : geometry.ApproachTo((centre, side));
        var parts = given
            .Where(value => !value.Value.IsZero)
            .Select(value => TaylorTerm(value.Key, value.Value, approach));
        return new(approach, [.. parts], isForced) { Gauge = Behaviour.Power(given.Count - 1) };
    }

    private static AnchoredPart TaylorTerm(int order, Formula derivative, Approach approach) =>
        new(
            derivative * (order % 2 == 0 ? 1 : approach.Side) / (Number)Integers.Factorial(order),
            Behaviour.Power(order)
        );
}
