using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>Finds the singular points about a centre numerically, whatever the coefficients do at the centre.</summary>
internal sealed class SingularPointSearch(Equation equation, Point centre)
{
    /// <summary>The search covers a factor of 2^24 in distance. Starting here puts 1 in the middle of it.</summary>
    private const double StartDistance = 1.0 / 4096;

    /// <summary>The finite singular points. Where there may be infinitely many, the nearest.</summary>
    public IReadOnlyList<ClassifiedPoint> Find() =>
        HasLaurentSeries() ? equation.SingularPoints(centre) : FindWithoutSeries();

    /// <summary>Whether singular points come arbitrarily close to the centre.</summary>
    public bool AccumulateAtCentre() => !HasLaurentSeries() && Factors().Any(HasEssentialSingularity);

    private static List<ClassifiedPoint> WithoutRepeats(List<ClassifiedPoint> points)
    {
        bool IsRepeat(ClassifiedPoint point, int index) =>
            points.Take(index).Any(earlier => earlier.Point.Location.IsEqualTo(point.Point.Location));

        return [.. points.Where((point, index) => !IsRepeat(point, index))];
    }

    /// <summary>Whether the coefficients have no worse than poles at the centre.</summary>
    private bool HasLaurentSeries() => equation.Classify(centre).Poles.All(order => order < ClassifiedPoint.Branch);

    /// <summary>The functions at whose zeros the coefficients may be singular.</summary>
    private IReadOnlyList<Expression> Factors()
    {
        var algebra = new ExpressionAlgebra(equation.Precision, equation.Budget);
        return new SingularFactors(equation.Monic, algebra, equation.Budget).All;
    }

    /// <summary>By Picard's theorem the zeros of such a factor crowd towards the centre, as for sin(1/x).</summary>
    private bool HasEssentialSingularity(Expression factor)
    {
        try
        {
            _ = new SeriesExpander(centre, equation.Precision.Bits, exact: true, equation.Budget).Expand(factor, 1);
            return false;
        }
        catch (NotAnalyticException failure)
        {
            return failure.IsEssential;
        }
    }

    /// <summary>The singular points about a centre where no series tells how far away to start looking.</summary>
    private List<ClassifiedPoint> FindWithoutSeries()
    {
        var factors = Factors();
        var candidates = factors.Select(factor => factor.AsRational).OfType<RationalFunction>().SelectMany(Zeros);
        if (!centre.IsInfinite)
        {
            candidates = candidates.Append(centre);
        }

        var algebraic = candidates.Select(equation.Classify).Where(point => point.IsSingular);
        var searchable = factors.Where(factor => factor.AsRational is null && !HasEssentialSingularity(factor));
        var transcendental = NearestSingularities.Find(equation, searchable, centre, StartDistance);
        return WithoutRepeats([.. algebraic, .. transcendental]);
    }

    private IEnumerable<Point> Zeros(RationalFunction factor) =>
        Roots.Of(factor.Numerator, equation.Precision.Bits, equation.Budget).Select(zero => new Point(zero.Root));
}
