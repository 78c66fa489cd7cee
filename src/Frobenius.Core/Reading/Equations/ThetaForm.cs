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
    private Polynomial[] a = [];
    private int known;

    public Point Point { get; } = point;

    public int Order { get; } = order;

    /// <summary>The last m with a Q_m, or null if they never end.</summary>
    public int? Depth { get; init; }

    /// <summary>A series with this many negligible terms in a row has no more that matter.</summary>
    public required int Window { get; init; }

    /// <summary>log₂ of a radius within which the series of the Aᵢ converge fast.</summary>
    public double Log2Radius { get; init; } = double.PositiveInfinity;

    /// <summary>At an ordinary point every Q_m with m &lt; n has the roots 0 … n − m − 1.</summary>
    public bool IsOrdinary =>
        Enumerable
            .Range(0, Order)
            .All(m =>
                Enumerable
                    .Range(0, Order - m)
                    .All(root => Dense.TaylorShift(this[m].Coefficients, (Number)root, 1)[0].IsZero)
            );

    /// <summary>Q_m, with Q₀ monic.</summary>
    public Polynomial this[int m]
    {
        get
        {
            while (rows.Count <= m)
            {
                rows.Add(Row(rows.Count));
            }

            return rows[m];
        }
    }

    /// <summary>A₀ … Aₙ, with at least this many terms.</summary>
    public IReadOnlyList<Polynomial> Coefficients(int count)
    {
        if (count > known)
        {
            known = Depth is null ? Math.Max(count, known * 3 / 2) : int.MaxValue;
            a = coefficients(known);
        }

        return a;
    }

    /// <summary>(x − x₀)ⁱ Dⁱ is θ(θ − 1)…(θ − i + 1), with −θ for θ at infinity. The sum is nested like Horner's.</summary>
    private Polynomial Row(int m)
    {
        var terms = Coefficients(m + 1);
        int sign = Point.IsInfinite ? -1 : 1;
        var sum = new Polynomial(terms[Order][m]);
        for (int i = Order - 1; i >= 0; i--)
        {
            sum = new Polynomial([terms[i][m], .. (sum * sign).Coefficients]) - (sum * i);
        }

        return sum * (Order % 2 == 0 ? 1 : sign);
    }
}
