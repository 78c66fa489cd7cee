using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Solutions;
using Approach = Frobenius.Core.Explaining.Symbolic.Approach;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>
/// Reads a definition as a sum of the solutions at one point. It is a combination of the basis, initial values, a limit, an
/// asymptotic form with one term, or as many conditions on values as the order.
/// </summary>
internal sealed class AnchorReader(
    FamilyReader reader,
    DerivedEquation equation,
    Geometry geometry,
    RequirementList requirements,
    PointValues pointValues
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
            var conditions => Conditions(conditions, isForced),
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

    private Anchoring Conditions(List<Statement> statements, bool isForced)
    {
        if (statements.Any(statement => statement is AsymptoticStatement || !statement.IsCondition))
        {
            throw new OutOfReachException();
        }

        var forms = statements.ConvertAll(reader.ReadAndRequire);
        bool speakOfValuesAlone =
            forms.All(form => form.Take(reader.FirstUnknown).Skip(1).All(factor => factor.IsZero))
            && reader.Unknowns.Count > 0
            && reader.Unknowns.All(unknown => unknown.Order is not null);
        var anchoring = speakOfValuesAlone
            ? AtOnePoint(statements, forms, isForced) ?? Solved(statements, forms, isForced)
            : null;
        return anchoring ?? throw new OutOfReachException();
    }

    /// <summary>The weights in the basis, by Cramer's rule. Null unless there is one linear equation for each.</summary>
    private Anchoring? Solved(List<Statement> statements, List<Formula[]> forms, bool isForced)
    {
        const int HighestOrder = 4;
        if (
            statements.Count != Order
            || Order > HighestOrder
            || statements.Any(statement => statement is BoundedStatement)
        )
        {
            return null;
        }

        Formula Applied(Formula[] form, int solution) =>
            Formula.Sum(
                form.Skip(reader.FirstUnknown)
                    .Zip(reader.Unknowns, (factor, value) =>
                        factor.IsZero
                            ? 0
                            : factor * pointValues.Of(solution, value.Order!.Value, (value.Place, value.Side))
                    )
            );
        Formula[][] columns =
        [
            .. Enumerable.Range(0, Order).Select(i => forms.Select(form => Applied(form, i)).ToArray()),
        ];
        Formula[] rightSide = [.. forms.Select(form => -form[0] - Applied(form, solution: Order))];

        var determinant = Determinant(columns);
        requirements.Nonzero(determinant);
        AnchoredPart Part(int rank) =>
            new(
                Determinant([.. columns.Select((column, i) => i == rank ? rightSide : column)]) / determinant,
                Behaviour: null,
                rank
            );
        return determinant.IsZero
            ? null
            : new(new(geometry.At, Side: 1), [.. Enumerable.Range(0, Order).Select(Part)], isForced);
    }

    /// <summary>Laplace's expansion.</summary>
    private static Formula Determinant(Formula[][] columns)
    {
        Formula Minor(int row) =>
            Determinant([.. columns.Skip(1).Select(column => column.Where((_, i) => i != row).ToArray())]);
        return columns.Length == 0
            ? 1
            : Formula.Sum(columns[0].Select((entry, row) => (row % 2 == 0 ? entry : -entry) * Minor(row)));
    }

    /// <summary>y, y′, … y⁽ᵐ⁾ at one point, and perhaps that y is finite there. Null for any other conditions.</summary>
    private Anchoring? AtOnePoint(List<Statement> statements, List<Formula[]> forms, bool isForced)
    {
        var given = new SortedDictionary<int, Formula>();
        foreach (var (statement, form) in statements.Zip(forms, (statement, form) => (statement, form)))
        {
            if (
                form.Skip(1).Count(factor => !factor.IsZero) != 1
                || form[^1].IsZero
                || reader.Unknowns[form.Length - 1 - reader.FirstUnknown].Order is not { } order
                || (statement is BoundedStatement ? order > 0 : given.ContainsKey(order))
            )
            {
                return null;
            }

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
            return null;
        }

        forms.ForEach(form => requirements.Nonzero(form[^1]));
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
