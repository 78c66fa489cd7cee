using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// A <see cref="ThetaForm"/> with formulas for its numbers: Σ Aᵢ(t) (x − x₀)ⁱ y⁽ⁱ⁾ = Σ t^m Q_m(θ) y = 0.
/// </summary>
/// <param name="table">The symbols.</param>
/// <param name="centre">x₀, or null for infinity.</param>
/// <param name="order">n.</param>
/// <param name="depth">The last m with a Q_m, or null if they never end.</param>
/// <param name="coefficient">For i and m, the coefficient of t^m in Aᵢ. Aₙ starts with 1.</param>
internal sealed class LocalForm(
    SymbolTable table,
    Formula? centre,
    int order,
    int? depth,
    Func<int, int, Formula> coefficient
)
{
    private readonly Dictionary<int, Formula> polynomials = [];

    public SymbolTable Table { get; } = table;

    public Formula? Centre { get; } = centre;

    public int Order { get; } = order;

    public int? Depth { get; } = depth;

    /// <summary>
    /// The point is ordinary where all of these vanish: the values of each Q_m with m &lt; n at 0 … n − m − 1.
    /// </summary>
    public IEnumerable<Formula> Singularity =>
        Enumerable.Range(0, Order).SelectMany(ValuesAtOrdinaryRoots).Where(value => !value.IsZero);

    /// <summary>Gives each Q_m, where they do not come from the Aᵢ.</summary>
    private Func<int, Formula>? GivenRow { get; init; }

    /// <summary>Q_m(r), with Q₀ monic.</summary>
    public Formula this[int m]
    {
        get
        {
            if (!polynomials.TryGetValue(m, out var polynomial))
            {
                polynomial = (GivenRow ?? ThetaPolynomial)(m);
                polynomials[m] = polynomial;
            }

            return polynomial;
        }
    }

    public static LocalForm Of(ThetaForm form, SymbolTable table, Formula? centre)
    {
        Formula Coefficient(int i, int m) => FormulaValues.Simplified(form.Coefficients(m + 1)[i][m]);
        return new(table, centre, form.Order, form.Depth, Coefficient);
    }

    /// <summary>
    /// What is left of an equation once an exponential is divided out. Its order is the degree of Q₀, which later Q_m
    /// may exceed.
    /// </summary>
    public static LocalForm OfRows(SymbolTable table, int order, int? depth, Func<int, Formula> row) =>
        new(table, centre: 0, order, depth, (_, _) => throw new NotSupportedException("Only the Q_m are given."))
        {
            GivenRow = row,
        };

    /// <summary>The coefficient of t^m in Aᵢ.</summary>
    public Formula Coefficient(int i, int m) => coefficient(i, m);

    /// <summary>Aᵢ/Aₙ, the coefficient of (x − x₀)ⁱ y⁽ⁱ⁾ in the normal form.</summary>
    public SymbolicSeries Normal(int i) => Series(i).Times(Series(Order).Pow(-1));

    /// <summary>Aᵢ.</summary>
    private SymbolicSeries Series(int i) => new(Table, 0, (_, m) => coefficient(i, m));

    private IEnumerable<Formula> ValuesAtOrdinaryRoots(int m) =>
        Enumerable.Range(0, Order - m).Select(root => this[m].With(Table.R, root));

    /// <summary>Q_m. (x − x₀)ⁱ Dⁱ is the falling factorial θ(θ − 1)…(θ − i + 1), with −θ for θ at infinity.</summary>
    private Formula ThetaPolynomial(int m)
    {
        Formula[] a = [.. Enumerable.Range(0, Order + 1).Select(i => coefficient(i, m))];
        int last = Array.FindLastIndex(a, part => !part.IsZero);
        int sign = Centre is null ? -1 : 1;

        // The factor signⁿ makes Q₀ monic.
        Formula falling = Order % 2 == 0 ? 1 : sign;
        var terms = new List<Formula>();
        for (int i = 0; i <= last; i++)
        {
            terms.Add(a[i] * falling);
            var theta = sign * (Formula)Table.R;
            falling *= theta - i;
        }

        return Formula.Sum(terms);
    }
}
