using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>
/// A function next to a point, as the real part of a sum of terms c · exp(E(1/τ)) · τʳ · lnʲτ. Where one term outweighs all the
/// others, the function has no zero if that term is real, and else one in each half turn of its phase.
/// </summary>
internal sealed class Dominance
{
    /// <summary>The others may come to this share of the leading term.</summary>
    private const double Outweighed = 1 - 1e-9;

    /// <summary>A wave below 2^-90 of the leading term is lost in the error of a sample.</summary>
    private const int NegligibleBits = 90;

    private readonly Series[] series;

    /// <summary>For two series, the real part of the difference of their exponential parts.</summary>
    private readonly double[][][] excesses;

    public Dominance(IReadOnlyList<(Polynomial Exponential, ExpansionTerm<PairFloat> Term)> terms)
    {
        static double[] Rounded(Polynomial p) => [.. p.Coefficients.Select(c => c.ToDouble())];
        static Series Of(Polynomial exponential, ExpansionTerm<PairFloat> term) =>
            new(term.Exponent.ToDouble(), term.LogPower, term.Coefficients)
            {
                Phase =
                    term.Exponent.IsReal && exponential.Im().IsZero
                        ? null
                        : new(Rounded(exponential.Im()), term.Exponent.Im.ToDouble()),
            };

        series = [.. terms.Select(one => Of(one.Exponential, one.Term))];
        excesses = [.. terms.Select(a => terms.Select(b => Rounded((a.Exponential - b.Exponential).Re())).ToArray())];
    }

    public bool IsZero => series.Length == 0;

    /// <summary>The terms for log₂ τ from low to high, against the one that is largest in the middle.</summary>
    public Verdict Between(double low, double high)
    {
        double middle = (low / 2) + (high / 2);
        var (leader, index) = Largest(middle);
        double others = 0;
        var waves = new List<Phase>();
        for (int i = 0; i < series.Length; i++)
        {
            double share = 0;
            double factor = Log2Factor(i, leader, low, high) - series[leader].Log2Sizes[index];
            double[] sizes = series[i].Log2Sizes;
            for (int k = 0; k < sizes.Length; k++)
            {
                double power = series[i].Power - series[leader].Power + (k - index);
                double log2Share = sizes[k] + factor + (power * (power > 0 ? high : low));
                bool counts = log2Share > -NegligibleBits && (i != leader || k != index);
                share += counts ? Math.Pow(2, log2Share) : 0;
            }

            others += share;
            if (series[i].Phase is { } phase && (share > 0 || i == leader))
            {
                waves.Add(phase);
            }
        }

        int sign =
            series[leader].Coefficients[index].Re.Sign * (series[leader].LogPower % 2 == 1 && middle < 0 ? -1 : 1);
        return new(others, series[leader].Phase, sign, waves);
    }

    /// <summary>log₂ of the largest term at a τ, if there are no exponential parts.</summary>
    public double Log2Largest(double log2Tau)
    {
        var (leader, index) = Largest(log2Tau);
        var one = series[leader];
        double log2OfLog = Doubles.Log2(Math.Max(1, Math.Abs(log2Tau)));
        return one.Log2Sizes[index] + ((one.Power + index) * log2Tau) + (one.LogPower * log2OfLog);
    }

    /// <summary>A bound from above on Σ d[m] τ^−m. With the highest power taken out, no two infinities meet.</summary>
    private static double LargestValue(double[] d, double low, double high)
    {
        int degree = d.Length - 1;
        double rest = 0;
        for (int m = 0; m <= degree; m++)
        {
            rest += d[m] == 0 ? 0 : d[m] * Math.Pow(2, (degree - m) * (d[m] > 0 ? high : low));
        }

        return rest == 0 ? 0 : rest * Math.Pow(2, -degree * (rest > 0 ? low : high));
    }

    private (int Series, int Index) Largest(double log2Tau)
    {
        (int Series, int Index, double Log2Size) best = (-1, 0, 0);
        for (int i = 0; i < series.Length; i++)
        {
            int index = series[i].LargestTerm(log2Tau);
            double size = series[i].Log2Sizes[index] + ((series[i].Power + index) * log2Tau);
            if (i == 0 || size - best.Log2Size + Log2Factor(i, best.Series, log2Tau, log2Tau) > 0)
            {
                best = (i, index, size);
            }
        }

        return (best.Series, best.Index);
    }

    /// <summary>A bound on log₂ of the ratio of the exponentials and logarithms of two series.</summary>
    private double Log2Factor(int upper, int lower, double low, double high)
    {
        int logs = series[upper].LogPower - series[lower].LogPower;
        double leastLog = low < 0 && high > 0 ? 0 : Math.Min(Math.Abs(low), Math.Abs(high));
        double log = (logs > 0 ? Math.Max(Math.Abs(low), Math.Abs(high)) : leastLog) / Doubles.Log2OfE;
        double ofLogs = logs == 0 ? 0 : logs * Doubles.Log2(Math.Max(log, double.Epsilon));
        return ofLogs + (Doubles.Log2OfE * LargestValue(excesses[upper][lower], low, high));
    }

    /// <summary>How the terms compare on a stretch.</summary>
    /// <param name="Others">A bound on the sum of the other terms, as a share of the leading one.</param>
    /// <param name="Phase">The phase of the leading term, or null if it is real.</param>
    /// <param name="Sign">Its sign, if it is real.</param>
    /// <param name="Waves">The phases of all the terms that matter.</param>
    internal readonly record struct Verdict(double Others, Phase? Phase, int Sign, List<Phase> Waves)
    {
        public bool HasNoZero => Others < Outweighed && Phase is null;

        public bool FollowsPhase => Others < Outweighed && Phase is not null;
    }

    /// <summary>The terms that differ only by whole powers of τ.</summary>
    private sealed record Series(double Power, int LogPower, Complex<PairFloat>[] Coefficients)
    {
        public double[] Log2Sizes { get; } = Array.ConvertAll(Coefficients, c => c.Log2);

        public Phase? Phase { get; init; }

        public int LargestTerm(double log2Tau)
        {
            int largest = 0;
            for (int k = 1; k < Log2Sizes.Length; k++)
            {
                largest = Log2Sizes[k] + ((k - largest) * log2Tau) > Log2Sizes[largest] ? k : largest;
            }

            return largest;
        }
    }
}
