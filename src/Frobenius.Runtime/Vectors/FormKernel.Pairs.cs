using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Runtime.Vectors;

// The stages that find an exponent or a phase, in pairs of doubles.
internal readonly unsafe ref partial struct FormKernel<T>
{
    /// <summary>Leaves the sums in the columns high and low.</summary>
    [MethodImpl(Jit.Stage)]
    private void Horner(PairChain chain, bool isInRoot)
    {
        var columns = this;
        T* w = isInRoot ? root : s;
        var c = chain.Coefficients;
        var last = PackedPair<T>.Of(c[^1]);
        for (nint i = 0; i < columns.vectors; i++)
        {
            columns.high[i] = last.High;
            columns.low[i] = last.Low;
        }

        for (int m = c.Length - 2; m >= 0; m--)
        {
            if (c[m].High == 0)
            {
                MultiplyPairs(w);
                continue;
            }

            var coefficient = PackedPair<T>.Of(c[m]);
            for (nint i = 0; i < columns.vectors; i++)
            {
                var sum = new PackedPair<T>(columns.high[i], columns.low[i]).MultiplyAdd(
                    new(w[i], columns.wLow[i]),
                    coefficient
                );
                columns.high[i] = sum.High;
                columns.low[i] = sum.Low;
            }
        }

        var ofLog = PackedPair<T>.Of(chain.OfLog);
        for (nint i = chain.OfLog.High == 0 ? columns.vectors : 0; i < columns.vectors; i++)
        {
            var sum = ofLog.MultiplyAdd(
                new(columns.logHigh[i], columns.logLow[i]),
                new(columns.high[i], columns.low[i])
            );
            columns.high[i] = sum.High;
            columns.low[i] = sum.Low;
        }
    }

    [MethodImpl(Jit.Stage)]
    private void MultiplyPairs(T* w)
    {
        var columns = this;
        for (nint i = 0; i < columns.vectors; i++)
        {
            var product = new PackedPair<T>(columns.high[i], columns.low[i]).Times(
                new PackedPair<T>(w[i], columns.wLow[i])
            );
            columns.high[i] = product.High;
            columns.low[i] = product.Low;
        }
    }

    /// <summary>Each point needs its own bits of a rate, so they go one by one.</summary>
    [MethodImpl(Jit.Stage)]
    private void AddRates(TurnRate[] rates)
    {
        var highs = (OneDouble*)high;
        var lows = (OneDouble*)low;
        nint count = rates.Length == 0 ? 0 : vectors * sizeof(T) / sizeof(double);
        for (nint i = 0; i < count; i++)
        {
            var turns = TurnRate.Add(rates, ((double*)s)[i], new(highs[i], lows[i]));
            (highs[i], lows[i]) = (turns.High, turns.Low);
        }
    }
}
