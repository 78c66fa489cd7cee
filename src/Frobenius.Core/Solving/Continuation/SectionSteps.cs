using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>Finds the Taylor steps of a section, or finds that there are too many.</summary>
internal static class SectionSteps
{
    /// <summary>A node must fit in two doubles, so no step is shorter than 2^-96 of its origin.</summary>
    private const int Resolution = 96;

    /// <summary>A long section is sampled once in this many e-foldings or radians, as the steps count them.</summary>
    private const double GrowthPerSample = 4096;

    /// <summary>A shared exponential costs nothing, but its size must still have an exponent that fits.</summary>
    private const double MostSharedFoldings = Limits.Magnitude / 2;

    /// <summary>The section with its steps, or else <see cref="StoppedAt"/>.</summary>
    public static Outcome<PathSection> Find(PathSection section, PathRequest request, int allowed)
    {
        section = section with
        {
            MayDrift = request.Estimate.IsForWrittenInterval && request.Equation is not ForcedEquation,
        };
        bool mayLeap = request.Equation is RationalEquation && request.Estimate.IsForWrittenInterval;
        bool onlyLeaps = mayLeap && (request.IsForMultiprecision || request.StepsBeyond);
        var found = EveryStep(section, request, onlyLeaps ? Math.Min(allowed, CostEstimate.LongPath - 1) : allowed);
        if (found.Shortfall is StoppedAt { Reason: CostEstimate.StepLimit } && mayLeap)
        {
            return Sampled(section, request) ?? found;
        }

        return found;
    }

    private static Outcome<PathSection> EveryStep(PathSection section, PathRequest request, int allowed)
    {
        var target = section.Target;
        TaylorStep StepAt(BigFloat x) => section.StepAt(x, target);

        var steps = new List<TaylorStep>();
        double sharedFoldings = 0;
        for (var x = section.Start.Node; (target - x).Sign == request.Direction; x = steps[^1].End)
        {
            steps.Add(StepAt(x));
            sharedFoldings += steps[^1].SharedFoldings;
            if (steps.Count > allowed || sharedFoldings > MostSharedFoldings)
            {
                return request.Estimate.TooManySteps(steps);
            }

            bool turnsLong = steps.Count == CostEstimate.LongPath;
            if (turnsLong && request.Estimate.Check(steps[0], target, StepAt, request.Equation.Budget) is { } tooLong)
            {
                return tooLong;
            }

            if (IsTooShort(steps[^1]))
            {
                string place = Decimals.Shortest(x.ToDouble());
                string reason = $"next to {place} the solutions change faster than doubles can follow";
                return new StoppedAt(x.ToDouble(), Fault.Inaccurate, reason);
            }
        }

        return section with
        {
            Steps = steps,
        };
    }

    /// <summary>The section as a long one, or null if it is too long for leaps too.</summary>
    private static PathSection? Sampled(PathSection section, PathRequest request)
    {
        var samples = new List<TaylorStep>();
        var x = section.Start.Node;
        double sharedFoldings = 0;
        while ((section.Target - x).Sign == request.Direction)
        {
            samples.Add(section.StepAt(x, section.Target));
            if (samples.Count > Limits.LeaptFoldings / GrowthPerSample || IsTooShort(samples[^1]))
            {
                return null;
            }

            var leap = TaylorStep.Leap(request.Equation, x, section.Target, GrowthPerSample);
            sharedFoldings += leap.SharedFoldings;
            if (sharedFoldings > MostSharedFoldings)
            {
                return null;
            }

            x = leap.End;
        }

        return section with
        {
            Steps = samples,
            IsLong = true,
        };
    }

    private static bool IsTooShort(TaylorStep step) => step.Log2SafeLength < step.Origin.Log2 - Resolution;
}
