namespace Frobenius.Core.Solving.Series;

/// <summary>
/// The one recurrence behind every case and order, for numbers and for formulas. Entry j of column k is the coefficient
/// of t^(r + k) lnʲt / j!. On a column θ acts as r + k + S, where the shift S takes entry j + 1 to entry j. So the
/// equation Σ t^m Q_m(θ) y = 0 becomes Σ Q_m(r + k − m + S) · column[k − m] = 0, which is solved for column k.
/// </summary>
/// <typeparam name="T">A coefficient.</typeparam>
/// <typeparam name="TSum">A sum of products that is being collected. <c>default</c> is the empty sum.</typeparam>
/// <param name="order">n.</param>
/// <param name="depth">The last m with a Q_m, or null if they never end.</param>
/// <param name="firstColumns">The columns that are given.</param>
internal abstract class FrobeniusRecurrence<T, TSum>(int order, int? depth, IEnumerable<T[]> firstColumns)
{
    private readonly List<T[]> columns = [.. firstColumns];

    // Working space for one column, kept so that it is allocated once.
    private readonly List<TSum?> knownTerms = [];
    private readonly List<T> indicialFactors = [];

    /// <summary>The columns so far. None ends in a zero, so a column of zeros is empty.</summary>
    public IReadOnlyList<T[]> Columns => columns;

    protected abstract T Zero { get; }

    protected abstract T One { get; }

    /// <summary>Column k, found with those before it if it is not known yet.</summary>
    public T[] Column(int k)
    {
        while (columns.Count <= k)
        {
            columns.Add(NextColumn(columns.Count));
        }

        return columns[k];
    }

    /// <summary>Called before column k is found from the Q_m up to <paramref name="lastLag"/>.</summary>
    protected virtual void BeginColumn(int k, int lastLag) { }

    /// <summary>
    /// Minus the right side, as a column like those of the solution: the known terms before any Q_m has added to them. A
    /// homogeneous equation has none.
    /// </summary>
    protected virtual IEnumerable<TSum>? NegatedRightSide(int k) => null;

    /// <summary>
    /// The coefficients of Q_m(r + k − m + S) in powers of S, one for each entry of the earlier column k − m.
    /// There may be none if all are zero.
    /// </summary>
    protected abstract T[] Weights(int m, int k, T[] earlier);

    /// <summary>r + k − rᵢ, for the exponents r₀ … rₙ₋₁ counted with multiplicity.</summary>
    protected abstract T IndicialFactor(int i, int k);

    /// <summary>How many entries to solve for, if only the first so many have known terms. The others are 0.</summary>
    protected abstract int EntriesToSolve(int withKnownTerms);

    protected abstract bool IsZero(T value);

    /// <summary>a · b + c.</summary>
    protected abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>sum + Σ weights[i] · column[j + i] over i ≥ first. The old sum is not used again.</summary>
    protected abstract TSum AddProducts(TSum? sum, T[] weights, T[] column, int j, int first);

    /// <summary>−sum / divisor.</summary>
    protected abstract T NegatedQuotient(TSum sum, T divisor);

    /// <summary>
    /// Solves Q₀(r + k + S) · column[k] + known terms = 0, where the known terms are those with m ≥ 1.
    /// </summary>
    private T[] NextColumn(int k)
    {
        int lastLag = Math.Min(k, depth ?? k);
        BeginColumn(k, lastLag);

        knownTerms.Clear();
        var forcing = NegatedRightSide(k);
        if (forcing is not null)
        {
            knownTerms.AddRange(forcing);
        }

        for (int m = 1; m <= lastLag; m++)
        {
            var earlier = columns[k - m];
            AddKnownTerms(Weights(m, k, earlier), earlier);
        }

        return knownTerms.Count == 0 ? [] : SolveForColumn(k, isForced: forcing is not null);
    }

    /// <summary>Adds (Σ weights[i] Sⁱ) · column to the known terms.</summary>
    private void AddKnownTerms(T[] weights, T[] column)
    {
        if (weights.Length == 0)
        {
            return;
        }

        while (knownTerms.Count < column.Length)
        {
            knownTerms.Add(default);
        }

        for (int j = 0; j < column.Length; j++)
        {
            knownTerms[j] = AddProducts(knownTerms[j], weights, column, j, first: 0);
        }
    }

    private T[] SolveForColumn(int k, bool isForced)
    {
        // Q₀(r + k + S) = Π (r + k − rᵢ + S). Where r + k is an exponent a factor is S alone, which adds one power of
        // ln t. The entries that this leaves free are the leading terms of the other solutions, and stay 0.
        FindNonzeroIndicialFactors(k);
        int resonances = order - indicialFactors.Count;

        // Without a right side, no power of the logarithm reaches the order.
        int count = isForced ? knownTerms.Count : Math.Min(EntriesToSolve(knownTerms.Count), indicialFactors.Count);
        var indicial = ProductOfIndicialFactors(count);

        // The system is triangular: back-substitute from the highest power of the logarithm.
        var column = Zeros(count + resonances);
        for (int j = count - 1; j >= 0; j--)
        {
            var known = j < knownTerms.Count ? knownTerms[j] : default;
            var sum = AddProducts(known, indicial, column, j + resonances, first: 1);
            column[j + resonances] = NegatedQuotient(sum, indicial[0]);
        }

        return WithoutTrailingZeros(column);
    }

    private void FindNonzeroIndicialFactors(int k)
    {
        indicialFactors.Clear();
        for (int i = 0; i < order; i++)
        {
            var factor = IndicialFactor(i, k);
            if (!IsZero(factor))
            {
                indicialFactors.Add(factor);
            }
        }
    }

    /// <summary>The first coefficients of Π (factor + S) in powers of S.</summary>
    private T[] ProductOfIndicialFactors(int count)
    {
        var product = Zeros(count);
        product[0] = One;
        foreach (var factor in indicialFactors)
        {
            for (int i = count - 1; i >= 0; i--)
            {
                var lower = i > 0 ? product[i - 1] : Zero;
                product[i] = MultiplyAdd(product[i], factor, lower);
            }
        }

        return product;
    }

    private T[] Zeros(int count)
    {
        var zeros = new T[count];
        for (int i = 0; i < count; i++)
        {
            zeros[i] = Zero;
        }

        return zeros;
    }

    private T[] WithoutTrailingZeros(T[] column)
    {
        int length = column.Length;
        while (length > 0 && IsZero(column[length - 1]))
        {
            length--;
        }

        Array.Resize(ref column, length);
        return column;
    }
}
