using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The summary of a study, or its derivation, in any format.</summary>
/// <param name="narrator">The study, in the notation of the format.</param>
/// <param name="ordinaryPoint">An ordinary point to suggest in place of an irregular one.</param>
/// <param name="named">The solutions that the user defined.</param>
internal sealed class SolveReport(Narrator narrator, string? ordinaryPoint, NamedSolutions named)
{
    private readonly Study study = narrator.Study;
    private readonly SpecialValues values = new(narrator);
    private readonly List<SolutionAccount> solutions =
    [
        .. narrator.Study.Basis?.Solutions.Select((_, i) => new SolutionAccount(narrator, i)) ?? [],
    ];

    private string? Advice =>
        study.Flaw is null
            ? null
            : Irregularity.Advice(
                ordinaryPoint is null
                    ? null
                    : narrator.Math($"{narrator.Letters.Variable} = {narrator.Notation.Decimal(ordinaryPoint)}")
            );

    public string Write(OdeFormat format, bool withSteps) =>
        format == OdeFormat.Json
            ? Json.Write(Json.Object([.. Facts(), .. withSteps ? Json.Object(("steps", Steps().Select(Step))) : []]))
            : Document.Write(
                [
                    new Section().Present("The equation is", narrator.Equation),
                    .. withSteps ? Steps() : Summary(),
                    named.Section,
                ],
                format
            );

    private static object Step(Section section) =>
        Json.Object(
            ("title", section.Title),
            ("lines", section.Lines.Select(line => Json.Object((line.IsFormula ? "formula" : "text", line.Text))))
        );

    private IEnumerable<Section> Summary()
    {
        var point = new Section().Say(narrator.Point, values.Proviso, Advice);
        return study.Basis is not { } basis
            ? [point]
            :
            [
                point
                    .Say(new Convergence(narrator).Sentence)
                    .Present(
                        $"For {narrator.Math(narrator.Ansatz(withExponent: !basis.IsOrdinary))}, the recurrence is",
                        narrator.Recurrence
                    ),
                .. solutions.Select(solution => solution.Tell(new(), withRecurrence: !basis.IsOrdinary)),
                new Section("Special values").Say(values.Sentences()),
            ];
    }

    private IEnumerable<Section> Steps()
    {
        var opening = new OpeningSteps(narrator);
        if (study.Basis is null)
        {
            return [opening.NormalForm().Say(narrator.Point, values.Proviso, Advice)];
        }

        var closing = new ClosingSteps(narrator, solutions);
        return
        [
            opening.NormalForm(),
            opening.Exponents(),
            opening.Recurrence(),
            closing.Case().Say(values.Proviso),
            closing.Solutions(),
            closing.GeneralSolution(),
            .. new[] { new Section("Special values").Say(values.Sentences()) }.Where(section =>
                section.Lines.Count > 0
            ),
        ];
    }

    private (string, object?)[] Facts()
    {
        var (syntax, basis) = (study.Subject.Syntax, study.Basis);
        return
        [
            ("equation", narrator.Equation ?? syntax.Text.Equation),
            ("variable", syntax.Variable),
            ("parameters", syntax.Parameters.Where(_ => study.Subject.HasSymbols).Select(parameter => parameter.Name)),
            ("at", study.Centre is null ? narrator.Notation.Infinity : narrator.Printer.Formula(study.Centre)),
            ("kind", study.Kind),
            ("localVariable", narrator.T.Substitution ?? narrator.T.Bare),
            ("radius", basis is null ? null : new Convergence(narrator).Radius),
            ("indicialEquation", basis is null ? null : narrator.Try(() => narrator.Recurrences.IndicialEquation)),
            (
                "exponents",
                basis?.Solutions.Select(solution => narrator.Try(() => narrator.Printer.Formula(solution.Exponent)))
                    ?? []
            ),
            ("recurrence", basis is null ? null : narrator.Recurrence),
            ("solutions", solutions.Select(Facts)),
            ("namedSolutions", named.Facts),
            (
                "notes",
                new[] { basis is null ? narrator.Point : null, values.Proviso, Advice }
                    .OfType<string>()
                    .Concat(values.Sentences())
            ),
        ];
    }

    private object Facts(SolutionAccount account) =>
        Json.Object(
            ("name", account.Name),
            (
                "part",
                account.Half == 0 ? null
                : account.Half > 0 ? "real"
                : "imaginary"
            ),
            ("exponent", narrator.Try(() => narrator.Printer.Formula(account.Solution.Exponent))),
            ("hasLogarithm", account.HasLogarithm),
            (
                "terminates",
                account.Degree is not null ? true
                : narrator.Basis.Form.Depth is null ? null
                : false
            ),
            ("series", account.Series),
            ("recurrence", account.Recurrence),
            ("generalCoefficient", account.Coefficient),
            ("hypergeometric", account.HypergeometricForm),
            ("closedForm", account.Named?.Formula ?? account.WholeSeries),
            ("closedFormConditions", account.Named?.Conditions ?? []),
            (
                "coefficients",
                narrator.Try(() =>
                    (
                        from j in Enumerable.Range(0, narrator.Basis.HighestLogPower(account.Solution) + 1)
                        from term in narrator.Series.Terms(account.Solution, j).Terms
                        select Json.Object(
                            ("k", term.Power),
                            ("logPower", j),
                            ("value", narrator.Printer.Formula(term.Value))
                        )
                    ).ToList()
                ) ?? []
            )
        );
}
