using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Where a function is out of the range of a double. The pieces of a binade are all as short as the steepest part of it
/// needs, so a long stretch out of range is cut off as a segment of its own, which one row serves.
/// </summary>
internal static class OutOfRange
{
    /// <summary>log₂ of sizes that are clearly beyond the range of a double.</summary>
    private const int Overflow = 1030;
    private const int Underflow = Doubles.MinExponent - 6;

    /// <summary>A segment costs a comparison in the look-up, so a cut must save this many local lengths.</summary>
    private const int WorthwhileLengths = 256;

    /// <summary>What a sample is as a double, if it is out of range.</summary>
    public static double? Value(Sample sample) =>
        sample.Magnitude switch
        {
            > Overflow => Math.Sign(sample.Value.High) * double.PositiveInfinity,
            < Underflow => 0,
            _ => null,
        };

    /// <summary>The segment in parts, from left to right.</summary>
    public static IEnumerable<Segment> Cut(Segment segment, ReferenceFunction function)
    {
        double low = segment.Low;
        foreach (double cut in function.MayLeaveRange ? Cuts(segment, function) : [])
        {
            yield return segment with
            {
                Low = low,
                High = cut,
            };
            low = cut;
        }

        yield return segment with
        {
            Low = low,
        };
    }

    private static List<double> Cuts(Segment segment, ReferenceFunction function)
    {
        var probes = new List<double>();
        function.AddRangeProbes(segment.Low, segment.High, perPart: 2, probes);
        probes.RemoveAll(x => x == segment.Anchor || !(x > segment.Low && x < segment.High));
        probes.Sort();
        var values = probes.ConvertAll(x => Value(function.SampleAt(x)));

        // Each run of probes with one value out of range may be cut off at either end.
        var cuts = new List<double>();
        for (int first = 0, last; first < probes.Count; first = last + 1)
        {
            last = first;
            while (last + 1 < probes.Count && values[last + 1] == values[first])
            {
                last++;
            }

            if (values[first] is null)
            {
                continue;
            }

            double start = first > 0 ? Edge(probes[first], probes[first - 1], function) : probes[first];
            double end = last < probes.Count - 1 ? Edge(probes[last], probes[last + 1], function) : probes[last];
            bool IsWorthCutting(double x) =>
                Math.Min(end - start, Math.Abs(x - segment.Anchor) / 2) > WorthwhileLengths * function.LengthAt(x);
            if (first > 0 && IsWorthCutting(start))
            {
                cuts.Add(start);
            }

            if (last < probes.Count - 1 && IsWorthCutting(end))
            {
                cuts.Add(end);
            }
        }

        return cuts;
    }

    /// <summary>Moves a place that is out of range to within some local lengths of where that ends, by bisection.</summary>
    private static double Edge(double inside, double outside, ReferenceFunction function)
    {
        const int NearLengths = 32;
        const int MostHalvings = 40;
        double? value = Value(function.SampleAt(inside));
        for (int i = 0; i < MostHalvings && Math.Abs(outside - inside) > NearLengths * function.LengthAt(inside); i++)
        {
            double middle = (inside / 2) + (outside / 2);
            (inside, outside) = Value(function.SampleAt(middle)) == value ? (middle, outside) : (inside, middle);
        }

        return inside;
    }
}
