using Frobenius.Core.Faults;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>
/// The stretch from a point to a node, where the function is a Frobenius series or a tail. It may span hundreds of binades,
/// on most of which one term outweighs the others. Only the rest is searched.
/// </summary>
internal sealed class SeriesStretch : IStretch
{
    /// <summary>The zeros are counted, before any is found, on parts of up to this many radians.</summary>
    private const double CountedRadians = 1 << 14;

    private const double WindowRadians = 2;

    /// <summary>A wave that turns by more than this from one double to the next has zeros that share a double.</summary>
    private const double MostRadiansPerDouble = 2.5;

    /// <summary>A log₂ τ at which the terms compare as they do in the limit.</summary>
    private const double AtThePoint = -1e12;

    private readonly EndVariable variable;
    private readonly Dominance terms;
    private readonly SampledFunction function;

    /// <summary>The point as two doubles.</summary>
    private readonly double[] point;

    /// <summary>The double next to the point on this side.</summary>
    private readonly double nearest;

    private readonly double node;

    public SeriesStretch(EndVariable variable, double node, Dominance terms, SampledFunction function)
    {
        this.variable = variable;
        this.node = node;
        this.terms = terms;
        this.function = function;
        point = variable.ThreeDoubles();
        nearest = IsAtInfinity ? variable.Side * double.MaxValue : Doubles.Next(point[0], variable.Side);
        (Low, High) = (Math.Min(point[0], node), Math.Max(point[0], node));
    }

    public double Low { get; }

    public double High { get; }

    /// <summary>The same function, if it is a tail.</summary>
    public TailZone? Tail { get; init; }

    private bool IsAtInfinity => variable.Point.IsInfinite;

    public void AddZeros(ZeroList zeros)
    {
        double low = Math.Max(Widened(zeros.From, -1), Math.Min(nearest, node));
        double high = Math.Min(Widened(zeros.To, 1), Math.Max(nearest, node));
        if (terms.IsZero)
        {
            throw ZeroList.ZeroEverywhere();
        }

        bool holdsPoint = zeros.Contains(point[0]) && (zeros.Contains(nearest) || IsAtInfinity);
        if (holdsPoint && zeros.From < zeros.To)
        {
            AddZeroBeforeNearest(zeros);
        }

        if (low > high || node == point[0])
        {
            return;
        }

        var search = new WindowSearch(function, zeros);
        foreach (var part in Counted(Parts(low, high, CountedRadians)))
        {
            if (IsOneWave(part))
            {
                new WaveZeros(Tail!, part.Verdict.Phase!).AddZeros(part.Low, part.High, zeros);
                continue;
            }

            foreach (var window in Parts(part.Low, part.High, WindowRadians, takesWaves: false))
            {
                search.Search(window.Low, window.High);
            }
        }

        search.Finish();
    }

    /// <summary>Between the point and the next double, the zeros crowd, or a logarithm may still change the sign.</summary>
    private void AddZeroBeforeNearest(ZeroList zeros)
    {
        var limit = terms.Between(AtThePoint, AtThePoint);
        if (!limit.HasNoZero && limit.Waves.Count > 0)
        {
            throw IsAtInfinity ? ZeroList.TooMany() : ZeroList.Crowded(point[0]);
        }

        if (Tail is null && !IsAtInfinity && Math.Sign(function.At(nearest).Value.High) == -limit.Sign)
        {
            zeros.Add(nearest);
        }
    }

    /// <summary>An end of the range, moved out by about a radian, so that a zero on it is searched like any other.</summary>
    private double Widened(double end, int direction)
    {
        if (!(end > Low && end < High) || terms.IsZero)
        {
            return end;
        }

        double rate = Rate(terms.Between(Log2Tau(end), Log2Tau(end)), end);
        double reach = Math.Min(Distance(end) / 4, 1 / rate);
        return end + (direction * Math.Max(reach, WindowSearch.Ulp(end, end)));
    }

