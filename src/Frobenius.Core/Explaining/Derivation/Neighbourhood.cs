using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>An equation about its expansion point: the basis there, or the reason why there is none.</summary>
internal sealed class Neighbourhood
{
    /// <summary>The search covers a factor of 2^24 in distance. This puts 1 in the middle of it.</summary>
    private const double Clearance = 1.0 / 4096;

    private IReadOnlyList<ClassifiedPoint>? singularPoints;

    public Neighbourhood(Equation equation, double at)
    {
        Equation = equation;
        try
        {
            Basis = new(equation, Classification.ExpansionPoint(equation, at));
            Point = Basis.Point;
        }
        catch (OdeException refusal) when (refusal.Fault is Fault.IrregularPoint or Fault.BranchPoint)
        {
            Refusal = refusal;
            Point = equation.PointAt(at);
        }
    }

    /// <summary>A centre about which to look for singular points, whatever the coefficients do there.</summary>
    public Neighbourhood(Equation equation, Point centre) => (Equation, Point) = (equation, centre);

    public Equation Equation { get; }

    public Point Point { get; }

    public FrobeniusBasis? Basis { get; }

    public OdeException? Refusal { get; }

    public PointKind Kind =>
        Basis is null ? PointKind.IrregularSingular
        : Basis.IsOrdinary ? PointKind.Ordinary
        : PointKind.RegularSingular;

    public IReadOnlyList<ClassifiedPoint> SingularPoints =>
        singularPoints ??= Basis?.SingularPoints ?? (HasSeries ? Equation.SingularPoints(Point) : Search());

    /// <summary>The distance in t to the nearest other singular point.</summary>
    public double Radius =>
        !HasSeries && Guards().Any(IsEssential)
            ? 0
            : SingularPoints
                .Select(singular => singular.Point.Location - Point.Location)
                .Where(offset => !offset.IsZero)
                .Select(offset => BigMath.Sqrt((Point.IsInfinite ? 1 / offset : offset).Estimate.Norm).ToDouble())
                .Append(double.PositiveInfinity)
                .Min();

    private bool HasSeries =>
        Basis is not null || Equation.Classify(Point).Poles.All(order => order < ClassifiedPoint.Branch);

    private IReadOnlyList<Expression> Guards() =>
        new SingularFactors(Equation.Monic, new(Equation.Precision, Equation.Budget), Equation.Budget).All;

    /// <summary>By Picard's theorem the zeros of such a guard crowd towards the point, as those of sin(1/x) do.</summary>
    private bool IsEssential(Expression guard)
    {
        try
        {
            _ = new SeriesExpander(Point, Equation.Precision.Bits, exact: true, Equation.Budget).Expand(guard, 1);
            return false;
        }
        catch (NotAnalyticException failure)
        {
            return failure.IsEssential;
        }
    }

    /// <summary>The singular points about a centre where no series tells how far away to start looking.</summary>
    private List<ClassifiedPoint> Search()
    {
        var guards = Guards();
        var algebraic = guards
            .Select(guard => guard.AsRational)
            .OfType<RationalFunction>()
            .SelectMany(guard => Roots.Of(guard.Numerator, Equation.Precision.Bits, Equation.Budget))
            .Select(zero => new Point(zero.Root));
        var points = algebraic
            .Concat(Point.IsInfinite ? [] : [Point])
            .Select(Equation.Classify)
            .Where(point => point.IsSingular)
            .Concat(
                NearestSingularities.Find(
                    Equation,
                    guards.Where(guard => guard.AsRational is null && !IsEssential(guard)),
                    Point,
                    Clearance
                )
            )
            .ToList();
        return
        [
            .. points.Where(
                (point, i) => !points.Take(i).Any(other => other.Point.Location.IsEqualTo(point.Point.Location))
            ),
        ];
    }
}
