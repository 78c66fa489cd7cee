using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Steps 4 to 6 of a derivation: from the case that applies to the general solution.</summary>
internal sealed class ClosingSteps(Narrator narrator, IReadOnlyList<SolutionAccount> solutions)
{
    private readonly SymbolicBasis basis = narrator.Basis;
    private readonly FormulaPrinter printer = narrator.Printer;
    private readonly Letters letters = narrator.Letters;

    private RecurrencePrinter Recurrences => narrator.Recurrences;

    public Section Case()
    {
        var section = new Section("4. The case");
        if (basis.IsOrdinary)
        {
            string free = FormulaPrinter.List(solutions.Select((_, k) => narrator.Math(Recurrences.Coefficient(k))));
            return section.Say(
                $"At an ordinary point every solution is a power series, with no logarithm. The recurrence leaves {free} free.",
                solutions.Count == 1
                    ? "Take it to be 1."
                    : "Each solution of the basis has 1 for one of them and 0 for the rest."
            );
        }

        if (basis.Solutions.All(one => one is { LogPower: 0, Resonances.Count: 0 }))
        {
            var difference = basis.Solutions[0].Exponent - basis.Solutions[^1].Exponent;
            string usually = basis.Solutions.Any(one => (one.Exponent - basis.Solutions[0].Exponent).HasParameter)
                ? " in general"
                : "";
            string reason =
                solutions.Count == 1 ? "There is one exponent."
                : solutions.Count == 2
                    ? $"The exponents differ by {printer.Inline(difference)}, which is not an integer{usually}."
                : $"No two exponents differ by an integer{usually}.";
            section.Say(reason + " So the recurrence never divides by zero, and each exponent gives a series.");
        }

        foreach (var account in solutions.Where(one => one.Half >= 0))
        {
            if (account.Solution.LogPower > 0)
            {
                string logs = narrator.Math(narrator.T.Logs(account.Solution.LogPower)[0]);
                section.Say(
                    $"The exponent {printer.Inline(account.Solution.Exponent)} is repeated, "
                        + $"so {narrator.Math(account.Name)} must start with a factor {logs}."
                );
            }
            else
            {
                narrator.Try(() => Gaps(section, account));
            }
        }

        return section.Say(
            solutions.Any(one => one.Half > 0)
                ? "The real and the imaginary part of a complex solution are two real solutions."
                : null
        );
    }

    public Section Solutions()
    {
        var section = new Section("5. The solutions").Say(
            solutions.Count <= 2 || solutions.All(one => one.HasLogarithm != true)
                ? null
                : "A solution with logarithms has a series for each power of the logarithm. "
                    + "Each obeys the recurrence, with terms from the higher powers added."
        );
        foreach (var account in solutions)
        {
            account.Tell(
                solutions.Count == 2 && account.HasLogarithm == true
                    ? narrator.Try(() => Logarithm(section)) ?? section
                    : section,
                withRecurrence: false
            );
        }

        return solutions.Count == 1 ? section : new Wronskian(narrator).Tell(section);
    }

    public Section GeneralSolution() =>
        new Section("6. The general solution")
            .Show(
                $"{letters.Unknown} = {string.Join(" + ", solutions.Select((one, i) => $"{printer.Numbered(letters.Constant, i)} {one.Name}"))}"
            )
            .Say(new Convergence(narrator).Sentence, $"The general solution holds {new Convergence(narrator).Region}.");

    /// <summary>The equation at each index where the recurrence would divide by zero, up to the first that forces a logarithm.</summary>
    private Section Gaps(Section section, SolutionAccount account)
    {
        var (solution, table) = (account.Solution, printer.Table);
        foreach (int gap in solution.Resonances)
        {
            var rest = Formula.Sum(
                Enumerable
                    .Range(1, Math.Min(gap, basis.Form.Depth ?? gap))
                    .Select(m =>
                        basis.Form[m].With(table.R, solution.Exponent + gap - m) * solution.Coefficient(gap - m, 0)
                    )
            );
            string free = Recurrences.Coefficient(gap),
                r = printer.Formula(solution.Exponent),
                equation = Recurrences.AtResonance(solution.Exponent, gap);
            string numbers = $"{narrator.Notation.Product(["0", free])} = {printer.Formula(-rest.Factored())}";
            section.Present(
                $"The exponents {printer.Inline(solution.Exponent + gap)} and {narrator.Math(r)} differ by the integer {printer.Inline(gap)}. "
                    + $"For {narrator.Math($"{letters.Exponent} = {r}")}, the recurrence at {narrator.Math($"{letters.Index} = {printer.Number(gap)}")} is",
                equation
            );
            section.Present(
                $"With {narrator.Math(Recurrences.Coefficient(0) + " = 1")} and the coefficients that follow from it, that reads",
                numbers == equation ? null : numbers
            );
            if (!rest.IsZero)
            {
                return section.Say(
                    $"No {narrator.Math(free)} satisfies this{(rest.HasParameter ? " in general" : "")}, "
                        + $"so a logarithm is forced in {narrator.Math(account.Name)}."
                );
            }

            section.Say(
                $"Every {narrator.Math(free)} satisfies this, so no logarithm is forced here. "
                    + $"Take {narrator.Math(free + " = 0")}: any other value adds a multiple of another solution."
            );
        }

        return section;
    }

    /// <summary>How the second of two solutions is found, when it has a logarithm.</summary>
    private Section Logarithm(Section section)
    {
        var (second, t, notation) = (basis.Solutions[1], narrator.T, narrator.Notation);
        int gap = second.LastResonance;
        var c = second.Coefficient(gap, 1).Factored();
        string Value(int k, int value) =>
            narrator.Math($"{Recurrences.Coefficient(k, letters.Second)} = {printer.Number(value)}");
        string series = notation.Series(
            notation.Product([
                Recurrences.Coefficient(printer.Table.K, letters.Second),
                .. t.Powers(printer.Table.K + second.Exponent),
            ]),
            $"{letters.Index} {notation.AtLeast} 0"
        );
        string logarithm = notation.Product([
            .. gap == 0 ? [] : new[] { letters.Constant },
            solutions[0].Name,
            .. t.Logs(1),
        ]);
        string recurrence = Recurrences.WithLogarithm(second.Exponent, gap, c);
        return section
            .Present(
                $"For the second solution, with {narrator.Math(t.Bare + " > 0")}, put",
                $"{solutions[1].Name} = {logarithm} + {series}"
            )
            .Present(
                "into the equation. The logarithm drops out. "
                    + (
                        gap == 0
                            ? $"With {Value(0, 0)}"
                            : $"With {Value(0, 1)}, the index {printer.Inline(gap)} gives {narrator.Math($"{letters.Constant} = {printer.Formula(c)}")}. "
                                + $"With {Value(gap, 0)}"
                    )
                    + $", and {narrator.Math(Recurrences.Coefficient(printer.Table.K))} for the coefficients of {narrator.Math(solutions[0].Name)},",
                recurrence
            );
    }
}
