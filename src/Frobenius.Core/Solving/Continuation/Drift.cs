using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A factor exp Q(t) that all the solutions share on a step, where Q is a polynomial with Q(0) = 0. With it divided
/// out, the step is limited only by how far the solutions grow apart.
/// </summary>
internal sealed class Drift
{
    /// <summary>Short coefficients of Q keep those of the equation short.</summary>
    private const int Bits = 24;

    private const int Degree = 4;

    /// <summary>Q′ stays within this share of its first value, so the factor is monotonic on a step.</summary>
    private const double RateChange = 0.5;

    /// <summary>B₀, B₁, … so far, where the k-th derivative of exp Q is Bₖ exp Q.</summary>
    private readonly List<BigFloat[]> derivatives =
    [
        [1],
    ];

    private Drift(BigFloat[] exponent)
    {
        Exponent = exponent;
        Rate = Derivative(exponent);
    }

    /// <summary>The coefficients of Q.</summary>
    public BigFloat[] Exponent { get; }

    /// <summary>Those of Q′.</summary>
    public BigFloat[] Rate { get; }

    /// <summary>Q′ is the start of the series of −cₙ₋₁/(n cₙ), the mean of the characteristic roots. Null if Q′(0) is 0.</summary>
    public static Drift? Of(TaylorForm form)
    {
        var c = form.FirstTerms;
        int order = c.Length - 1;
        if (c[order - 1].FirstOrDefault().IsZero)
        {
            return null;
        }

        var rate = new BigFloat[Degree];
        var exponent = new BigFloat[Degree + 1];
        for (int m = 0; m < Degree; m++)
        {
            var rest = -c[order - 1].ElementAtOrDefault(m).Round(2 * Bits) / order;
            for (int j = 1; j <= m && j < c[order].Length; j++)
            {
                rest -= c[order][j] * rate[m - j];
            }

            rate[m] = rest / c[order][0].Round(2 * Bits);
            exponent[m + 1] = (rate[m] / (m + 1)).Round(Bits).Round(precision: 0);
        }

        return new([.. exponent.Take(Array.FindLastIndex(exponent, q => !q.IsZero) + 1)]);
    }

    /// <summary>log₂ of the length on which the factor has about this many e-foldings.</summary>
    public double Log2LengthOf(double foldings) => Doubles.Log2(foldings) - Rate[0].Log2;

    /// <summary>log₂ of a length on which the factor is monotonic.</summary>
    public double Log2MonotonicLength()
    {
        var change = new Majorant();
        for (int m = 1; m < Rate.Length; m++)
        {
            change.Add(m, Rate[m].Log2 - Rate[0].Log2);
        }

        return change.Log2Radius(RateChange);
    }

    /// <summary>The equation of u = y exp(−Q). By Leibniz's rule, u⁽ʲ⁾ has the coefficient Σ C(i, j) Bᵢ₋ⱼ cᵢ.</summary>
    public TaylorForm DividedOut(TaylorForm form, WorkBudget budget)
    {
        int order = form.FirstTerms.Length - 1;
        BigFloat[][] Transformed(BigFloat[][] c)
        {
            BigFloat[] Coefficient(int j) =>
                Enumerable
                    .Range(j, order + 1 - j)
                    .Select(i => Product(c[i], Array.ConvertAll(B(i - j), b => b * Binomial(i, j))))
                    .Aggregate(Sum);

            budget.Spend((double)order * order * Degree * c.Sum(series => series.Length), c[0].FirstOrDefault().Length);
            return [.. Enumerable.Range(0, order + 1).Select(Coefficient)];
        }

        // The sums cancel by the e-foldings of the step to the power of the order.
        int Cancelled(double log2Step) => order * (int)Math.Max(0, Math.Ceiling(log2Step + Rate[0].Log2));
        return new(Transformed(form.FirstTerms), form.Log2Radius, (bits, log2Step) =>
            Transformed(form.Series(bits + Cancelled(log2Step), log2Step))
        );
    }

    /// <summary>u, u′, … at t = 0, from y, y′, … there.</summary>
    public T[] DividedOut<T>(T[] y, int precision)
        where T : struct, IReal<T>
    {
        T[] u = [.. y];
        for (int k = 1; k < u.Length; k++)
        {
            for (int j = 0; j < k; j++)
            {
                u[k] -= Real.Of<T>(B(k - j)[0] * Binomial(k, j), precision) * u[j];
            }
        }

        return u;
    }

    /// <summary>y, y′, … at t, from u, u′, … there.</summary>
    public T[] Restored<T>(T[] u, BigFloat t, int precision, WorkBudget budget)
        where T : struct, IReal<T>
    {
        BigFloat ValueOf(BigFloat[] polynomial) => DenseAlgorithms.TaylorShift(polynomial, t, count: 1)[0];

        budget.Spend((precision / 4) + (Degree * u.Length * u.Length), precision, precision);
        var factor = BigMath.Exp(new(ValueOf(Exponent), default), precision + Bits).Re;
        BigFloat[] ofFactor = [.. Enumerable.Range(0, u.Length).Select(k => ValueOf(B(k)) * factor)];
        var y = new T[u.Length];
        for (int k = 0; k < u.Length; k++)
        {
            for (int j = 0; j <= k; j++)
            {
                y[k] += Real.Of<T>(ofFactor[k - j] * Binomial(k, j), precision) * u[j];
            }
        }

        return y;
    }

    private static int Binomial(int n, int k) => k == 0 ? 1 : Binomial(n - 1, k - 1) * n / k;

    private static BigFloat[] Derivative(BigFloat[] p) => [.. p.Skip(1).Select((c, m) => c * (m + 1))];

    private static BigFloat[] Sum(BigFloat[] a, BigFloat[] b) =>
        [
            .. Enumerable
                .Range(0, Math.Max(a.Length, b.Length))
                .Select(m => a.ElementAtOrDefault(m) + b.ElementAtOrDefault(m)),
        ];

    private static BigFloat[] Product(BigFloat[] a, BigFloat[] b)
    {
        var product = new BigFloat[a.Length == 0 ? 0 : a.Length + b.Length - 1];
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                product[i + j] += a[i] * b[j];
            }
        }

        return product;
    }

    /// <summary>Bₖ₊₁ = Bₖ′ + Q′ Bₖ.</summary>
    private BigFloat[] B(int k)
    {
        while (derivatives.Count <= k)
        {
            derivatives.Add(Sum(Derivative(derivatives[^1]), Product(Rate, derivatives[^1])));
        }

        return derivatives[k];
    }
}
