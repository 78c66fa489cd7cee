using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>The recurrence in numbers, exact or rounded.</summary>
/// <param name="form">The equation.</param>
/// <param name="exponent">r.</param>
/// <param name="gaps">r − rᵢ for all the exponents, with multiplicity.</param>
/// <param name="firstColumns">The columns that are given.</param>
/// <param name="convert">Gives a constant as the kind of number to compute with.</param>
/// <param name="bits">The length of a number, which decides what arithmetic costs.</param>
/// <param name="budget">Pays for the columns.</param>
internal sealed class NumericRecurrence<T>(
    ThetaForm form,
    Number exponent,
    IReadOnlyList<Number> gaps,
    IReadOnlyList<T[]> firstColumns,
    Func<Number, T> convert,
    Func<T, int> bits,
    WorkBudget budget
) : FrobeniusRecurrence<T, T>(form.Order, form.Depth, firstColumns)
    where T : struct, IField<T>
{
    /// <summary>The coefficients of Q₀, Q₁, … so far.</summary>
    private readonly List<T[]> polynomials = [];

    /// <summary>r, r + 1, … so far.</summary>
    private readonly List<T> powers = [];

    private readonly Func<int, T> exponentPlus = PlusInteger(exponent, convert);
    private readonly Func<int, T>[] gapsPlus = [.. gaps.Select(gap => PlusInteger(gap, convert))];

    /// <summary>The length of the longest coefficient of a Q so far.</summary>
    private int coefficientBits;

    /// <summary>Whether its numbers are floating point, whose sums cost no products.</summary>
    public bool IsRounded { get; init; }

    /// <summary>The columns of the right side, if there is one.</summary>
    public Func<int, T[]>? RightSide { get; init; }

    protected override T Zero => default;

    protected override T One { get; } = convert(1);

    protected override void BeginColumn(int k, int lastLag)
    {
        while (polynomials.Count <= lastLag)
        {
            polynomials.Add([.. form[polynomials.Count].Coefficients.Select(convert)]);
            coefficientBits = polynomials[^1].Select(bits).Append(coefficientBits).Max();
        }

        while (powers.Count < k)
        {
            powers.Add(exponentPlus(powers.Count));
        }

        PayForColumn(k, lastLag);
    }

    protected override IEnumerable<T>? NegatedRightSide(int k) => RightSide?.Invoke(k).Select(entry => entry.Negated());

    protected override T[] Weights(int m, int k, T[] earlier) =>
        Contributes(m, earlier) ? DenseAlgorithms.TaylorShift(polynomials[m], powers[k - m], earlier.Length) : [];

    protected override T IndicialFactor(int i, int k) => gapsPlus[i](k);

    /// <summary>All of them: a number that is zero costs little.</summary>
    protected override int EntriesToSolve(int withKnownTerms) => form.Order;

    protected override bool IsZero(T value) => value.IsZero;

    protected override T MultiplyAdd(T a, T b, T c) => a.Times(b).Plus(c);

    protected override T AddProducts(T sum, T[] weights, T[] column, int j, int first)
    {
        T products = default;
        for (int i = first; i < weights.Length && j + i < column.Length; i++)
        {
            products = products.Plus(weights[i].Times(column[j + i]));
        }

        return sum.Plus(products);
    }

    protected override T NegatedQuotient(T sum, T divisor) => sum.Over(divisor).Negated();

    /// <summary>
    /// The function from k to value + k. The whole part is set aside, so the rest is converted once and keeps its
    /// digits when the sum nearly vanishes.
    /// </summary>
    private static Func<int, T> PlusInteger(Number value, Func<Number, T> convert)
    {
        int whole = (int)Math.Round(value.ToDouble());
        var rest = convert(value - whole);
        return k => rest.Plus(convert(whole + k));
    }

    private bool Contributes(int m, T[] earlier) => earlier.Length > 0 && polynomials[m].Length > 0;

    /// <summary>Pays for numbers as long as those of the columns that are used.</summary>
    private void PayForColumn(int k, int lastLag)
    {
        int longest = 0;
        int longestWeight = 0;
        int products = 0;
        for (int m = 1; m <= lastLag; m++)
        {
            var earlier = Column(k - m);
            if (Contributes(m, earlier))
            {
                longest = Math.Max(longest, bits(earlier[0]));
                longestWeight = Math.Max(longestWeight, Math.Max(coefficientBits, bits(powers[k - m])));
                products += earlier.Length * earlier.Length;
            }
        }

        double operationsPerProduct = 4.0 + (2 * form.Order);
        double operations = 1 + (lastLag / 16.0) + (products * operationsPerProduct);

        // A single product is of a long number and a short one. Only in a sum of fractions do long numbers meet.
        int other = IsRounded ? Math.Min(longestWeight, longest) : longest;
        budget.Spend(operations, longest, products > 1 ? other : 0);
    }
}
