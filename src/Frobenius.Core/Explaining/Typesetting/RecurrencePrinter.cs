using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>
/// Prints the indicial equation, and the recurrence Σ Q_m(r + k − m) a(k − m) = 0 in its several forms.
/// </summary>
internal sealed class RecurrencePrinter
{
    /// <summary>How far to look for the terms of a recurrence that never ends.</summary>
    public const int Horizon = 12;

    /// <summary>The most terms that are shown of a recurrence that never ends.</summary>
    private const int EndlessTerms = 4;

    /// <summary>Denominators longer than this are not cleared.</summary>
    private const int ClearedBits = 12;

    private readonly FormulaPrinter printer;
    private readonly SymbolicBasis basis;
    private readonly LocalForm form;
    private readonly Formula k;
    private readonly Symbol r;

    /// <summary>The m of each term that is shown.</summary>
    private readonly List<int> lags;

    /// <summary>A recurrence of more than <paramref name="mostTerms"/> terms ends in an ellipsis.</summary>
    public RecurrencePrinter(FormulaPrinter printer, SymbolicBasis basis, int mostTerms)
    {
        this.printer = printer;
        this.basis = basis;
        form = basis.Form;
        k = printer.Table.K;
        r = printer.Table.R;

        int shown = form.Depth is null ? Math.Min(mostTerms, EndlessTerms) : mostTerms;
        lags = [.. basis.Lags(Horizon).Take(shown)];
        IsComplete = lags[^1] == form.Depth;
    }

    /// <summary>Whether all the terms are shown.</summary>
    public bool IsComplete { get; }

    /// <summary>The ellipsis for the terms that are not shown.</summary>
    private Summand[] Tail => IsComplete ? [] : [printer.More];

    /// <summary>Q₀(r) = 0, factored if it splits.</summary>
    public string IndicialEquation()
    {
        var factored = form[0].Factored();
        bool isIrreducible = factored.Factors is [{ Power: 1 }];
        var polynomial = isIrreducible ? form[0] : factored / factored.Scale;
        return printer.Formula(polynomial) + " = 0";
    }

    /// <summary>a(index).</summary>
    public string Coefficient(Formula index, string? letter = null) =>
        $"{letter ?? printer.Letters.Coefficient}({printer.Formula(index)})";

    /// <summary>The recurrence for any exponent r.</summary>
    public string General()
    {
        var weights = WithoutDenominators([.. lags.Select(GeneralWeight)]);
        var terms = weights.Select((weight, i) => printer.Product(weight, [Coefficient(k - lags[i])]));
        return printer.Sum([.. terms, .. Tail]) + " = 0";
    }

    /// <summary>The recurrence at an ordinary point, where k is the power itself, solved for a(k + n).</summary>
    public string Ordinary() => SolvedFor(k + form.Order, exponent: 0);

    /// <summary>The recurrence for one exponent, solved for a(k).</summary>
    public string For(Formula exponent) => SolvedFor(k, exponent);

    /// <summary>The recurrence for a right side Σ g(k) t^(exponent + k).</summary>
    public string Forced(Formula exponent)
    {
        // At infinity the Q_m have the factor (−1)ⁿ, which the right side has not.
        int sign = form.Centre is null && form.Order % 2 == 1 ? -1 : 1;
        string left = WeightedSum(
            lags.Select(m => sign * Weight(m, exponent, k)),
            printer.Letters.Coefficient,
            shift: 0
        );
        return $"{left} = {Coefficient(k, printer.Letters.RightSide)}";
    }

    /// <summary>The recurrence at an index for which r + k is another exponent.</summary>
    public string AtResonance(Formula exponent, int index)
    {
        string vanishingTerm = printer.Notation.Product(["0", Coefficient(index)]);
        var earlierTerms = new List<Summand>();
        int lastLag = Math.Min(index, form.Depth ?? index);
        for (int m = 1; m <= lastLag; m++)
        {
            var weight = Weight(m, exponent, index);
            if (weight.IsZero)
            {
                continue;
            }

            if (earlierTerms.Count == Horizon)
            {
                earlierTerms.Add(printer.More);
                break;
            }

            earlierTerms.Add(printer.Product(weight, [Coefficient(index - m)]));
        }

        return printer.Sum([new(false, vanishingTerm), .. earlierTerms]) + " = 0";
    }

    /// <summary>
    /// For y = c y₁ ln t + tʳ Σ b(k) tᵏ: Σ Q_m(r + k − m) b(k − m) = −c Σ Q_m′(r + k − m) a(k − m − gap).
    /// </summary>
    public string WithLogarithm(Formula exponent, int gap, Formula c)
    {
        var leftWeights = lags.Select(m => Weight(m, exponent, k));
        var rightWeights = lags.Select(m => -c * form[m].Derivative(r).With(r, exponent + k - m).Factored());
        var weights = WithoutDenominators([.. leftWeights, .. rightWeights]);

        string left = WeightedSum(weights.Take(lags.Count), printer.Letters.SecondCoefficient, shift: 0);
        string right = WeightedSum(weights.Skip(lags.Count), printer.Letters.Coefficient, shift: gap);
        return $"{left} = {right}";
    }

