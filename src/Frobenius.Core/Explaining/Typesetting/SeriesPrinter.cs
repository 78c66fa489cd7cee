using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints the first terms of series.</summary>
/// <param name="printer">The printer of formulas.</param>
/// <param name="basis">The solutions.</param>
/// <param name="count">The terms that are shown of each series.</param>
/// <param name="largest">The largest <see cref="Formula.Size"/> of a coefficient that is shown.</param>
internal sealed class SeriesPrinter(FormulaPrinter printer, SymbolicBasis basis, int count, int largest)
{
    /// <summary>The search for terms allows for this many zeros between two, where the equation does not tell.</summary>
    private const int UsualGap = 5;

    private readonly LocalVariable t = new(printer, basis.Form.Centre);

    public string Name(int index) => printer.Numbered(printer.Letters.Unknown, index);

    /// <summary>The terms with one power of the logarithm.</summary>
    public FirstTerms Terms(SymbolicSolution solution, int logPower) =>
        FirstTerms.Of(
            printer.Table,
            k => solution.Coefficient(k, logPower),
            count,
            solution.LastResonance + 1 + (count * (basis.Form.Depth ?? UsualGap)),
            largest
        );

    /// <summary>A solution. The part with the highest power of the logarithm is written with the other solutions.</summary>
    public string Solution(SymbolicSolution solution)
    {
        int highest = basis.HighestLogPower(solution);
        int lowest = highest > 0 && basis.IsEulerTimesSeries && solution.Resonances.Count == 0 ? highest : 0;
        return printer.Sum(
            Enumerable
                .Range(lowest, highest + 1 - lowest)
                .Reverse()
                .SelectMany(j => (j == highest && j > 0 ? Combination(solution, j) : null) ?? Part(solution, j))
        );
    }

    /// <summary>t^start Σ coefficient(k) tᵏ, as a few terms and an ellipsis.</summary>
    public List<Summand> Expansion(Func<int, Formula> coefficient, int start = 0) =>
        Summands(
            FirstTerms.Of(printer.Table, coefficient, Math.Min(count, 4), 4 * UsualGap, largest),
            start,
            isComplete: false
        );

    /// <summary>Factors times a sum, which needs no brackets if it is 1 or stands alone.</summary>
    public List<Summand> Times(string[] factors, List<Summand> terms) =>
        factors.Length == 0 || terms.Count == 0
            ? terms
            :
            [
                new(
                    false,
                    printer.Notation.Product(
                        terms is [{ Negative: false, Text: "1" }]
                            ? factors
                            : [.. factors, printer.Notation.LongBracket(printer.Sum(terms))]
                    )
                ),
            ];

    /// <summary>The real (0) or imaginary (1) part of the solution for λ + iμ, if its coefficients are numbers.</summary>
    public string? RealForm(SymbolicSolution solution, Formula lambda, Formula mu, int part)
    {
        var first = Terms(solution, 0);
        if (first.Terms.Any(term => term.Value.AsNumber is null))
        {
            return null;
        }

        string angle = printer.Sum([printer.Product(mu, t.Logs(1))]);
        bool isComplete = IsComplete(solution, first);
        IEnumerable<Summand> Wave(string function, bool imaginary, bool negative)
        {
            var terms = first
                .Terms.Select(term =>
                    (term.Power, Value: (Formula)(imaginary ? term.Value.Scale.Im : term.Value.Scale.Re))
                )
                .Where(term => !term.Value.IsZero);
            return Times([printer.Notation.Call(function, angle)], Summands(new([.. terms], null, 0), 0, isComplete))
                .Select(wave => wave with { Negative = negative });
        }

        List<Summand> waves =
            part == 0
                ? [.. Wave("cos", false, false), .. Wave("sin", true, true)]
                : [.. Wave("sin", false, false), .. Wave("cos", true, false)];
        string[] size = printer.Powers(t.Absolute, lambda);
        return waves is [var only] ? printer.Notation.Product([.. size, only.Text]) : printer.Sum(Times(size, waves));
    }

    private static bool IsComplete(SymbolicSolution solution, FirstTerms first) =>
        first.Next is null && first.Searched > 0 && solution.Degree(first.Searched - 1) is not null;

    private List<Summand> Part(SymbolicSolution solution, int logPower)
    {
        var first = Terms(solution, logPower);
        int? start = solution.Exponent.AsInteger is >= 0 and var whole ? whole : null;
        return Times(
            [.. start is null ? t.Leading(solution.Exponent) : [], .. t.Logs(logPower)],
            Summands(first, start ?? 0, IsComplete(solution, first))
        );
    }

    private List<Summand> Summands(FirstTerms first, int start, bool isComplete) =>
        [
            .. first.Terms.Select(term => t.Multiple(term.Value, start + term.Power)),
            .. isComplete
                ? []
                : new[] { printer.More with { Negative = first.Next?.AsNumber is { IsReal: true, Sign: < 0 } } },
        ];

    /// <summary>
    /// What multiplies the highest power of the logarithm is itself a solution, so the leading terms of the basis give its
    /// weights.
    /// </summary>
    private List<Summand>? Combination(SymbolicSolution solution, int logPower) =>
        solution.Half != 0
            ? null
            :
            [
                .. from other in basis.Solutions.Select(
                    (head, index) => (head.LogPower, Index: index, Gap: (head.Exponent - solution.Exponent).AsInteger)
                )
                where other is { LogPower: 0, Gap: >= 0 }
                let weight = solution.Coefficient(other.Gap!.Value, logPower)
                where !weight.IsZero

                // |t|^r · t^gap is |t|^(r + gap) only up to the sign of t^gap.
                let sign = other.Gap % 2 == 1 && solution.Exponent.AsInteger is null
                    ? new[] { printer.Notation.Call("sgn", t.Bare) }
                    : []
                select printer.Product(weight.Factored(), [.. sign, Name(other.Index), .. t.Logs(logPower)]),
            ];
}
