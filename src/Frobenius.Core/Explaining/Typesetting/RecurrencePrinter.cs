using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints the indicial equation, and the recurrence Σ Q_m(r + k − m) a(k − m) = 0 in its several forms.</summary>
internal sealed class RecurrencePrinter
{
    /// <summary>How far to look for the terms of a recurrence that never ends.</summary>
    private const int Horizon = 12;

    /// <summary>Denominators longer than this are not cleared.</summary>
    private const int ClearedBits = 12;

    private readonly FormulaPrinter printer;
    private readonly SymbolicBasis basis;
    private readonly LocalForm form;
    private readonly List<int> lags;
    private readonly Formula k;

    /// <summary>A recurrence of more than <paramref name="mostTerms"/> terms ends in an ellipsis.</summary>
    public RecurrencePrinter(FormulaPrinter printer, SymbolicBasis basis, int mostTerms)
    {
        (this.printer, this.basis, form, k) = (printer, basis, basis.Form, printer.Table.K);
        lags = [.. basis.Lags(Horizon).Take(form.Depth is null ? Math.Min(mostTerms, 4) : mostTerms)];
        IsComplete = lags[^1] == form.Depth;
    }

    /// <summary>Whether all the terms are shown.</summary>
    public bool IsComplete { get; }

    public string IndicialEquation =>
        printer.Formula(form[0].Factored() is { Factors: not [{ Power: 1 }] } split ? split / split.Scale : form[0])
        + " = 0";

    private Summand[] Tail => IsComplete ? [] : [printer.More];

    /// <summary>a(index).</summary>
    public string Coefficient(Formula index, string? letter = null) =>
        $"{letter ?? printer.Letters.First}({printer.Formula(index)})";

    /// <summary>The recurrence for any exponent r.</summary>
    public string General()
    {
        var r = printer.Table.R;
        Formula Row(int m)
        {
            var (row, shifted) = (form[m].Factored(), k + r - m);
            return row.Factors.Aggregate((Formula)row.Scale, (product, factor) =>
                product
                * Formula
                    .Of(factor.Base)
                    .With(r, factor.Base.Degree(r) == 1 ? shifted : printer.Table.Bracketed(shifted))
                    .Pow(factor.Power)
            );
        }

        return printer.Sum([
                .. Cleared([.. lags.Select(Row)]).Select((row, i) => printer.Product(row, [Coefficient(k - lags[i])])),
                .. Tail,
            ]) + " = 0";
    }

    /// <summary>The recurrence at an ordinary point, where k is the power itself, solved for a(k + n).</summary>
    public string Ordinary() => Solved(0, k + form.Order);

    /// <summary>The recurrence for one exponent, solved for a(k).</summary>
    public string For(Formula exponent) => Solved(exponent, k);

    /// <summary>The recurrence at an index for which r + k is another exponent.</summary>
    public string AtResonance(Formula exponent, int index) =>
        printer.Sum([
            new(false, printer.Notation.Product(["0", Coefficient(index)])),
            .. Enumerable
                .Range(1, Math.Min(index, form.Depth ?? index))
                .Select(m => (Row: Row(m, exponent, index), Index: index - m))
                .Where(term => !term.Row.IsZero)
                .Take(Horizon + 1)
                .Select((term, i) => i < Horizon ? printer.Product(term.Row, [Coefficient(term.Index)]) : printer.More),
        ]) + " = 0";

    /// <summary>For y = c y₁ ln t + tʳ Σ b(k) tᵏ: Σ Q_m(r + k − m) b(k − m) = −c Σ Q_m′(r + k − m) a(k − m − gap).</summary>
    public string WithLogarithm(Formula exponent, int gap, Formula c)
    {
        var r = printer.Table.R;
        var rows = Cleared([
            .. lags.Select(m => Row(m, exponent, k)),
            .. lags.Select(m => -c * form[m].Derivative(r).With(r, exponent + k - m).Factored()),
        ]);
        string Side(IEnumerable<Formula> side, int shift, string letter) =>
            printer.Sum([
                .. side.Zip(lags, (row, m) => (Row: row, Lag: m))
                    .Where(term => !term.Row.IsZero)
                    .Select(term => printer.Product(term.Row, [Coefficient(k - term.Lag - shift, letter)])),
                .. Tail,
            ]);
        return $"{Side(rows.Take(lags.Count), 0, printer.Letters.Second)} = {Side(rows.Skip(lags.Count), gap, printer.Letters.First)}";
    }

    /// <summary>The same multiple of each, without short denominators. The terms that are not shown may have others.</summary>
    private Formula[] Cleared(Formula[] rows)
    {
        if (!IsComplete)
        {
            return rows;
        }

        var scales = new Polynomial(rows.Select(row => row.Scale));
        Number whole =
            scales.IsRational && Integers.BitLength(scales.Denominator) <= ClearedBits ? scales.Denominator : 1;
        var multiple = Formula.Common([1, .. rows.Where(row => !row.IsZero)]).Denominator * whole;
        return [.. rows.Select(row => row * multiple)];
    }

    /// <summary>Q_m(r + k − m). A root without a formula would not cancel in Q₀, so that is written as the product over the exponents.</summary>
    private Formula Row(int m, Formula exponent, Formula index) =>
        m == 0 && exponent.AsSymbol is { Kind: SymbolKind.Unknown }
            ? basis.Solutions.Aggregate((Formula)1, (product, other) => product * (exponent + index - other.Exponent))
            : form[m].Factored().With(printer.Table.R, exponent + index - m).Factored();

    private string Solved(Formula exponent, Formula index)
    {
        var rows = Cleared([.. lags.Select(m => Row(m, exponent, index))]);
        string Earlier(int i) => Coefficient(index - lags[i]);
        if (rows.Length == 2 && IsComplete)
        {
            var ratio = -rows[1] / rows[0];
            var alone = printer.Product(ratio, []);
            bool follows = ratio.Numerator.HasVariable && ratio.Denominator.HasVariable;
            var right = follows
                ? alone with
                {
                    Text = $"{alone.Text} {Earlier(1)}",
                }
                : printer.Product(ratio, [Earlier(1)]);
            return $"{Coefficient(index)} = {printer.Sum([right])}";
        }

        bool negative = rows.Skip(1).All(row => row.Scale.Sign > 0);
        List<Summand> terms =
        [
            .. rows.Skip(1).Select((row, i) => printer.Product(negative ? row : -row, [Earlier(i + 1)])),
            .. Tail,
        ];
        return $"{Coefficient(index)} = "
            + printer.Sum(
                terms.Count == 0
                    ? []
                    : [printer.Product((negative ? -1 : 1) / rows[0], [printer.Notation.Bracket(printer.Sum(terms))])]
            );
    }
}
