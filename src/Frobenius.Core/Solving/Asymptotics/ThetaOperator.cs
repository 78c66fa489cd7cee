using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>The operator Σ Aᵢ(τ) θⁱ with θ = τ d/dτ, divided by the highest power of τ that all the Aᵢ have.</summary>
internal sealed class ThetaOperator
{
    /// <summary>Stands for <see cref="Known"/> where the Aᵢ are polynomials.</summary>
    public const int Whole = int.MaxValue;

    private readonly Polynomial[] a;

    /// <param name="coefficients">A₀ … Aₙ.</param>
    /// <param name="known">The first power of τ at which they are not known.</param>
    public ThetaOperator(IEnumerable<Polynomial> coefficients, int known)
    {
        Polynomial[] all = [.. coefficients.Select(c => new Polynomial(c.Coefficients.Take(known)))];
        int lowest = all.Where(c => !c.IsZero).Select(c => c.Valuation).DefaultIfEmpty(known).Min();
        a = [.. all.Select(c => new Polynomial(c.Coefficients.Skip(lowest)))];
        Known = known == Whole ? Whole : known - lowest;
    }

    /// <summary>The first power of τ at which the Aᵢ are not known.</summary>
    public int Known { get; }

    /// <summary>Whether enough is known for the Newton polygon, which lies below the lowest term of Aₙ.</summary>
    public bool HasPolygon => !a[^1].IsZero;

    /// <summary>The degree of the indicial polynomial: how many solutions have no exponential part.</summary>
    public int IndicialDegree => Array.FindLastIndex(a, c => !c[0].IsZero);

    /// <summary>The last m with a Q_m, or null if they never end.</summary>
    public int? Depth => Known == Whole ? a.Max(c => c.Degree) : null;

    private int Order => a.Length - 1;

    /// <summary>Q_m, where the operator is Σ τ^m Q_m(θ) and Q₀ is monic.</summary>
    public Polynomial Row(int m) => new Polynomial(a.Select(c => c[m])) * (1 / a[IndicialDegree][0]);

    /// <summary>
    /// The rising edges of the Newton polygon, the lower hull of the points (i, lowest power in Aᵢ). On an edge of slope
    /// m, each root z of its polynomial starts solutions with θy/y ≈ z τ^−m.
    /// </summary>
    public IEnumerable<(Fraction Slope, Polynomial Characteristic)> Edges()
    {
        for (int left = IndicialDegree; left < Order; )
        {
            Fraction SlopeTo(int i) => new(a[i].Valuation - a[left].Valuation, i - left);

            var later = Enumerable.Range(left + 1, Order - left).Where(i => !a[i].IsZero).ToList();
            var slope = later.Select(SlopeTo).Aggregate((least, next) => (next - least).Sign < 0 ? next : least);
            var onEdge = later.FindAll(i => (SlopeTo(i) - slope).IsZero);
            Number Corner(int i) => i == left || onEdge.Contains(i) ? a[i][a[i].Valuation] : 0;

            yield return (slope, new(Enumerable.Range(left, onEdge[^1] - left + 1).Select(Corner)));
            left = onEdge[^1];
        }
    }

    /// <summary>The operator for y / exp ∫ z τ^−m dτ/τ, in which θ + z τ^−m takes the place of θ.</summary>
    public ThetaOperator Shifted(Number z, int m, WorkBudget budget)
    {
        // power[j] is the coefficient of θʲ in τ^(m i) (θ + z τ^−m)ⁱ.
        Polynomial[] power = [Polynomial.One];
        var shifted = Array.ConvertAll(a, _ => new Polynomial());
        for (int i = 0; i <= Order; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                shifted[j] += TimesPower(a[i].Times(power[j], budget), m * (Order - i));
            }

            power = NextPower(power, z, m);
        }

        return new(shifted, Known);
    }

    /// <summary>τ^power · c.</summary>
    public static Polynomial TimesPower(Polynomial c, int power) =>
        new(Enumerable.Repeat(default(Number), power).Concat(c.Coefficients));

    private static Polynomial[] NextPower(Polynomial[] power, Number z, int m)
    {
        int i = power.Length - 1;
        var next = new Polynomial[i + 2];
        for (int j = 0; j < next.Length; j++)
        {
            var same = j <= i ? power[j] : new();
            var differentiated = new Polynomial(same.Coefficients.Select((c, k) => c * (k - (m * i))));
            next[j] = (same * z) + TimesPower(j > 0 ? differentiated + power[j - 1] : differentiated, m);
        }

        return next;
    }
}
