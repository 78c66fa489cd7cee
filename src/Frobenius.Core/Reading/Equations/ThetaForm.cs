using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// An equation about a point, as Σ Aᵢ(t) (x − x₀)ⁱ y⁽ⁱ⁾ = 0 with Aₙ(0) = 1, which is Σ t^m Q_m(θ) y = 0 in θ = t d/dt.
/// Q₀ is the indicial polynomial. At infinity x stands for x − x₀.
/// </summary>
/// <param name="point">The centre.</param>
/// <param name="order">n.</param>
/// <param name="coefficients">For a count, A₀ … Aₙ with at least that many terms.</param>
internal sealed class ThetaForm(Point point, int order, Func<int, Polynomial[]> coefficients)
{
    private readonly List<Polynomial> rows = [];
    private Polynomial[] knownCoefficients = [];
    private int knownTerms;

    /// <summary>Gives each Q_m, where they do not come from the Aᵢ.</summary>
    private readonly Func<int, Polynomial>? givenRow;

    /// <summary>
    /// What is left of an equation at an irregular point once an exponential is divided out. Its order is the degree of
    /// Q₀, which later Q_m may exceed.
    /// </summary>
    public ThetaForm(Point point, int order, Func<int, Polynomial> row)
        : this(point, order, coefficients: _ => throw new NotSupportedException("Only the Q_m are given.")) =>
        givenRow = row;

    public Point Point { get; } = point;

    public int Order { get; } = order;

    /// <summary>The last m with a Q_m, or null if they never end.</summary>
    public int? Depth { get; init; }

    /// <summary>A series with this many negligible terms in a row has no more that matter.</summary>
    public required int Window { get; init; }

    /// <summary>log₂ of a radius within which the series of the Aᵢ converge fast.</summary>
    public double Log2Radius { get; init; } = double.PositiveInfinity;

    /// <summary>At an ordinary point every Q_m with m &lt; n has the roots 0 … n − m − 1.</summary>
    public bool IsOrdinary => Enumerable.Range(0, Order).All(HasRootsOfOrdinaryPoint);

    /// <summary>Q_m, with Q₀ monic.</summary>
    public Polynomial this[int m]
    {
        get
        {
            while (rows.Count <= m)
            {
                rows.Add((givenRow ?? Row)(rows.Count));
            }

            return rows[m];
        }
    }

    /// <summary>A₀ … Aₙ, with at least this many terms.</summary>
    public IReadOnlyList<Polynomial> Coefficients(int count)
    {
        if (count > knownTerms)
        {
            // Polynomials come whole. A series grows by half at least, since each time it is expanded anew.
            knownTerms = Depth is null ? Math.Max(count, knownTerms * 3 / 2) : int.MaxValue;
            knownCoefficients = coefficients(knownTerms);
        }

        return knownCoefficients;
    }

    private bool HasRootsOfOrdinaryPoint(int m)
    {
        Number ValueAt(Number theta) => DenseAlgorithms.TaylorShift(this[m].Coefficients, theta, count: 1)[0];
        return Enumerable.Range(0, Order - m).All(root => ValueAt(root).IsZero);
    }

    /// <summary>
    /// (x − x₀)ⁱ Dⁱ is θ(θ − 1)…(θ − i + 1), with −θ for θ at infinity. The sum is nested like Horner's.
    /// </summary>
    private Polynomial Row(int m)
    {
        var a = Coefficients(m + 1);
        int sign = Point.IsInfinite ? -1 : 1;
        var sum = new Polynomial(a[Order][m]);
        for (int i = Order - 1; i >= 0; i--)
        {
            // The new sum is Aᵢ[m] + (±θ − i) · sum.
            sum = new Polynomial([a[i][m], .. (sum * sign).Coefficients]) - (sum * i);
        }

        int leadingSign = Order % 2 == 0 ? 1 : sign;
        return sum * leadingSign;
    }
}
