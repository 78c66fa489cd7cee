using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Steps 1 to 3 of a derivation: from the equation to its recurrence.</summary>
internal sealed class OpeningSteps(Narrator narrator)
{
    private readonly Study study = narrator.Study;
    private readonly FormulaPrinter printer = narrator.Printer;
    private readonly Letters letters = narrator.Letters;

    private int Order => study.Subject.Symbolic?.Order ?? study.Subject.Numeric!.Order;

    /// <summary>x − x₀, or x at infinity.</summary>
    private Formula Offset => study.Table.X - (study.Centre ?? 0);

    private string Names => FormulaPrinter.List(Descending.Select(i => narrator.Math(Name(i))));

    private IEnumerable<int> Descending => Enumerable.Range(0, Order).Reverse();

    public Section NormalForm()
    {
        string form = narrator.LeftSide([.. Enumerable.Repeat((Formula)1, Order + 1)], i =>
            [.. OffsetPowers(i), .. i < Order ? [Function(i)] : Array.Empty<string>()]
        );
        return new Section("1. The normal form")
            .Say(narrator.T.Substitution is { } substitution ? $"Let {narrator.Math(substitution)}." : null)
            .Present(
                $"Divide by the coefficient of {narrator.Math(narrator.Derivative(Order))}, and multiply by {narrator.Math(OffsetPowers(Order)[0])}:",
                form + " = 0"
            )
            .Show(Descending.Select(i => narrator.Try(() => Definition(i))))
            .Say(study.Basis is null ? null : narrator.Try(Verdict));
    }

    public Section Exponents()
    {
        var (basis, r) = (narrator.Basis, (Formula)study.Table.R);
        var section = new Section("2. The exponents");
        if (
            narrator.Try(() => Enumerable.Range(0, Order + 1).Select(i => basis.Form.Coefficient(i, 0)).ToList())
            is not { } limits
        )
        {
            return section;
        }

        // (x − x₀)ⁱ Dⁱ multiplies tʳ by r (r − 1) … (r − i + 1), and at infinity by (−1)ⁱ r (r + 1) … (r + i − 1).
        int sign = study.Centre is null ? -1 : 1;
        Summand Term(int i) =>
            printer.Coefficient(
                limits[i] * ((Order - i) % 2 == 0 ? 1 : sign),
                Enumerable.Range(0, i).Select(j => printer.Operand(r - (sign * j)))
            );
        string power =
            $"{letters.Unknown} = {narrator.T.Powers(r)[0]}"
            + (study.Centre is null ? " = " + printer.Powers(letters.Variable, -r)[0] : "");
        string? raw = narrator.Try(() =>
            printer.Sum(Descending.Prepend(Order).Where(i => !limits[i].IsZero).Select(Term)) + " = 0"
        );
        string? simplified = narrator.Try(() => narrator.Recurrences.IndicialEquation);
        return section
            .Present(
                $"With {Names} at {(Order == 1 ? "its limit" : "their limits")} for {narrator.Math(narrator.Place)}, this becomes the Euler equation",
                narrator.Try(() => narrator.LeftSide(limits, OffsetPowers) + " = 0")
            )
            .Present(
                $"{narrator.Math(power)} solves it if {narrator.Math(letters.Exponent)} is a root of the indicial equation",
                raw
            )
            .Present("which is", simplified == raw ? null : simplified)
            .Say(
                narrator.Try(() =>
                    $"So the equation has the {Narrator.Exponents(printer, basis.Solutions.Select(one => one.Exponent))}."
                )
            );
    }

