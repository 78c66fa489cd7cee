using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>All that is said of one solution. A formula that it lacks, or that takes too much work, is null.</summary>
internal sealed class SolutionAccount
{
    /// <summary>Where the recurrence never ends each term is costly, so a last one is looked for only this far.</summary>
    private const int AnalyticDegree = 16;

    private readonly Narrator narrator;
    private readonly FormulaPrinter printer;
    private readonly ClosedFormPrinter closed;
    private readonly Hypergeometric? hypergeometric;

    public SolutionAccount(Narrator narrator, int index)
    {
        (this.narrator, printer, closed) = (narrator, narrator.Printer, new(narrator.Printer, narrator.Study.Centre));
        (Name, Half) = (narrator.Series.Name(index), narrator.Basis.Solutions[index].Half);
        Solution = narrator.Basis.Solutions[Half < 0 ? index - 1 : index];
        hypergeometric = narrator.Try(() => Hypergeometric.Of(narrator.Basis, Solution));
        HasLogarithm = narrator.Try<bool?>(() => narrator.Basis.HighestLogPower(Solution) > 0);
    }

    public string Name { get; }

    /// <summary>1 for the real part of a complex solution, −1 for its imaginary part, otherwise 0.</summary>
    public int Half { get; }

    /// <summary>The series. For both of a complex pair it is that of λ + iμ.</summary>
    public SymbolicSolution Solution { get; }

    public bool? HasLogarithm { get; }

    public string? Series => narrator.Try(() => narrator.Series.Solution(Solution));

    /// <summary>The series, if it is real and all of it is shown.</summary>
    public string? WholeSeries =>
        Half == 0 && Degree is not null && Series is { } series && !series.Contains(narrator.Notation.Ellipsis)
            ? series
            : null;

    /// <summary>A real series for one of a complex pair.</summary>
    public string? RealSeries =>
        Half == 0 || HasLogarithm != false
            ? null
            : narrator.Try(() =>
                Parts(narrator.Basis, Solution) is var (lambda, mu)
                    ? narrator.Series.RealForm(Solution, lambda, mu, Half > 0 ? 0 : 1)
                    : null
            );

    /// <summary>The recurrence of a series without logarithms, after the coefficients that it leaves free.</summary>
    public string? Recurrence =>
        HasLogarithm != false || narrator.Basis.Form.Depth == 0
            ? null
            : narrator.Try(() =>
                !narrator.Recurrences.IsComplete ? null
                : narrator.Basis.IsOrdinary ? narrator.Recurrences.Ordinary()
                : string.Concat(Solution.Resonances.Select(k => narrator.Recurrences.Coefficient(k) + " = 0, "))
                    + narrator.Recurrences.For(Solution.Exponent)
            );

    /// <summary>The general coefficient, as an equation.</summary>
    public string? Coefficient =>
        hypergeometric is null
            ? null
            : narrator.Try(() =>
                GeneralTerm.Of(hypergeometric, Solution) is { } term
                    ? $"{narrator.Recurrences.Coefficient(Start + (hypergeometric.Step * (Formula)printer.Table.K))} = {closed.Term(term)}"
                    : null
            );

    public string? HypergeometricForm =>
        hypergeometric is null ? null : narrator.Try(() => closed.Series(hypergeometric, Solution.Exponent));

    /// <summary>The solution in elementary functions or Bessel's.</summary>
    public ClosedForm? Named =>
        Half != 0
            ? null
            : narrator.Try(() =>
                hypergeometric is not null && NamedFunction.Of(hypergeometric, Solution, printer.Table) is { } function
                    ? closed.Named(function, Solution.Exponent)
                : Degree is null ? FirstOrder() ?? WithConstantCoefficients()
                : null
            );

    /// <summary>The last k with a term, if the series is known to have one.</summary>
    public int? Degree =>
        narrator.Try(() =>
            Solution.Degree(narrator.Basis.Form.Depth is null ? AnalyticDegree : narrator.Detail.Degree)
        );

