using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Says for which values of the parameters the general formulas hold, and what happens at the others.</summary>
internal sealed class SpecialValues(Narrator narrator)
{
    private readonly FormulaPrinter printer = narrator.Printer;
    private readonly Study study = narrator.Study;

    /// <summary>The values for which the formulas hold, or null if they hold for all.</summary>
    public string? Proviso =>
        !study.Subject.HasSymbols || study.Kind is null
            ? null
            : narrator.Try(() =>
            {
                List<string> conditions =
                [
                    .. study.Provisos.Select(factor => Zero(factor, narrator.Notation.NotEqual)),
                ];
                if (study.Basis is null)
                {
                    return $"That is for general values{(conditions.Count > 0 ? ", with " + FormulaPrinter.List(conditions) : "")}.";
                }

                conditions.AddRange(Ordinary() is null ? [] : ["the point is singular"]);
                string? general =
                    conditions.Count == 0 ? null : $"The formulas hold where {FormulaPrinter.List(conditions)}.";
                return Gaps() is [var gap, ..] ? $"{general} {ProvisoOnExponents(gap)}".TrimStart() : general;
            });

    private SymbolicBasis Basis => narrator.Basis;

    private Formula? Mu => Basis.Solutions[0].Half > 0 ? SolutionAccount.Parts(Basis, Basis.Solutions[0]).Mu : null;

    private string WholePower =>
        $"Where an exponent {printer.Inline(study.Table.R)} is an integer, "
        + $"{narrator.Math(narrator.T.Powers(study.Table.R)[0])} takes the place of {narrator.Math(narrator.T.Leading(study.Table.R)[0])}.";

    /// <summary>What changes at the other values, and which values end a series.</summary>
    public List<string> Sentences() =>
        !study.Subject.HasSymbols || study.Basis is null
            ? []
            :
            [
                .. narrator.Try(() =>
                    Ordinary() is { } condition ? new[] { $"The point is ordinary where {condition}." } : []
                ) ?? [],
                .. narrator.Try(() => Changes().ToList()) ?? [],
                .. Basis.Solutions.Any(one => one is { Half: 0, Exponent.HasParameter: true })
                    ? new[] { WholePower }
                    : [],
                .. Enumerable
                    .Range(0, Basis.Form.Order)
                    .Select(i => narrator.Try(() => Logarithm(i) ?? Termination(i)))
                    .OfType<string>(),
            ];

    private string Name(int index) => narrator.Math(narrator.Series.Name(index));

    private string ProvisoOnExponents(Formula gap) =>
        Basis.Form.Order > 2
            ? "The solutions are as given where the real parts of the exponents are in this order, "
                + "and no difference of exponents that depends on the parameters is an integer."
        : Mu is { } mu ? $"The solutions are as given where {narrator.Math(printer.Formula(mu) + " > 0")}."
        : $"{Name(0)} is as given where {narrator.Math($"{printer.Formula(gap)} {narrator.Notation.AtLeast} 0")}, "
            + $"and {Name(1)} where that is also not an integer.";

    /// <summary>factor = 0, solved for a parameter if that leaves no quotient.</summary>
    private string Zero(Formula factor, string relation = "=") =>
        narrator.Math(
            ParameterConditions.Solve(factor) is var (parameter, value, divisor) && divisor.AsNumber is not null
                ? $"{printer.Formula(parameter)} {relation} {printer.Formula(value.Factored())}"
                : $"{printer.Formula(factor)} {relation} 0"
        );

    /// <summary>formula &lt; 0, solved in the same way.</summary>
    private string Negative(Formula formula) =>
        narrator.Math(
            !formula.Denominator.HasParameter
            && ParameterConditions.Solve(formula) is var (parameter, value, divisor)
            && divisor.AsNumber is { IsReal: true } slope
                ? $"{printer.Formula(parameter)} {(slope.Sign > 0 ? "<" : ">")} {printer.Formula(value)}"
                : printer.Formula(formula) + " < 0"
        );

    private string AnyZero(IEnumerable<Formula> factors) =>
        FormulaPrinter.List(factors.Select(factor => Zero(factor)), "or");

    /// <summary>The differences of exponents that depend on the parameters.</summary>
    private List<Formula> Gaps() =>
        ParameterConditions.Distinct(
            Basis
                .Solutions.SelectMany(
                    (one, i) => Basis.Solutions.Skip(i + 1).Select(other => one.Exponent - other.Exponent)
                )
                .Where(gap => gap.HasParameter)
        );

    /// <summary>The condition under which a singular point is none.</summary>
    private string? Ordinary()
    {
        var all = Basis.Form.Singularity.Select(value => ParameterConditions.Vanishing([value])).ToList();
        var needed = all.OrderBy(factors => factors.Count)
            .Aggregate(new List<List<Formula>>(), (kept, next) =>
                kept.Any(earlier => earlier.All(factor => next.Any(factor.IsEqualTo))) ? kept : [.. kept, next]
            );
        bool clash =
            needed.Count > 1
            && needed.SelectMany(factors => factors).SelectMany(factor => factor.Closure).Distinct().Count() == 1;
        return needed.Count == 0 || needed[0].Count == 0 || clash
            ? null
            : FormulaPrinter.List(
                needed.Select(factors => Zero(factors.Aggregate((product, factor) => product * factor)))
            );
    }

