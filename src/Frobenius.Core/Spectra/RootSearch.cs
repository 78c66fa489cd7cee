using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Spectra;

/// <summary>An eigenvalue μ as one precision gives it.</summary>
/// <param name="Value">The value.</param>
/// <param name="Scale">Rounding errors move it by about this, times their relative size.</param>
internal sealed record Level(BigFloat Value, double Scale)
{
    /// <summary>The derivative of the angle there, if that is smooth.</summary>
    public double? Slope { get; init; }
}

/// <summary>
/// Solves for the eigenvalues at one precision. The angle says on which side of each a shot lies, so all shots so far bracket
/// it.
/// </summary>
/// <param name="shooting">The problem.</param>
/// <param name="bits">The precision of the shots.</param>
/// <param name="wantedBits">The bits of an eigenvalue, unless it is so near 0 that the shots cannot give them.</param>
/// <param name="coarser">The search at a lower precision, whose results are the first guesses.</param>
internal sealed class RootSearch(Shooting shooting, int bits, int wantedBits, RootSearch? coarser)
{
    /// <summary>The bits that a shot is expected to lose.</summary>
    public const int LostBits = 20;

    private const int Expansion = 4;

    private readonly Dictionary<int, Level> levels = [];

    /// <summary>The shots that may still bracket an eigenvalue.</summary>
    private readonly List<Probe> known = [];

    private double scale = shooting.Unit;

    public int Bits => bits;

    private int GoodBits => Math.Min(wantedBits, bits - LostBits);

    public Level this[int index] => levels.TryGetValue(index, out var level) ? level : levels[index] = Find(index);

    private Level Find(int index)
    {
        if (shooting.EndsOnThreshold && index == shooting.Count - 1)
        {
            return new(shooting.Threshold!.Value, scale);
        }

        shooting.Problem.Budget.Renew(1);
        var (low, high) = Bracketed(index);
        var bracket = new Bracket(low, high);
        while (true)
        {
            int log2Tolerance = Math.Max(
                bracket.Last.Mu.Magnitude - wantedBits,
                BigFloat.Of(scale).Magnitude + LostBits - bits
            );
            var (mu, isFinal) = bracket.Next(log2Tolerance);
            if (isFinal)
            {
                return new(mu, scale) { Slope = bracket.Slope };
            }

            bracket.Add(Shoot(mu, index));
        }
    }

    /// <summary>The nearest shots on either side. From a guess, the steps grow until they have passed the eigenvalue.</summary>
    private (Probe Low, Probe High) Bracketed(int index)
    {
        known.RemoveAll(probe => probe.Turns < index - 1);
        var (guess, step) = Guess(index);
        var probe = Shoot(guess, index);
        int direction = probe.Mismatch < 0 ? 1 : -1;
        var beyond = known.Select(other => other.For(index)).Where(other => other.Mismatch * direction > 0).ToList();
        while (true)
        {
            var mu = ShortOfThreshold(probe.Mu, probe.Mu + (step * direction));
            var nearer = beyond.FindAll(other =>
                (mu - other.Mu).Sign == direction && (other.Mu - probe.Mu).Sign == direction
            );
            var next =
                nearer.Count > 0 ? nearer.OrderBy(other => (other.Mu - probe.Mu).Log2).First() : Shoot(mu, index);
            if (next.Mismatch < 0 != probe.Mismatch < 0)
            {
                return direction > 0 ? (probe, next) : (next, probe);
            }

            (probe, step) = (next, step * Expansion);
            if (step.Magnitude > 1000)
            {
                throw Limits.Exceeded("The eigenvalues are beyond the range of a double. Rescale the problem.");
            }
        }
    }

    /// <summary>A step that would pass the threshold only nears it, for as long as the precision can tell.</summary>
    private BigFloat ShortOfThreshold(BigFloat from, BigFloat to)
    {
        const int Log2Nearer = 4;
        if (shooting.Threshold?.Value is not { } threshold || (to - threshold).Sign < 0 || (to - from).Sign < 0)
        {
            return to;
        }

        int log2Rest = (threshold - from).Magnitude - Log2Nearer;
        bool canTell = log2Rest > BigFloat.Of(scale).Magnitude + LostBits - bits;
        return canTell ? (threshold - new BigFloat(1, log2Rest)).ToMultiple(log2Rest - 1, direction: -1) : to;
    }

    /// <summary>A first μ, and about its error. The gaps between eigenvalues mostly change by a steady ratio.</summary>
    private (BigFloat Mu, BigFloat Error) Guess(int index)
    {
        if (coarser?[index] is { } rough)
        {
            scale = rough.Scale;
            return (rough.Value, BigFloat.Of(rough.Scale).Scaled(-coarser.GoodBits));
        }

        var unit = BigFloat.Of(shooting.Unit);
        if (!levels.TryGetValue(index - 1, out var last))
        {
            var threshold = shooting.Threshold?.Value.Round(53).Round(0);
            return (threshold is { } top ? top - unit - top.Abs().Scaled(-8) : 0, unit);
        }

        double Gap(int below) =>
            levels.TryGetValue(index - below - 1, out var lower) && levels.TryGetValue(index - below, out var upper)
                ? (upper.Value - lower.Value).ToDouble()
                : double.NaN;
        double ratio = Gap(1) / Gap(2);
        bool isSteady = ratio is > 0.1 and < 4;
        double gap = isSteady ? ratio * Gap(1) : new[] { Gap(1), Gap(2), Gap(3), last.Scale / 64 }.Max();
        double error = isSteady
            ? Math.Max(Math.Abs(ratio - (Gap(2) / Gap(3))) is >= 0 and var change ? change : 0.1, 1e-6)
            : 0.5;
        var guess = last.Value.Round(53).Round(0) + BigFloat.Of(gap);
        return (guess, BigFloat.Of(Math.Max(Math.Min(1, 2 * error) * gap, Doubles.Scale(last.Scale, -wantedBits))));
    }

    private Probe Shoot(BigFloat mu, int index)
    {
        var (mismatch, shot) = shooting.At(mu, index, bits);
        var probe = new Probe(mu, mismatch, shot?.Turns ?? 0, shot?.Mismatch(shot.Turns - 1) ?? 0, shot?.Wronskian);
        if (shot is not null)
        {
            scale = shot.Scale;
            known.Add(probe);
        }

        return probe;
    }
}
