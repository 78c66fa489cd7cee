using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// The recurrence in formulas. The terms of a sum are collected in a list and added at once, since each addition of
/// formulas has to find a common denominator.
/// </summary>
internal sealed class SymbolicRecurrence : FrobeniusRecurrence<Formula, List<Formula>>
{
    private const double EmptyColumnCost = 0.1;
    private const double ColumnCost = 16;

    /// <summary>Longer numbers are charged as if they had this length.</summary>
    private const int LongestChargedBits = 4096;

    private readonly LocalForm form;
    private readonly Formula exponent;
    private readonly IReadOnlyList<Formula> exponents;
    private readonly Func<int, Formula[]>? rightSide;

    /// <summary>For a solution of the basis.</summary>
    /// <param name="form">The equation.</param>
    /// <param name="exponent">r.</param>
    /// <param name="logPower">The power of the logarithm in the leading term.</param>
    /// <param name="exponents">All the exponents, with multiplicity.</param>
    public SymbolicRecurrence(LocalForm form, Formula exponent, int logPower, IReadOnlyList<Formula> exponents)
        : base(form.Order, form.Depth, [FirstColumn(logPower)]) =>
        (this.form, this.exponent, this.exponents) = (form, exponent, exponents);

    /// <summary>For the particular solution of Σ t^m Q_m(θ) y = tʳ Σ rightSide(k)[j] tᵏ lnʲt / j!.</summary>
    public SymbolicRecurrence(
        LocalForm form,
        Formula exponent,
        Func<int, Formula[]> rightSide,
        IReadOnlyList<Formula> exponents
    )
        : base(form.Order, form.Depth, []) =>
        (this.form, this.exponent, this.exponents, this.rightSide) = (form, exponent, exponents, rightSide);

    protected override Formula Zero { get; } = 0;

    protected override Formula One { get; } = 1;

    /// <summary>The coefficient of t^(r + k) lnʲt.</summary>
    public Formula Coefficient(int k, int j)
    {
        var column = Column(k);
        return j < column.Length ? column[j] / (Number)Integers.Factorial(j) : 0;
    }

    protected override IEnumerable<List<Formula>>? NegatedRightSide(int k) =>
        rightSide?.Invoke(k).Select(entry => new List<Formula> { -entry });

    protected override Formula[] Weights(int m, int k, Formula[] earlier)
    {
        if (earlier.Length == 0)
        {
            form.Table.Spend(EmptyColumnCost);
            return [];
        }

        form.Table.Spend(ColumnCost, Math.Min(earlier[0].Scale.Bits, LongestChargedBits));

        // By Taylor's formula, weight i is the i-th derivative of Q_m over i!.
        var r = form.Table.R;
        var derivative = form[m].Factored();
        var weights = new Formula[earlier.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            if (i > 0)
            {
                derivative = derivative.Derivative(r) / i;
            }

            weights[i] = derivative.With(r, exponent + (k - m));
        }

        return weights;
    }

    protected override Formula IndicialFactor(int i, int k) => exponent - exponents[i] + k;

    /// <summary>No more than needed: each entry takes one more coefficient of Q₀, and formulas are costly.</summary>
    protected override int EntriesToSolve(int withKnownTerms) => withKnownTerms;

    protected override bool IsZero(Formula value) => value.IsZero;

    protected override Formula MultiplyAdd(Formula a, Formula b, Formula c) => (a * b) + c;

    protected override List<Formula> AddProducts(
        List<Formula>? sum,
        Formula[] weights,
        Formula[] column,
        int j,
        int first
    )
    {
        sum ??= [];
        for (int i = first; i < weights.Length && j + i < column.Length; i++)
        {
            sum.Add(weights[i] * column[j + i]);
        }

        return sum;
    }

    protected override Formula NegatedQuotient(List<Formula> sum, Formula divisor) => -Formula.Sum(sum) / divisor;

    private static Formula[] FirstColumn(int logPower) =>
        [.. Enumerable.Repeat((Formula)0, logPower), (Number)Integers.Factorial(logPower)];
}
