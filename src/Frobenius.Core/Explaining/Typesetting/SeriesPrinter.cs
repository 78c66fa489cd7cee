using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints the first terms of series.</summary>
/// <param name="printer">The printer of formulas.</param>
/// <param name="basis">The solutions.</param>
/// <param name="count">The terms that are shown of each series.</param>
/// <param name="largest">The largest <see cref="Formula.Size"/> of a coefficient that is shown.</param>
internal sealed class SeriesPrinter(FormulaPrinter printer, SymbolicBasis basis, int count, int largest)
{
    /// <summary>
    /// The search for terms allows for this many zeros between two, where the equation does not tell.
    /// </summary>
    private const int UsualGap = 5;

    /// <summary>The most terms that are shown of a series that is not a solution.</summary>
    private const int ExpansionTerms = 4;

    private readonly LocalVariable t = new(printer, basis.Form.Centre);

    /// <summary>y1 for the index 0, and so on.</summary>
    public string Name(int index) => printer.Numbered(printer.Letters.Unknown, index);

    /// <summary>The terms with one power of the logarithm.</summary>
    public FirstTerms Terms(SymbolicSolution solution, int logPower)
    {
        int gap = basis.Form.Depth ?? UsualGap;
        int horizon = solution.LastResonance + 1 + (count * gap);
        return FirstTerms.Of(printer.Table, k => solution.Coefficient(k, logPower), count, horizon, largest);
    }

    /// <summary>
    /// A solution. The part with the highest power of the logarithm is written with the other solutions.
    /// </summary>
    public string Solution(SymbolicSolution solution)
    {
        int highest = basis.HighestLogPower(solution);
        if (highest == 0)
        {
            return printer.Sum(PartWithLogPower(solution, 0));
        }

        bool hasOnlyHighest = basis.IsEulerTimesSeries && solution.Resonances.Count == 0;
        int lowest = hasOnlyHighest ? highest : 0;
        bool isReal = solution.Part() == ComplexPart.None;
        var summands = isReal ? InTermsOfBasis(solution, highest) : PartWithLogPower(solution, highest);
        for (int logPower = highest - 1; logPower >= lowest; logPower--)
        {
            summands.AddRange(PartWithLogPower(solution, logPower));
        }

        return printer.Sum(summands);
    }

    /// <summary>t^start Σ coefficient(k) tᵏ, as a few terms and an ellipsis.</summary>
    public List<Summand> Expansion(Func<int, Formula> coefficient, int start = 0)
    {
        int shown = Math.Min(count, ExpansionTerms);
        var first = FirstTerms.Of(printer.Table, coefficient, shown, ExpansionTerms * UsualGap, largest);
        return Summands(first, start, isComplete: false);
    }

    /// <summary>Factors times a sum, which needs no brackets if it is 1 or stands alone.</summary>
    public List<Summand> Times(string[] factors, List<Summand> terms)
    {
        if (factors.Length == 0 || terms.Count == 0)
        {
            return terms;
        }

        if (terms is [{ Negative: false, Text: "1" }])
        {
            return [new(false, printer.Notation.Product(factors))];
        }

        string sum = printer.Notation.LongBracket(printer.Sum(terms));
        return [new(false, printer.Notation.Product([.. factors, sum]))];
    }

    /// <summary>The real or the imaginary part of the solution for λ + iμ, if its coefficients are numbers.</summary>
    public string? RealForm(SymbolicSolution solution, ComplexPart part)
    {
        var (lambda, mu) = ComplexPair.ExponentParts(basis, solution);
        var first = Terms(solution, 0);
        if (first.Terms.Any(term => term.Value.AsNumber is null))
        {
            return null;
        }

        // With θ = μ ln|t|, |t|^(iμ) (u + iv) = (u cos θ − v sin θ) + i (u sin θ + v cos θ).
        string angle = printer.Sum([printer.Product(mu, t.Logs(1))]);
        string[] cos = [printer.Notation.Call("cos", angle)];
        string[] sin = [printer.Notation.Call("sin", angle)];
        bool isComplete = IsComplete(solution, first);
        var u = Summands(Mapped(first, value => value.Re), 0, isComplete);
        var v = Summands(Mapped(first, value => value.Im), 0, isComplete);
        List<Summand> waves = part switch
        {
            ComplexPart.Real => [.. Times(cos, u), .. Times(sin, v).Select(wave => wave with { Negative = true })],
            _ => [.. Times(sin, u), .. Times(cos, v)],
        };

        string[] amplitude = printer.Powers(t.Absolute, lambda);
        if (waves is [var only])
        {
            return printer.Notation.Product([.. amplitude, only.Text]);
        }

        return printer.Sum(Times(amplitude, waves));
    }

    /// <summary>Whether the series has no terms but these.</summary>
    private static bool IsComplete(SymbolicSolution solution, FirstTerms first) =>
        first.Next is null && first.Searched > 0 && solution.Degree(first.Searched - 1) is not null;

    /// <summary>The terms with a function applied to their coefficients, which are numbers.</summary>
    private static FirstTerms Mapped(FirstTerms first, Func<Number, Number> function)
    {
        var terms = first.Terms.Select(term => (term.Power, Value: (Formula)function(term.Value.Scale)));
        return new([.. terms.Where(term => !term.Value.IsZero)], Next: null, Searched: 0);
    }

    private List<Summand> PartWithLogPower(SymbolicSolution solution, int logPower)
    {
        var first = Terms(solution, logPower);

        // A power t⁰, t¹, … is multiplied into the series, and any other stands before it.
        int? wholeExponent = solution.Exponent.AsInteger;
        bool isMultipliedIn = wholeExponent >= 0;
        string[] leading = isMultipliedIn ? [] : t.Leading(solution.Exponent);
        int start = isMultipliedIn ? wholeExponent!.Value : 0;

        var series = Summands(first, start, IsComplete(solution, first));
        return Times([.. leading, .. t.Logs(logPower)], series);
    }

    private List<Summand> Summands(FirstTerms first, int start, bool isComplete)
    {
        var summands = first.Terms.Select(term => t.Multiple(term.Value, start + term.Power)).ToList();
        if (!isComplete)
        {
            bool nextIsNegative = first.Next?.AsNumber is { IsReal: true, Sign: < 0 };
            summands.Add(printer.More with { Negative = nextIsNegative });
        }

        return summands;
    }

    /// <summary>
    /// What multiplies the highest power of the logarithm is itself a solution, so the leading terms of the basis give
    /// its weights.
    /// </summary>
    private List<Summand> InTermsOfBasis(SymbolicSolution solution, int logPower)
    {
        var summands = new List<Summand>();
        for (int index = 0; index < basis.Solutions.Count; index++)
        {
            var other = basis.Solutions[index];
            var difference = other.Exponent - solution.Exponent;
            if (other.LogPower != 0 || difference.AsInteger is not { } gap || gap < 0)
            {
                continue;
            }

            var weight = solution.Coefficient(gap, logPower);
            if (weight.IsZero)
            {
                continue;
            }

            // |t|^r · t^gap is |t|^(r + gap) only up to the sign of t^gap.
            bool needsSign = gap % 2 == 1 && solution.Exponent.AsInteger is null;
            string[] sign = needsSign ? [printer.Notation.Call("sgn", t.Bare)] : [];
            summands.Add(printer.Product(weight.Factored(), [.. sign, Name(index), .. t.Logs(logPower)]));
        }

        return summands;
    }
}
