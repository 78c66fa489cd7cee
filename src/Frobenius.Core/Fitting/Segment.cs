using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>A part [Low, High] of the interval on one side of an anchor, towards which its pieces can shrink geometrically.</summary>
internal sealed record Segment(double Anchor, int Side, double Low, double High)
{
    /// <summary>Each anchor costs a comparison or two in the look-up, so only the most useful ones are added.</summary>
    private const int MostAddedAnchors = 32;

    /// <summary>An anchor is added where equal pieces would be this many times more than graded ones.</summary>
    private const int Saving = 6;

    /// <summary>log₂ of the number of doubles below which a piece is trimmed to its very own.</summary>
    private const int FewDoubles = 6;

    /// <summary>Cuts an interval at the stations, at the places where the steps crowd, and halfway between.</summary>
    public static List<Segment> Cover(double from, double to, IEnumerable<Route> routes)
    {
        var legs = routes.SelectMany(route => route.Legs).ToList();
        var anchors = legs.SelectMany(leg => new[] { leg.Start, leg.End })
            .OfType<Station>()
            .Select(station => station.X)
            .Where(Doubles.IsFinite)
            .Distinct()
            .ToList();
        anchors = anchors.Count == 0 ? [0] : anchors;
        AddCrowdedPlaces(
            anchors,
            [
                .. legs.SelectMany(leg => leg.Steps)
                    .Select(step => (X: step.End.ToDouble(), Length: Math.Pow(2, step.Log2Safe)))
                    .Where(step => step.X >= from && step.X <= to),
            ]
        );
        anchors.Sort();

        var segments = new List<Segment>();
        for (int i = 0; i < anchors.Count; i++)
        {
            double Halfway(int left) => (anchors[left] / 2) + (anchors[left + 1] / 2);
            segments.Add(new(anchors[i], -1, Math.Max(from, i == 0 ? from : Halfway(i - 1)), Math.Min(to, anchors[i])));
            segments.Add(
                new(anchors[i], 1, Math.Max(from, anchors[i]), Math.Min(to, i == anchors.Count - 1 ? to : Halfway(i)))
            );
        }

        return [.. segments.Where(segment => segment.Low < segment.High)];
    }

    /// <summary>The smallest and the largest distance from the anchor, rounded as the look-up rounds them.</summary>
    public (double Near, double Far) Distances =>
        Side > 0 ? (Low - Anchor, High - Anchor) : (Anchor - High, Anchor - Low);

    /// <summary>
    /// A range that holds each double of the segment whose rounded distance from the anchor is at least near and below
    /// far. If there is none, Low may exceed High.
    /// </summary>
    public (double Low, double High) Between(double near, double far)
    {
        // Where doubles are denser than distances, some just inside a distance round up to it.
        double inner = Anchor + (Side * near),
            outer = Anchor + (Side * far);
        inner -= near > 0 && Math.Abs(inner) < near ? Side * Doubles.PowerOfTwo(Doubles.UlpExponent(near)) : 0;

        // Next to a singular point one double more or less decides whether a polynomial fits.
        if (Math.Abs(outer - inner) < Doubles.PowerOfTwo(Doubles.UlpExponent(outer) + FewDoubles))
        {
            inner = Side * (inner - Anchor) < near ? Doubles.Next(inner, Side) : inner;
            outer = Side * (outer - Anchor) >= far ? Doubles.Next(outer, -Side) : outer;
        }

        return (Math.Max(Low, Side > 0 ? inner : outer), Math.Min(High, Side > 0 ? outer : inner));
    }

    /// <summary>Steps crowd next to a singular point that lies just off the interval, real or complex.</summary>
    private static void AddCrowdedPlaces(List<double> anchors, List<(double X, double Length)> steps)
    {
        steps.Sort();
        var minima = steps.Where(
            (step, i) =>
                (i == 0 || step.Length <= steps[i - 1].Length)
                && (i == steps.Count - 1 || step.Length < steps[i + 1].Length)
        );
        foreach (
            var (x, length) in minima
                .OrderBy(step => step.Length / anchors.Min(anchor => Math.Abs(step.X - anchor)))
                .Take(MostAddedAnchors)
                .ToList()
        )
        {
            double reach = anchors.Min(anchor => Math.Abs(x - anchor)) / 2;
            var around = steps.Where(step => Math.Abs(step.X - x) <= reach).ToList();
            if (Math.Min(reach, around[^1].X - around[0].X) / length > Saving * around.Count)
            {
                anchors.Add(x);
            }
        }
    }
}
