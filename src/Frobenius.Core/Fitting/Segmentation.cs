using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Cuts an interval into segments. The anchors are the expansion points and the places where the Taylor steps crowd,
/// and a segment reaches from an anchor halfway to the next.
/// </summary>
internal static class Segmentation
{
    /// <summary>Each anchor costs a comparison or two in the look-up, so only the most useful ones are added.</summary>
    private const int MostAddedAnchors = 32;

    /// <summary>An anchor is added where equal pieces would be this many times more than graded ones.</summary>
    private const int Saving = 6;

    public static List<Segment> Of(AnalyticContinuation continuation)
    {
        var sections = continuation.Paths.SelectMany(path => path.Sections).ToList();
        var anchors = ExpansionPoints(sections);
        AddCrowdedPlaces(anchors, StepsInside(continuation.Interval, sections));
        return Between(anchors, continuation.Interval);
    }

    /// <summary>The segments for some anchors, which it sorts.</summary>
    public static List<Segment> Between(List<double> anchors, Interval interval)
    {
        var (_, from, to) = interval;
        anchors.Sort();

        double Halfway(int left) => (anchors[left] / 2) + (anchors[left + 1] / 2);
        var segments = new List<Segment>();
        for (int i = 0; i < anchors.Count; i++)
        {
            double low = i == 0 ? from : Math.Max(from, Halfway(i - 1));
            double high = i == anchors.Count - 1 ? to : Math.Min(to, Halfway(i));
            segments.Add(new(anchors[i], -1, low, Math.Min(to, anchors[i])));
            segments.Add(new(anchors[i], 1, Math.Max(from, anchors[i]), high));
        }

        return segments.FindAll(segment => segment.Low < segment.High);
    }

    /// <summary>The finite ones, with any irregular end, or else 0.</summary>
    private static List<double> ExpansionPoints(List<PathSection> sections)
    {
        var points = sections.SelectMany(section => new[] { section.Start, section.End }).OfType<ExpansionPoint>();
        var irregular = sections.Select(section => section.Tail?.Basis.Variable.X).OfType<double>();
        return
        [
            .. points.Select(point => point.X).Concat(irregular).Where(Doubles.IsFinite).Distinct().DefaultIfEmpty(0),
        ];
    }

    /// <summary>The end and the safe length of each step, from left to right.</summary>
    private static List<(double X, double Length)> StepsInside(Interval interval, List<PathSection> sections)
    {
        var steps = sections
            .SelectMany(section => section.Steps)
            .Select(step => (X: step.End.ToDouble(), Length: Math.Pow(2, step.Log2SafeLength)))
            .Where(step => step.X >= interval.From && step.X <= interval.To)
            .ToList();
        steps.Sort();
        return steps;
    }

    /// <summary>Steps crowd next to a singular point that lies just off the interval, real or complex.</summary>
    private static void AddCrowdedPlaces(List<double> anchors, List<(double X, double Length)> steps)
    {
        double DistanceToAnchor(double x) => anchors.Min(anchor => Math.Abs(x - anchor));

        bool IsLocalMinimum(int i) =>
            (i == 0 || steps[i].Length <= steps[i - 1].Length)
            && (i == steps.Count - 1 || steps[i].Length < steps[i + 1].Length);

        var minima = steps.Where((_, i) => IsLocalMinimum(i));
        var candidates = minima.OrderBy(step => step.Length / DistanceToAnchor(step.X)).Take(MostAddedAnchors).ToList();
        foreach (var (x, length) in candidates)
        {
            double reach = DistanceToAnchor(x) / 2;
            var around = steps.FindAll(step => Math.Abs(step.X - x) <= reach);
            double equalPieces = Math.Min(reach, around[^1].X - around[0].X) / length;
            if (equalPieces > Saving * around.Count)
            {
                anchors.Add(x);
            }
        }
    }
}
