using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>Where the singular points lie for the values of one call.</summary>
internal sealed class SingularPoints<T>(TapeValues<T> values)
    where T : struct, IMidpoint<T>
{
    /// <summary>A default interval stops short of an irregular point, but not before this share of the way.</summary>
    private const double CertainShare = 0.85;

    /// <summary>The error of a point that is known to the nearest double.</summary>
    private const double Sharp = 1e-20;

    private (double Re, double Im)[] points = [];
    private Domain domain = null!;

    /// <summary>
    /// Whether the constructor is certain to serve x, and a path to it from an anchor meets no singular point. All else,
    /// such as an interval that crosses one, is for the full engine to judge.
    /// </summary>
    public bool Locate(FastPath path, double anchor, double x)
    {
        domain = path.Domain;
        double at = domain.At;
        var (from, to) = domain.Written is { } written ? (Math.Min(written.From, x), Math.Max(written.To, x)) : (x, x);

        // The constructor also goes to the anchor of every solution, and At is that of the basis.
        foreach (var solution in path.Solutions)
        {
            double place = Place(solution.Anchor);
            (from, to) = (Math.Min(from, place), Math.Max(to, place));
        }

        Scratch.Reserve(ref points, domain.Others.Length);
        for (int i = 0; i < domain.Others.Length; i++)
        {
            ref readonly var point = ref values[domain.Others[i].Point];
            bool mayBeReal = !point.Im.IsCertainlyNonzero;
            double re = point.Rounded;
            points[i] = (re, mayBeReal ? 0 : point.Im.Rounded);
            bool isInTheWay = (re > from && re < to) || re == at || (re == x && x != anchor);
            bool mayShorten =
                domain.Written is null
                && !domain.Others[i].IsRegular
                && (double.IsInfinity(at) || (x - at) / (re - at) > CertainShare);
            if (!(point.RelativeError < Sharp) || (mayBeReal && (isInTheWay || mayShorten)))
            {
                return false;
            }
        }

        bool passesAt = Doubles.IsFinite(at) && anchor != at && (x == at || x < at != anchor < at);
        return from <= to
            && !(domain.IsSingular && passesAt)
            && (from >= at || values.Meet(domain.OnLeft))
            && (to <= at || values.Meet(domain.OnRight));
    }

    /// <summary>The double that is nearest to a point.</summary>
    public double Place(LocalPoint point) =>
        point.Centre is { } centre ? values[centre].Rounded : point.Side * double.PositiveInfinity;

    public double DistanceFrom(double x)
    {
        double nearest = domain.IsSingular ? Math.Abs(x - domain.At) : double.PositiveInfinity;
        for (int i = 0; i < domain.Others.Length; i++)
        {
            var (along, across) = (Math.Abs(x - points[i].Re), points[i].Im);
            nearest = Math.Min(nearest, across == 0 ? along : Math.Sqrt((along * along) + (across * across)));
        }

        return nearest;
    }
}
