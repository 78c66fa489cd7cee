using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A <see cref="ThetaForm"/> with formulas for its numbers: Σ Aᵢ(t) (x − x₀)ⁱ y⁽ⁱ⁾ = Σ t^m Q_m(θ) y = 0.</summary>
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
    private readonly Dictionary<int, Formula> rows = [];

    public SymbolTable Table { get; } = table;

    public Formula? Centre { get; } = centre;

    public int Order { get; } = order;

    public int? Depth { get; } = depth;

    /// <summary>The point is ordinary where all of these vanish: the values of each Q_m with m &lt; n at 0 … n − m − 1.</summary>
    public IEnumerable<Formula> Singularity =>
        Enumerable
            .Range(0, Order)
            .SelectMany(m => Enumerable.Range(0, Order - m).Select(root => this[m].With(Table.R, root)))
            .Where(value => !value.IsZero);

    /// <summary>Q_m(r), with Q₀ monic.</summary>
    public Formula this[int m] => rows.TryGetValue(m, out var row) ? row : rows[m] = Row(m);

    public static LocalForm Of(ThetaForm form, SymbolTable table, Formula? centre) =>
        new(table, centre, form.Order, form.Depth, (i, m) => Calculus.Simplified(form.Coefficients(m + 1)[i][m]));

    public Formula Coefficient(int i, int m) => coefficient(i, m);

    /// <summary>Aᵢ/Aₙ, the coefficient of (x − x₀)ⁱ y⁽ⁱ⁾ in the normal form.</summary>
    public SymbolicSeries Normal(int i) =>
        new SymbolicSeries(Table, 0, (_, m) => coefficient(i, m)).Times(
            new SymbolicSeries(Table, 0, (_, m) => coefficient(Order, m)).Pow(-1)
        );

    /// <summary>(x − x₀)ⁱ Dⁱ is θ(θ − 1)…(θ − i + 1), with −θ for θ at infinity.</summary>
    private Formula Row(int m)
    {
        int sign = Centre is null ? -1 : 1;
        var (terms, falling) = (new List<Formula>(), (Formula)(Order % 2 == 0 ? 1 : sign));
        Formula[] a = [.. Enumerable.Range(0, Order + 1).Select(i => coefficient(i, m))];
        for (int i = 0; i <= Array.FindLastIndex(a, part => !part.IsZero); falling *= (sign * (Formula)Table.R) - i++)
        {
            terms.Add(a[i] * falling);
        }

        return Formula.Sum(terms);
    }
}
