using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// The recurrence for the Taylor coefficients a[k] of a solution of Σ w[i][m] u^m y⁽ⁱ⁾ = g(u) at an ordinary point. The
/// coefficient of u^(k − n) in the equation gives a[k] from the earlier ones.
/// </summary>
internal sealed class TaylorRecurrence<T>
    where T : struct, IReal<T>
{
    /// <summary>What an operation on pairs of doubles costs, against one in multiprecision.</summary>
    private const double PairCost = 0.25;

    /// <summary>Above this length, cutting a number costs less than multiplying it.</summary>
    private const int LongBits = 256;

    private readonly T[][] w;
    private readonly int order;
    private readonly int precision;
    private readonly WorkBudget budget;

    /// <summary>
    /// For each lag, the largest magnitude of a w by which a term feeds one at least that much later.
    /// </summary>
    private readonly int[] envelope;

    /// <summary>At k (n + 1) + i is k (k − 1) … (k − i + 1) a[k], a coefficient of the i-th derivative.</summary>
    private T[] derivatives;

    private int count;

    /// <summary>
    /// The magnitude against which terms are negligible. It leaves out a[0] and the later terms, since y′ must be
    /// accurate where it starts, however much smaller than those it is.
    /// </summary>
    private int scale = BigFloat.ZeroMagnitude;

    public TaylorRecurrence(T[][] w, int precision, WorkBudget budget)
    {
        this.w = w;
        this.precision = precision;
        this.budget = budget;
        order = w.Length - 1;
        envelope = Envelope(w);
        derivatives = new T[(order + 1) * (order + 2 + (precision / 2))];
    }

    /// <summary>Whether the later terms count for the scale too.</summary>
    public bool IsRelativeToLargest { get; init; }

    /// <summary>The series of g.</summary>
    public T[] RightSide { get; init; } = [];

    /// <summary>Whether the next term is still one of those that make up the local scale of y′.</summary>
    private bool IsStarting => count <= order + 1;

    [MethodImpl(Jit.Hot)]
    public void Add(T term)
    {
        if (count > 0 && (IsStarting || IsRelativeToLargest || scale == BigFloat.ZeroMagnitude))
        {
            scale = Math.Max(scale, term.Magnitude);
        }

        int row = count * (order + 1);
        if (row + order >= derivatives.Length)
        {
            Array.Resize(ref derivatives, 2 * derivatives.Length);
        }

        derivatives[row] = term;
        for (int i = 1; i <= order; i++)
        {
            term *= count - i + 1;
            derivatives[row + i] = term;
        }

        count++;
    }

    /// <summary>Whether none of the terms so far can feed a later one that matters.</summary>
    [MethodImpl(Jit.Hot)]
    public bool HasConverged()
    {
        if (IsStarting || count - order < RightSide.Length)
        {
            return false;
        }

        for (int lag = 1; lag < envelope.Length && lag <= count; lag++)
        {
            var term = derivatives[(count - lag) * (order + 1)];
            if (!term.IsZero && envelope[lag] + term.Magnitude >= scale - precision)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The next term, without the products that are too small to matter.</summary>
    [MethodImpl(Jit.Hot)]
    public T NextTerm()
    {
        var divisor = w[order][0];
        for (int i = 0; i < order; i++)
        {
            divisor *= count - i;
        }

        int smallestTerm = IsStarting ? BigFloat.ZeroMagnitude : scale - precision;
        int smallestProduct = Math.Max(smallestTerm + divisor.Magnitude - 8, BigFloat.ZeroMagnitude / 2);
        var sum = (count - order < RightSide.Length ? -RightSide[count - order] : default).Round(precision);
        int candidates = 0;
        int products = 0;
        double bits = 0;
        for (int i = 0; i <= order; i++)
        {
            var row = w[i];
            int last = Math.Min(row.Length - 1, count - order);
            for (int m = i == order ? 1 : 0; m <= last; m++)
            {
                var weight = row[m];
                var earlier = derivatives[((count - order + i - m) * (order + 1)) + i];
                candidates++;
                int spareBits = weight.Magnitude + earlier.Magnitude - smallestProduct;
                if (spareBits < 0)
                {
                    continue;
                }

                // A small product of two long numbers needs only its first bits.
                if (weight.Length > LongBits && spareBits < weight.Length - LongBits / 2)
                {
                    (weight, earlier) = (weight.Round(spareBits + 8), earlier.Round(spareBits + 8));
                }

                sum += weight * earlier;
                products++;
                bits += (double)weight.Length * earlier.Length / precision;
            }
        }

        double operations = (2 * (products + order + 1)) + (candidates / 16.0);
        budget.Spend(
            precision <= PairFloat.Wide ? operations * PairCost : operations,
            divisor.Precision,
            bits / Math.Max(products, 1)
        );
        return sum.IsZero ? sum : -sum / divisor;
    }

    public T[] Terms()
    {
        var terms = new T[count];
        for (int k = 0; k < count; k++)
        {
            terms[k] = derivatives[k * (order + 1)];
        }

        return terms;
    }

    /// <summary>y, y′ … y⁽ⁿ⁻¹⁾ with respect to u, at u = 1. The small terms are added first.</summary>
    [MethodImpl(Jit.Hot)]
    public T[] DerivativesAtEnd()
    {
        var sums = new T[order];
        for (int k = count - 1; k >= 0; k--)
        {
            for (int i = 0; i < order; i++)
            {
                sums[i] += derivatives[(k * (order + 1)) + i];
            }
        }

        return sums;
    }

    /// <summary>w[i][m] links terms that are m + n − i apart.</summary>
    private static int[] Envelope(T[][] w)
    {
        int order = w.Length - 1;
        int lags = 0;
        for (int i = 0; i <= order; i++)
        {
            lags = Math.Max(lags, w[i].Length == 0 ? 0 : w[i].Length + order - i);
        }

        var envelope = new int[lags];
        int largest = BigFloat.ZeroMagnitude;
        for (int lag = lags - 1; lag > 0; lag--)
        {
            for (int i = Math.Max(0, order - lag); i <= order; i++)
            {
                int m = lag - order + i;
                largest = m < w[i].Length ? Math.Max(largest, w[i][m].Magnitude) : largest;
            }

            envelope[lag] = largest;
        }

        return envelope;
    }
}