    /// <summary>The parts that may hold zeros, from left to right. Each is within a binade of the distance to the point.</summary>
    private IEnumerable<Part> Parts(double from, double to, double mostRadians, bool takesWaves = true)
    {
        var pending = new Stack<(double Low, double High)>([(from, to)]);
        while (pending.Count > 0)
        {
            var (low, high) = pending.Pop();
            var (left, right) = (Log2Tau(low), Log2Tau(high));
            var part = new Part(low, high, terms.Between(Math.Min(left, right), Math.Max(left, right)));
            if (part.Verdict.HasNoZero)
            {
                continue;
            }

            bool isWide = Math.Abs(left - right) * variable.Ramification > 1;
            double middle = isWide ? variable.XAt((left + right) / 2) : low + ((high - low) / 2);
            double radians = Math.Max(Rate(part.Verdict, low), Rate(part.Verdict, high)) * (high - low);
            bool isShort = !isWide && (radians <= mostRadians || (takesWaves && IsOneWave(part)));
            if (isShort || !(middle > low && middle < high))
            {
                yield return part;
                continue;
            }

            pending.Push((middle, high));
            pending.Push((low, middle));
        }
    }

    /// <summary>The same parts, unless they hold too many zeros, or zeros that doubles cannot tell apart.</summary>
    private List<Part> Counted(IEnumerable<Part> parts)
    {
        // The range was widened, and a part may have one zero less than it has half turns.
        const int Spare = 16;
        var all = new List<Part>();
        double count = 0;
        foreach (var part in parts)
        {
            var (low, high, verdict) = part;
            double rate = Math.Max(Rate(verdict, low), Rate(verdict, high));

            // Where no term leads, a zero may be double or one of a close pair, which only a window shows.
            double mostPerDouble = verdict.FollowsPhase ? MostRadiansPerDouble : 1.0 / WindowSearch.FewestDoubles;
            bool isTooFine = rate * WindowSearch.Ulp(low, high) > mostPerDouble;
            count += verdict.FollowsPhase
                ? Radians(verdict.Phase!, low, high) / Math.PI
                : rate * (high - low) / (2 * Math.PI);
            if (!(count <= Limits.Zeros + Spare))
            {
                throw ZeroList.TooMany();
            }

            all.Add(isTooFine ? throw ZeroList.TooFine(low) : part);
        }

        return all;
    }

    private bool IsOneWave(Part part)
    {
        bool IsFastAt(double x) => Rate(part.Verdict, x) * Math.Min(Distance(x), Math.Abs(x)) >= WaveZeros.LeastRadians;
        return Tail is { Terms.Length: 1 }
            && part.Verdict is { FollowsPhase: true, Others: < 0.5 }
            && part.Low < 0 == part.High < 0
            && IsFastAt(part.Low)
            && IsFastAt(part.High);
    }

    /// <summary>On a short part, the difference of two phases would cancel.</summary>
    private double Radians(Phase phase, double low, double high)
    {
        const double Short = 1e-6;
        return high - low < Short * Distance(low)
            ? Rate(phase, low) * (high - low)
            : Math.Abs(phase.At(Log2Tau(low)) - phase.At(Log2Tau(high)));
    }

    /// <summary>The radians of the fastest wave in a unit of x.</summary>
    private double Rate(Dominance.Verdict verdict, double x)
    {
        double fastest = 0;
        foreach (var phase in verdict.Waves)
        {
            fastest = Math.Max(fastest, Rate(phase, x));
        }

        return fastest;
    }

    private double Rate(Phase phase, double x) =>
        Math.Min(
            double.MaxValue,
            Math.Abs(phase.LogarithmicSlope(Math.Pow(2, Log2Tau(x)))) / variable.Ramification / Distance(x)
        );

    private double Distance(double x) => Math.Abs(IsAtInfinity ? x : x - point[0] - point[1]);

    private double Log2Tau(double x) => Doubles.Log2(Distance(x)) * (IsAtInfinity ? -1 : 1) / variable.Ramification;

    private readonly record struct Part(double Low, double High, Dominance.Verdict Verdict);
}
