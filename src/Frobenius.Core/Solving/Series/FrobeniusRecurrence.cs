using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>
/// The one recurrence behind every case and order. Column k holds the coefficients of t^(r + k) lnʲt / j!, on which θ
/// acts as r + k plus a shift in j. So Σ Q_m(r + k − m + shift) · column[k − m] = 0.
/// </summary>
/// <param name="form">The equation.</param>
/// <param name="exponent">r.</param>
/// <param name="gaps">r − rᵢ for all the exponents, with multiplicity.</param>
/// <param name="head">The first columns.</param>
/// <param name="convert">Gives a constant as the kind of number to compute with.</param>
internal sealed class FrobeniusRecurrence<T>(
    ThetaForm form,
    Number exponent,
    IReadOnlyList<Number> gaps,
    IEnumerable<T[]> head,
    Func<Number, T> convert
)
    where T : struct, IField<T>
{
    private readonly List<T[]> columns = [.. head];
    private readonly List<T> powers = [];
    private readonly List<T[]> rows = [];
    private readonly Func<int, T> exponentPlus = Shifts(exponent, convert);
    private readonly Func<int, T>[] gapsPlus = [.. gaps.Select(gap => Shifts(gap, convert))];

    /// <summary>The columns so far. None ends in a zero, so a column of zeros is empty.</summary>
    public IReadOnlyList<T[]> Columns => columns;

    /// <summary>Adds a column, paying for numbers as long as those of the recent ones.</summary>
    public void Extend(WorkBudget budget, Func<T, int> bits)
    {
        int k = columns.Count,
            depth = Math.Min(k, form.Depth ?? k),
            length = 0,
            products = 0;
        while (rows.Count <= depth)
        {
            rows.Add([.. form[rows.Count].Coefficients.Select(convert)]);
        }

        while (powers.Count < k)
        {
            powers.Add(exponentPlus(powers.Count));
        }

        var right = new T[form.Order];
        for (int m = 1; m <= depth; m++)
        {
            var earlier = columns[k - m];
            if (earlier.Length > 0 && rows[m].Length > 0)
            {
                var weights = Dense.TaylorShift(rows[m], powers[k - m], earlier.Length);
                for (int j = 0; j < earlier.Length; j++)
                {
                    right[j] = right[j].Plus(Dot(weights, earlier, j, 0));
                }

                (length, products) = (Math.Max(length, bits(earlier[0])), products + (earlier.Length * earlier.Length));
            }
        }

        budget.Spend(1 + (depth / 16.0) + (products * (4.0 + (2 * form.Order))), length, products > 1 ? length : 0);
        columns.Add(products == 0 ? [] : Solve(k, right));
    }

    /// <summary>From k to value + k. The whole part is set aside, so the rest is converted once and keeps its digits when the sum nearly vanishes.</summary>
    private static Func<int, T> Shifts(Number value, Func<Number, T> convert)
    {
        int whole = (int)Math.Round(value.ToDouble());
        var rest = convert(value - whole);
        return k => rest.Plus(convert(whole + k));
    }

    /// <summary>Σ weights[i] · column[j + i] over i ≥ first.</summary>
    private static T Dot(T[] weights, T[] column, int j, int first)
    {
        T sum = default;
        for (int i = first; i < weights.Length && j + i < column.Length; i++)
        {
            sum = sum.Plus(weights[i].Times(column[j + i]));
        }

        return sum;
    }

    private T[] Solve(int k, T[] right)
    {
        // Q₀(r + k + shift) = Π (r − rᵢ + k + shift). Each factor that vanishes adds one power of ln t.
        T[] indicial = [convert(1), .. new T[form.Order - 1]];
        int resonant = 0;
        foreach (var gapPlus in gapsPlus)
        {
            var factor = gapPlus(k);
            resonant += factor.IsZero ? 1 : 0;
            for (int i = indicial.Length - 1; i >= 0 && !factor.IsZero; i--)
            {
                indicial[i] = indicial[i].Times(factor).Plus(i > 0 ? indicial[i - 1] : default);
            }
        }

        // The coefficients left free are the leading terms of the other solutions, and stay 0.
        var column = new T[form.Order];
        for (int j = form.Order - 1 - resonant; j >= 0; j--)
        {
            column[j + resonant] = right[j].Plus(Dot(indicial, column, j + resonant, 1)).Over(indicial[0]).Negated();
        }

        Array.Resize(ref column, Array.FindLastIndex(column, c => !c.IsZero) + 1);
        return column;
    }
}