    /// <summary>Σ weight · letter(k − m − shift), with a weight for each lag m.</summary>
    private string WeightedSum(IEnumerable<Formula> weights, string letter, int shift)
    {
        var terms = weights.Zip(lags, (weight, m) => (Weight: weight, Lag: m)).Where(term => !term.Weight.IsZero);
        var summands = terms.Select(term => printer.Product(term.Weight, [Coefficient(k - term.Lag - shift, letter)]));
        return printer.Sum([.. summands, .. Tail]);
    }

    /// <summary>
    /// The same multiple of each weight, without short denominators. Terms that are not shown may have others, so an
    /// incomplete recurrence is left alone.
    /// </summary>
    private Formula[] WithoutDenominators(Formula[] weights)
    {
        if (!IsComplete)
        {
            return weights;
        }

        var scales = new Polynomial(weights.Select(weight => weight.Scale));
        bool isShort = scales.IsRational && Integers.BitLength(scales.Denominator) <= ClearedBits;
        Number numericDenominator = isShort ? scales.Denominator : 1;
        var symbolicDenominator = Formula.Common([1, .. weights.Where(weight => !weight.IsZero)]).Denominator;
        var multiple = symbolicDenominator * numericDenominator;
        return [.. weights.Select(weight => weight * multiple)];
    }

    /// <summary>Q_m(r + k − m) for any r. In a factor that is not linear, r + k − m stays in brackets.</summary>
    private Formula GeneralWeight(int m)
    {
        var factored = form[m].Factored();
        var shifted = k + r - m;
        Formula product = factored.Scale;
        foreach (var factor in factored.Factors)
        {
            var polynomial = Formula.Of(factor.Base);
            var argument = factor.Base.Degree(r) == 1 ? shifted : printer.Table.Bracketed(shifted);
            product *= polynomial.With(r, argument).Pow(factor.Power);
        }

        return product;
    }

    /// <summary>Q_m(exponent + index − m), the weight of a(index − m).</summary>
    private Formula Weight(int m, Formula exponent, Formula index)
    {
        if (m != 0 || exponent.AsSymbol is not { Kind: SymbolKind.Unknown })
        {
            return form[m].Factored().With(r, exponent + index - m).Factored();
        }

        // A root without a formula would not cancel in Q₀, so that is written as the product over the exponents.
        Formula product = 1;
        foreach (var other in basis.Solutions)
        {
            product *= exponent + index - other.Exponent;
        }

        return product;
    }

    /// <summary>a(index) in terms of the earlier coefficients.</summary>
    private string SolvedFor(Formula index, Formula exponent)
    {
        var weights = WithoutDenominators([.. lags.Select(m => Weight(m, exponent, index))]);
        bool hasTwoTerms = weights.Length == 2 && IsComplete;
        string right = hasTwoTerms ? RatioTimesEarlier(weights, index) : SumOfEarlier(weights, index);
        return $"{Coefficient(index)} = {right}";
    }

    /// <summary>The earlier coefficient follows a quotient of two polynomials, and joins any other numerator.</summary>
    private string RatioTimesEarlier(Formula[] weights, Formula index)
    {
        var ratio = -weights[1] / weights[0];
        var quotient = printer.Product(ratio, []);
        string earlier = Coefficient(index - lags[1]);
        if (ratio.Numerator.HasVariable && ratio.Denominator.HasVariable)
        {
            return printer.Sum([quotient with { Text = $"{quotient.Text} {earlier}" }]);
        }

        return printer.Sum([printer.Product(ratio, [earlier])]);
    }

    /// <summary>A minus sign that all the terms would have goes before the bracket.</summary>
    private string SumOfEarlier(Formula[] weights, Formula index)
    {
        bool hasCommonMinus = weights.Skip(1).All(weight => weight.Scale.Sign > 0);
        var terms = new List<Summand>();
        for (int i = 1; i < weights.Length; i++)
        {
            var weight = hasCommonMinus ? weights[i] : -weights[i];
            terms.Add(printer.Product(weight, [Coefficient(index - lags[i])]));
        }

        terms.AddRange(Tail);
        if (terms.Count == 0)
        {
            return "0";
        }

        int sign = hasCommonMinus ? -1 : 1;
        string bracket = printer.Notation.Bracket(printer.Sum(terms));
        return printer.Sum([printer.Product(sign / weights[0], [bracket])]);
    }
}