    private IEnumerable<string> Changes()
    {
        if (Gaps() is not [var gap, ..] gaps)
        {
            yield break;
        }

        if (Basis.Form.Order > 2)
        {
            yield return (
                gaps.Any(one => one.Symbols.Any(symbol => symbol.Kind == SymbolKind.Unknown))
                    ? "Where two exponents are an integer apart"
                    : $"Where {FormulaPrinter.List(gaps.Select(printer.Inline), "or")} is an integer"
            ) + ", logarithms may appear.";
            yield return "The solutions are numbered by the descending real parts of their exponents, so their order depends on the values. "
                + "A complex pair gives its real and imaginary parts.";
            yield break;
        }

        var (first, second) = (Name(0), Name(1));
        var roots = gap
            .Symbols.Where(symbol => symbol is { RootIndex: 2, HasParameter: true } && Signs.Of(symbol.Argument!) <= 0)
            .ToList();
        var size = Mu ?? gap;
        if (Signs.Of(size.Part(factor => factor.Base.AsSymbol is not { RootIndex: 2 })) <= 0)
        {
            yield return $"Where {Negative(size)}, {(Mu is null ? $"{first} and {second} change places" : second + " changes its sign")}.";
        }

        if (ParameterConditions.Vanishing([gap]) is [_, ..] equal)
        {
            yield return $"Where {AnyZero(equal)}, the exponents are equal and {second} has a logarithm.";
        }

        if (Mu is null)
        {
            yield return $"Where {printer.Inline(gap)} is an integer other than 0, {Resonance()}.";
        }

        if (Mu is null && roots is [var root] && Basis.Form[0].In(study.Table.R).All(c => !c.Has(root)))
        {
            yield return $"Where {Negative(root.Argument!)}, the exponents are complex, "
                + $"and {first} and {second} are the real and imaginary parts of one series.";
        }
    }

    /// <summary>With two terms, the recurrence meets its zero divisor only at a multiple of its step.</summary>
    private string Resonance()
    {
        if (Basis.Step is not { } step)
        {
            return Basis.Form.Depth == 0
                ? "there is no logarithm"
                : "the solution for the smaller exponent may have a logarithm";
        }

        var last = Basis.Form[step];
        return "the solution for the smaller exponent has a logarithm"
            + (
                step == 1 ? ""
                : step == 2 ? " exactly when it is even"
                : $" exactly when it is a multiple of {printer.Number(step)}"
            )
            + (
                last.HasVariable || !Signs.IsNeverZero(last)
                    ? ", unless its series ends before it reaches the larger exponent"
                    : ""
            );
    }

    /// <summary>The values that remove a logarithm which an integer gap forces in general.</summary>
    private string? Logarithm(int index) =>
        Basis.Solutions[index] is { LogPower: 0, Resonances: [var gap] } solution
        && Basis.HighestLogPower(solution) == 1
        && ParameterConditions.Vanishing([solution.Coefficient(gap, 1)]) is [_, ..] factors
        && factors.Sum(factor => factor.Size) <= narrator.Detail.Largest
            ? $"{Name(index)} has no logarithm where {AnyZero(factors)}."
            : null;

    /// <summary>A last term t^(r + k) needs Q(r + k) = 0 for the last Q. With two terms in the recurrence that is enough.</summary>
    private string? Termination(int index)
    {
        var (solution, k) = (Basis.Solutions[index], study.Table.K);
        if (
            Basis.Form.Depth is not (> 0 and var depth)
            || solution.Half != 0
            || Basis.HighestLogPower(solution) > 0
            || solution.Degree(Limits.Terms) is not null
        )
        {
            return null;
        }

        int step = Basis.Step ?? 1,
            start = Basis.IsOrdinary ? index : 0;
        string Run(Func<int, Formula> value) =>
            string.Join(", ", Enumerable.Range(0, 3).Select(j => printer.Formula(value(start + (j * step)))))
            + ", "
            + narrator.Notation.Ellipsis;
        string Values(Formula factor) =>
            !factor.Has(k) ? Zero(factor)
            : ParameterConditions.Solve(factor) is var (parameter, value, divisor)
            && divisor.AsNumber is not null
            && value.In(k).Length == 2
                ? narrator.Math($"{printer.Formula(parameter)} = {Run(j => value.With(k, j))}")
            : $"{Zero(factor)} for one of {narrator.Math($"{printer.Formula(k)} = {Run(j => j)}")}";

        var factors = ParameterConditions
            .Vanishing([Basis.Form[depth].Factored().With(study.Table.R, solution.Exponent - start + k)])
            .OrderBy(factor => factor.Size)
            .ToList();
        string name = Name(index),
            values = string.Join(" or ", factors.Select(Values));
        values += values.EndsWith(narrator.Notation.Ellipsis, StringComparison.Ordinal) ? "" : ".";
        return factors.Count == 0 ? null
            : Basis.Step is not null ? $"The series of {name} terminates where {values}"
            : factors.Any(factor => factor.Has(k))
            && Basis.Form[depth].Factored().Factors.All(factor => Formula.Of(factor.Base).HasParameter)
                ? $"The series of {name} can terminate only where {values}"
            : null;
    }
}
