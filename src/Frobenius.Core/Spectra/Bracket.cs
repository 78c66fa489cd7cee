using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Spectra;

/// <summary>What a search keeps of a shot. Its angle is Turns · π + Rest.</summary>
/// <param name="Mu">μ.</param>
/// <param name="Mismatch">The angle less that of the eigenvalue that is sought. It is infinite if only its sign is known.</param>
/// <param name="Turns">The nearest multiple of π.</param>
/// <param name="Rest">What is left of the angle.</param>
/// <param name="Wronskian">The Wronskian, if there was a shot.</param>
internal sealed record Probe(BigFloat Mu, double Mismatch, int Turns, double Rest, BigFloat? Wronskian)
{
    public Probe For(int index) => this with { Mismatch = ((Turns - index - 1.0) * Math.PI) + Rest };
}

/// <summary>
/// Two shots on either side of an eigenvalue. The secant method on the angle narrows them. For a state that lies behind a
/// barrier the angle jumps, and Muller's method on the Wronskian takes over, which copes with a close pair too. Bisection
/// steps in when the steps do not shrink.
/// </summary>
internal sealed class Bracket
{
    /// <summary>An angle that changes by less than this has no jump.</summary>
    private const double SmallAngle = 0.1;

    /// <summary>The shots in the order in which they count, the latest last.</summary>
    private readonly List<Probe> probes;

    private Probe low;
    private Probe high;
    private (double Last, double Before) log2Steps;
    private bool hasNudged;

    public Bracket(Probe low, Probe high)
    {
        (this.low, this.high) = (low, high);
        probes = Math.Abs(low.Mismatch) < Math.Abs(high.Mismatch) ? [high, low] : [low, high];
        log2Steps = (Width.Log2 + 2, Width.Log2 + 2);
    }

    public Probe Last => probes[^1];

    /// <summary>The derivative of the angle, unless that jumps within the bracket.</summary>
    public double? Slope =>
        high.Mismatch - low.Mismatch < SmallAngle ? (high.Mismatch - low.Mismatch) / Width.ToDouble() : null;

    private Probe Before => probes[^2];

    private BigFloat Width => high.Mu - low.Mu;

    /// <summary>Where to shoot next, or the eigenvalue itself once the bracket is within the tolerance.</summary>
    public (BigFloat Mu, bool IsFinal) Next(int log2Tolerance)
    {
        var middle = (low.Mu + high.Mu).Scaled(-1);
        bool isJump = probes.Count > 3 && Math.Abs(Last.Mismatch) > Math.Abs(probes[^3].Mismatch) / 4;
        var guess = Last.Mismatch == 0 ? Last.Mu : (isJump ? Muller() : Secant());
        var step = guess - Last.Mu;
        bool isUseful = guess is { } x && IsInside(x) && step!.Value.Log2 < log2Steps.Before - 1;
        var mu = isUseful ? guess!.Value : middle;
        bool isShort = isUseful && step!.Value.Magnitude < log2Tolerance;
        if (Last.Mismatch == 0 || Width.Magnitude <= log2Tolerance + 1)
        {
            return (mu.ToMultiple(log2Tolerance - 4, direction: 1), true);
        }

        // A step of the tolerance passes the eigenvalue, if the last shot is as near to it as it seems.
        if (isShort)
        {
            mu = hasNudged ? middle : Last.Mu + new BigFloat(Last.Mismatch < 0 ? 1 : -1, log2Tolerance);
        }

        hasNudged = isShort && !hasNudged;
        log2Steps = isUseful && !isShort ? (step!.Value.Log2, log2Steps.Last) : (Width.Log2 + 1, Width.Log2 + 1);
        return (mu.ToMultiple(log2Tolerance - 4, direction: 1), false);
    }

    public void Add(Probe probe)
    {
        probes.Add(probe);
        (low, high) = probe.Mismatch < 0 ? (probe, high) : (low, probe);
    }

    private bool IsInside(BigFloat mu) => (mu - low.Mu).Sign >= 0 && (high.Mu - mu).Sign >= 0;

    private BigFloat? Secant()
    {
        double share = Last.Mismatch / (Last.Mismatch - Before.Mismatch);
        bool isKnown = !double.IsInfinity(Before.Mismatch) && Math.Abs(share) < double.MaxValue;
        return isKnown ? Last.Mu - ((Last.Mu - Before.Mu) * BigFloat.Of(share)) : null;
    }

    /// <summary>A zero of the parabola through the last three Wronskians, or its vertex if it has none.</summary>
    private BigFloat? Muller()
    {
        var first = probes[^3];
        if (
            (first.Wronskian, Before.Wronskian, Last.Wronskian) is not ({ } f0, { } f1, { } f2)
            || (Last.Mu - first.Mu).IsZero
        )
        {
            return null;
        }

        var slope = (f2 - f1) / (Last.Mu - Before.Mu);
        var a = (slope - ((f1 - f0) / (Before.Mu - first.Mu))) / (Last.Mu - first.Mu);
        var b = slope + (a * (Last.Mu - Before.Mu));
        var discriminant = (b * b) - (a * f2).Scaled(2);
        if (a.IsZero || discriminant.Sign <= 0)
        {
            return a.IsZero ? null : Last.Mu - (b / a).Scaled(-1).Round(0);
        }

        // With both zeros in the bracket, the lower one is sought if the angle is further from its aim at the upper end.
        var q = -(b + (BigMath.Sqrt(discriminant) * (b.Sign < 0 ? -1 : 1))).Scaled(-1);
        BigFloat[] zeros = [Last.Mu + (f2 / q).Round(0), Last.Mu + (q / a).Round(0)];
        int preferred = ((zeros[0] - zeros[1]).Sign < 0) == (-low.Mismatch <= high.Mismatch) ? 0 : 1;
        return IsInside(zeros[preferred]) ? zeros[preferred] : zeros[1 - preferred];
    }
}
