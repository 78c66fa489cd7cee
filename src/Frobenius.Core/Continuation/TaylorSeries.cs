using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;

namespace Frobenius.Core.Continuation;

/// <summary>The series of a solution on one step.</summary>
/// <param name="Terms">Its coefficients in u.</param>
/// <param name="End">y, y′ … y⁽ⁿ⁻¹⁾ at the end of the step.</param>
internal sealed record TaylorSeries(IReadOnlyList<BigFloat> Terms, BigFloat[] End)
{
    /// <summary>Solves the equation on a step, from y, y′ … y⁽ⁿ⁻¹⁾ at its origin.</summary>
    [MethodImpl(Jit.Hot)]
    public static TaylorSeries Of(Step step, IReadOnlyList<BigFloat> start, int precision, WorkBudget budget)
    {
        var w = step.Weights(precision);
        int order = start.Count;
        int[] envelope = Envelope(w);

        // falling[i][k] = k (k − 1) … (k − i + 1) a[k], the coefficients of the i-th derivative.
        List<BigFloat>[] falling = [.. w.Select(_ => new List<BigFloat>())];
        var terms = falling[0];
        int yardstick = BigFloat.ZeroMagnitude;
        void Append(BigFloat term)
        {
            // The derivative must be accurate where it starts, however much smaller it is than y or its later terms.
            int k = terms.Count;
            yardstick = k > 0 && (k <= order + 1 || yardstick == BigFloat.ZeroMagnitude) ? Math.Max(yardstick, term.Magnitude) : yardstick;
            for (int i = 0; i <= order; term *= k - i++)
            {
                falling[i].Add(term);
            }
        }

        BigFloat power = new(1, 0, precision);
        for (int k = 0; k < order; power = power * step.Length / ++k)
        {
            Append(start[k] * power);
        }

        for (int k = order; k <= order + 1 || Matters(terms, envelope, yardstick - precision); k++)
        {
            var divisor = w[order][0] * new BigFloat(Integers.FallingFactorial(k, order));
            int negligible = k <= order + 1 ? int.MinValue : yardstick - precision + divisor.Magnitude - 8, products = 0, bits = 0;
            BigFloat sum = default;
            for (int i = 0; i <= order; i++)
            {
                for (int m = i == order ? 1 : 0, j = k - order + i - m; m < w[i].Length && j >= i; m++, j--)
                {
                    if (!w[i][m].IsZero && !falling[i][j].IsZero && w[i][m].Magnitude + falling[i][j].Magnitude >= negligible)
                    {
                        (sum, products, bits) = (sum + (w[i][m] * falling[i][j]), products + 1, Math.Max(bits, w[i][m].Length));
                    }
                }
            }

            budget.Spend((2 * (products + order + 1)) + (envelope.Length / 16.0), precision, bits);
            Append(sum.IsZero ? sum : -sum / divisor);
        }

        var end = new BigFloat[order];
        power = new(1, 0, precision);
        for (int i = 0; i < order; i++, power *= step.Length)
        {
            end[i] = falling[i].Aggregate((total, term) => total + term) / power;
        }

        return new(terms, end);
    }

    /// <summary>For each lag, the largest magnitude of a weight with which a term feeds one at least that much later.</summary>
    private static int[] Envelope(BigFloat[][] w)
    {
        int order = w.Length - 1;
        var envelope = new int[w.Select((c, i) => c.Length == 0 ? 0 : c.Length + order - i).Max()];
        for (int lag = envelope.Length - 1, largest = BigFloat.ZeroMagnitude; lag > 0; lag--)
        {
            for (int i = Math.Max(0, order - lag); i <= order; i++)
            {
                largest = Math.Max(largest, lag - order + i < w[i].Length ? w[i][lag - order + i].Magnitude : largest);
            }

            envelope[lag] = largest;
        }

        return envelope;
    }

    /// <summary>Whether any term so far can still feed a later one of the given magnitude.</summary>
    private static bool Matters(List<BigFloat> terms, int[] envelope, int magnitude)
    {
        for (int lag = 1; lag < envelope.Length && lag <= terms.Count; lag++)
        {
            if (!terms[^lag].IsZero && envelope[lag] + terms[^lag].Magnitude >= magnitude)
            {
                return true;
            }
        }

        return false;
    }
}