    public Section Recurrence()
    {
        var (basis, recurrences, k) = (narrator.Basis, narrator.Recurrences, letters.Index);
        var section = new Section("3. The recurrence")
            .Present(
                $"With {narrator.Math(recurrences.Coefficient(study.Table.K) + " = 0")} for {narrator.Math(k + " < 0")}, put",
                narrator.Ansatz(withExponent: true)
            )
            .Present(
                $"into the {(basis.Form.Depth is null ? "normal form" : "equation, cleared of fractions")}. "
                    + "The coefficient of each power must vanish:",
                narrator.Try(recurrences.General)
            );
        if (basis.IsOrdinary)
        {
            return section.Present(
                $"At an ordinary point {narrator.Math(letters.Exponent + " = 0")} serves for every solution. "
                    + $"For {narrator.Math($"{k} {narrator.Notation.AtLeast} 0")},",
                narrator.Try(recurrences.Ordinary)
            );
        }

        foreach (var solution in basis.Solutions.Where(one => one is { LogPower: 0, Half: >= 0 }))
        {
            string except =
                solution.Resonances.Count == 0
                    ? ""
                    : ", except "
                        + FormulaPrinter.List(
                            solution.Resonances.Select(gap => narrator.Math($"{k} = {printer.Number(gap)}"))
                        );
            section.Present(
                $"For {narrator.Math($"{letters.Exponent} = {printer.Formula(solution.Exponent)}")} "
                    + $"and {narrator.Math($"{k} {narrator.Notation.AtLeast} 1")}{except},",
                narrator.Try(() => recurrences.For(solution.Exponent))
            );
        }

        return section.Say(
            basis.Solutions.Any(one => one.Half < 0) ? "The conjugate exponent gives the conjugate coefficients." : null
        );
    }

    private string[] OffsetPowers(int power) => printer.Powers(printer.Operand(Offset), power);

    private string Name(int i) =>
        Order > 2 ? narrator.Notation.Indexed(letters.P, printer.Number(i))
        : i == 1 ? letters.P
        : letters.Q;

    private string Function(int i) => $"{Name(i)}({letters.Variable})";

    /// <summary>P(x) as a formula, and as a series unless it is a polynomial.</summary>
    private string? Definition(int i)
    {
        var formula = study.Subject.Symbolic is { } equation ? equation.Monic[i] * Offset.Pow(Order - i) : null;
        bool isSeries =
            formula is not null
            && (
                !formula.HasVariable
                || (
                    study.Centre is not null
                    && study.Subject.Symbolic!.IsRational(formula)
                    && !formula.Denominator.HasVariable
                )
            );
        var series = isSeries ? null : study.Basis?.Form.Normal(i);
        string[] forms =
        [
            .. formula is null || formula.Size > 4 * narrator.Detail.Largest ? [] : new[] { printer.Formula(formula) },
            .. series is null ? [] : new[] { printer.Sum(narrator.Series.Expansion(m => series[m])) },
        ];
        return forms.Length == 0 ? null : string.Join(" = ", [Function(i), .. forms]);
    }

    private string Verdict()
    {
        var (basis, place) = (narrator.Basis, narrator.Math(narrator.Place));
        string analytic = $"{Names} {(Order == 1 ? "is" : "are")} analytic",
            kind = basis.IsOrdinary ? "an ordinary point" : "a regular singular point";
        if (study.Centre is null)
        {
            string t = narrator.Math(letters.Local),
                origin = narrator.Math(letters.Local + " = 0");
            string moved =
                Order == 2
                    ? $" In {t} the equation has the same normal form, "
                        + $"with {narrator.Math($"2 {narrator.Notation.Minus} {letters.P}")} for {narrator.Math(letters.P)}."
                    : "";
            return $"{analytic} in {t} at {origin}.{moved} "
                + $"With leading coefficient 1, the equation in {t} has {(basis.IsOrdinary ? "no" : "a")} pole at {origin}. So {place} is {kind}.";
        }

        string Monic(int i) => narrator.Math(narrator.Notation.Quotient([Function(i)], OffsetPowers(Order - i)));
        if (basis.IsOrdinary)
        {
            return $"The coefficient{(Order == 1 ? "" : "s")} {FormulaPrinter.List(Descending.Select(Monic))} "
                + $"{(Order == 1 ? "is" : "are")} analytic at {place}, so it is {kind}.";
        }

        int singular = Descending.First(i =>
            basis.Form.Normal(i) is var series && Enumerable.Range(0, Order - i).Any(m => !series[m].IsZero)
        );
        return $"{Monic(singular)} has a pole at {place}, but {analytic} there. So it is {kind}.";
    }
}