    /// <summary>A sentence on a series that terminates.</summary>
    public string? Remark =>
        Degree is not { } degree ? null
        : narrator.Basis.Form.Depth == 0 && !narrator.Basis.IsOrdinary
            ? $"{narrator.Math(Name)} is an Euler solution: its first term is all of it."
        : HasLogarithm == false
        && narrator.Study.Centre is not null
        && Solution.Exponent.AsInteger is >= 0 and var start
            ? $"{narrator.Math(Name)} is a polynomial of degree {printer.Number(start + degree)}."
        : $"The series of {narrator.Math(Name)} terminates.";

    /// <summary>The index of the first coefficient. At an ordinary point that is its power.</summary>
    private Formula Start => narrator.Basis.IsOrdinary ? Solution.Exponent : 0;

    /// <summary>λ and μ of a complex exponent λ + iμ, whose conjugate follows it in the basis.</summary>
    public static (Formula Lambda, Formula Mu) Parts(SymbolicBasis basis, SymbolicSolution upper)
    {
        var conjugate = basis.Solutions.SkipWhile(one => !ReferenceEquals(one, upper)).ElementAt(1).Exponent;
        return (
            (upper.Exponent + conjugate) / 2,
            (upper.Exponent - conjugate) / (2 * Number.SquareRoot(-1, basis.Form.Table.Precision.Bits))
        );
    }

    /// <summary>The solution as one sentence, given what it is equal to or a part of.</summary>
    public string Is(string formula) =>
        Half == 0
            ? narrator.Math($"{Name} = {formula}")
            : $"{narrator.Math(Name)} is the {(Half > 0 ? "real" : "imaginary")} part of {narrator.Math(formula)}";

    /// <summary>Adds the series and the closed forms to a section.</summary>
    public Section Tell(Section section, bool withRecurrence)
    {
        if (Series is not { } series)
        {
            return section.Say($"The series of {narrator.Math(Name)} is too long to show.");
        }

        string Equal(string formula) => Half == 0 ? $"{Name} = {formula}" : formula;
        string? real = RealSeries is { } form ? $"{Name} = {form}" : null;
        if (Half < 0)
        {
            return section
                .Say($"{narrator.Math(Name)} is the imaginary part of the same series{(real is null ? "." : ":")}")
                .Show(real);
        }

        string kind = Half > 0 ? $"{narrator.Math(Name)} is the real part of the solution" : "The solution";
        string logs =
            Solution.LogPower == 0 ? "" : " with the factor " + narrator.Math(narrator.T.Logs(Solution.LogPower)[0]);
        section
            .Present(
                $"{kind} for the exponent {printer.Inline(Solution.Exponent)}{logs}{(Half > 0 ? "," : " is")}",
                Equal(series)
            )
            .Present("Its recurrence is", withRecurrence ? Recurrence : null)
            .Say(Remark);
        if (Degree != 0 && Coefficient is { } coefficient)
        {
            bool isNew =
                coefficient.Contains(")_") && !section.Lines.Any(line => line.Text.Contains(closed.RisingDefinition));
            string rising = isNew ? $", with the rising factorial {narrator.Math(closed.RisingDefinition)}," : "";
            section.Present($"The general coefficient{rising} is", coefficient);
        }

        var named = Degree == 0 ? null : Named;
        return section
            .Present("As a hypergeometric series,", Degree != 0 && HypergeometricForm is { } sum ? Equal(sum) : null)
            .Present(
                $"In closed form{named?.Restriction(narrator.Notation)},",
                named is null ? null : Equal(named.Formula)
            )
            .Present("In real terms,", real);
    }

    private ClosedForm? WithConstantCoefficients() =>
        narrator.Study is { Subject.Symbolic: { } equation, Centre: { } centre }
        && Exponentials.Of(equation, centre, Solution) is { } terms
            ? closed.Combination(terms)
            : null;

    /// <summary>Abel's formula solves an equation of order 1.</summary>
    private ClosedForm? FirstOrder()
    {
        var study = narrator.Study;
        if (
            study.Subject.Symbolic is not { Order: 1 } equation
            || Abel.Closed(equation, study.Centre) is not { } solution
        )
        {
            return null;
        }

        bool hasRoots = solution.Symbols.Any(symbol => symbol is { Kind: SymbolKind.Power, HasVariable: true });
        return new(
            printer.Formula(solution),
            hasRoots && (study.Centre is null || !narrator.Basis.IsOrdinary) ? [closed.PositiveSide] : []
        );
    }
}
