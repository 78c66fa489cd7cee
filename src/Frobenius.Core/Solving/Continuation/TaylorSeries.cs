using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The series of a solution on one step.</summary>
/// <param name="Terms">Its coefficients in u.</param>
/// <param name="End">y, y′ … y⁽ⁿ⁻¹⁾ at the end of the step.</param>
internal sealed record TaylorSeries<T>(T[] Terms, T[] End)
    where T : struct, IReal<T>
{
    /// <summary>Solves the equation on a step, from y, y′ … y⁽ⁿ⁻¹⁾ at its origin.</summary>
    [MethodImpl(Jit.Hot)]
    public static TaylorSeries<T> Of(Step step, T[] start, int precision, WorkBudget budget)
    {
        var w = step.Weights<T>(precision);
        int order = start.Length,
            width = order + 1,
            yardstick = BigFloat.ZeroMagnitude,
            k = 0;
        int[] envelope = Envelope(w);

        // falling[k · width + i] = k (k − 1) … (k − i + 1) a[k], the coefficients of the i-th derivative.
        var falling = new T[width * (order + 2 + (precision / 2))];
        T length = Real.Of<T>(step.Length, precision),
            power = Real.One<T>(precision);
        for (; k <= order + 1 || Matters(falling, width, k, envelope, yardstick - precision); k++)
        {
            T term;
            if (k < order)
            {
                (term, power) = (start[k] * power, power * length / (k + 1));
            }
            else
            {
                term = Next(w, falling, k, k <= order + 1 ? BigFloat.ZeroMagnitude : yardstick - precision, budget);
            }

            // The derivative must be accurate where it starts, however much smaller it is than y or its later terms.
            yardstick =
                k > 0 && (k <= order + 1 || yardstick == BigFloat.ZeroMagnitude)
                    ? Math.Max(yardstick, term.Magnitude)
                    : yardstick;
            if ((k + 1) * width > falling.Length)
            {
                Array.Resize(ref falling, 2 * falling.Length);
            }

            falling[k * width] = term;
            for (int i = 1; i <= order; i++)
            {
                falling[(k * width) + i] = term *= k - i + 1;
            }
        }

        var (terms, end) = (new T[k], new T[order]);
        for (int j = k - 1; j >= 0; j--)
        {
            terms[j] = falling[j * width];
            for (int i = 0; i < order; i++)
            {
                end[i] += falling[(j * width) + i];
            }
        }

        power = length;
        for (int i = 1; i < order; i++, power *= length)
        {
            end[i] /= power;
        }

        return new(terms, end);
    }

    /// <summary>The term k from the earlier ones, leaving out products that would add less than the given magnitude.</summary>
    [MethodImpl(Jit.Hot)]
    private static T Next(T[][] w, T[] falling, int k, int magnitude, WorkBudget budget)
    {
        int order = w.Length - 1,
            products = 0,
            candidates = 0,
            bits = 0;
        T divisor = w[order][0],
            sum = default;
        for (int i = 0; i < order; i++)
        {
            divisor *= k - i;
        }

        int negligible = Math.Max(magnitude + divisor.Magnitude - 8, BigFloat.ZeroMagnitude / 2);
        for (int i = 0; i <= order; i++)
        {
            var row = w[i];
            for (int m = i == order ? 1 : 0, j = k - order + i - m; m < row.Length && j >= i; m++, j--, candidates++)
            {
                T weight = row[m],
                    earlier = falling[(j * (order + 1)) + i];
                if (weight.Magnitude + earlier.Magnitude >= negligible)
                {
                    sum += weight * earlier;
                    (products, bits) = (products + 1, Math.Max(bits, weight.Length));
                }
            }
        }

        budget.Spend((2 * (products + order + 1)) + (candidates / 16.0), divisor.Precision, bits);
        return sum.IsZero ? sum : -sum / divisor;
    }

    /// <summary>For each lag, the largest magnitude of a weight with which a term feeds one at least that much later.</summary>
    private static int[] Envelope(T[][] w)
    {
        int order = w.Length - 1,
            lags = 0;
        for (int i = 0; i <= order; i++)
        {
            lags = Math.Max(lags, w[i].Length == 0 ? 0 : w[i].Length + order - i);
        }

        var envelope = new int[lags];
        for (int lag = lags - 1, largest = BigFloat.ZeroMagnitude; lag > 0; lag--)
        {
            for (int i = Math.Max(0, order - lag); i <= order; i++)
            {
                largest = Math.Max(largest, lag - order + i < w[i].Length ? w[i][lag - order + i].Magnitude : largest);
            }

            envelope[lag] = largest;
        }

        return envelope;
    }

    /// <summary>Whether any of the terms so far can still feed a later one of the given magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Matters(T[] falling, int width, int count, int[] envelope, int magnitude)
    {
        for (int lag = 1; lag < envelope.Length && lag <= count; lag++)
        {
            if (falling[(count - lag) * width] is { IsZero: false } term && envelope[lag] + term.Magnitude >= magnitude)
            {
                return true;
            }
        }

        return false;
    }
}
