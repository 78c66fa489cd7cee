using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Spectra;

/// <summary>A problem with its two ends, and what they say of the spectrum as a whole.</summary>
internal sealed class Shooting
{
    /// <summary>A level within 2^-200 of the threshold is taken to be on it.</summary>
    private const int ThresholdBits = 256;
    private const int NoiseBits = 56;

    public Shooting(EigenvalueProblem problem)
    {
        Problem = problem;
        var first = Mesh.AboutOrigin(problem);
        Unit = first.Bounds.Unit;
        Ends =
        [
            End.Of(problem, new(problem, first, direction: -1)),
            End.Of(problem, new(problem, first, direction: 1)),
        ];

        var precision = problem.Form.Precision;
        var thresholds = Ends.OfType<SingularEnd>()
            .Select(end => end.Threshold)
            .OfType<Func<WorkingPrecision, Number>>()
            .ToList();
        if (thresholds.Count > 0)
        {
            var lowest = thresholds[(thresholds[0](precision) - thresholds[^1](precision)).Sign <= 0 ? 0 : ^1];
            int bits = 2 * ThresholdBits;
            Threshold = new(lowest(precision with { Trusted = bits }).Round(bits).Estimate.Re.Round(0), lowest);
            CountBelowThreshold();
        }
    }

    public EigenvalueProblem Problem { get; }

    public End[] Ends { get; }

    /// <summary>A μ that matters on the largest scale of the problem.</summary>
    public double Unit { get; }

    /// <summary>Where the continuous spectrum starts, if there is one.</summary>
    public Trial? Threshold { get; }

    /// <summary>The number of eigenvalues, or null if there are infinitely many.</summary>
    public int? Count { get; private set; }

    /// <summary>Whether the last of them is the threshold itself.</summary>
    public bool EndsOnThreshold { get; private set; }

    /// <summary>The angle less that of an eigenvalue. It is infinite where only its sign is known.</summary>
    public (double Mismatch, Shot? Shot) At(BigFloat mu, int index, int bits)
    {
        if (Threshold is not null && (mu - Threshold.Value).Sign >= 0)
        {
            return (double.PositiveInfinity, null);
        }

        var path = ShootingPath.Of(Problem, Ends, Trial.Of(mu), bits, index);
        var shot = path.Verdict == 0 ? Shot.Along(path, mu, bits) : null;
        return (shot?.Mismatch(index) ?? path.Verdict * double.PositiveInfinity, shot);
    }

    /// <summary>A shot from the ends themselves, or from where the solution has underflowed.</summary>
    public Shot Whole(Trial trial, int bits, Junction? junction = null) =>
        Shot.Along(ShootingPath.Of(Problem, Ends, trial, bits, index: null), trial.Value, bits, junction);

    /// <summary>A shot to a given junction, of which only the angle is needed. It takes the shorter way if that leads there.</summary>
    public Shot Through(Junction junction, BigFloat mu, int index, int bits)
    {
        var path = ShootingPath.Of(Problem, Ends, Trial.Of(mu), bits, index);
        bool leadsThere =
            path is { Verdict: 0, Steps: [var first, .., var last] }
            && (junction.X - first.End(-1)).Sign > 0
            && (last.End(1) - junction.X).Sign > 0;
        return leadsThere ? Shot.Along(path, mu, bits, junction) : Whole(Trial.Of(mu), bits, junction);
    }

    private void CountBelowThreshold()
    {
        var singular = Ends.OfType<SingularEnd>().ToList();
        if (singular.Exists(end => end.Oscillates(Threshold!)))
        {
            return;
        }

        for (int bits = Cell.LeastBits; ; bits = ThresholdBits)
        {
            var path = ShootingPath.Of(Problem, Ends, Threshold!, bits, index: Limits.Steps);
            if (path.Verdict != 0)
            {
                Count =
                    path.Verdict < 0
                        ? 0
                        : throw Limits.Exceeded("The well has more levels than can be counted. Use smaller constants.");
                return;
            }

            var shot = Shot.Along(path, Threshold!.Value, bits);
            bool isOnThreshold = shot.Tangent.Magnitude < NoiseBits - bits && shot.Turns > 0;
            if (!isOnThreshold || bits == ThresholdBits)
            {
                EndsOnThreshold = isOnThreshold && singular.TrueForAll(end => end.IsSquareIntegrable(Threshold));
                bool isPastLast = isOnThreshold ? EndsOnThreshold : shot.Tangent.Sign > 0;
                Count = Math.Max(0, shot.Turns - (isPastLast ? 0 : 1));
                return;
            }
        }
    }
}
