using System.Numerics;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// Searches the complex plane, ring by ring from a centre, for the singular points at the zeros of transcendental
/// <see cref="SingularFactors"/>. The result serves the analysis only: a path watches those factors at every step.
/// </summary>
internal sealed class NearestSingularities
{
    private const double RingRatio = 1.25;

    /// <summary>The coefficients are real, so the lower half-plane mirrors the upper.</summary>
    private const int SeedsPerHalfRing = 24;

    /// <summary>The search ends 2^24 times as far out as it starts.</summary>
    private const int MostRings = 75;

    /// <summary>It also ends after this many zeros, which may all cancel in the coefficients.</summary>
    private const int MostZeros = 40;

    /// <summary>The work of the iteration from one seed, for each term of the factor.</summary>
    private const double SeedCost = 200;

    // As shares of the radius of the ring: how close two rough zeros are if they are the same, and how far one is off.
    private const double SameZeroDistance = 1e-3;
    private const double RoughZeroError = 1e-2;

    /// <summary>Points whose distances differ by less than this share are equally near.</summary>
    private const double TieTolerance = 1e-9;

    private readonly Equation equation;
    private readonly Point centre;
    private readonly double origin;
    private readonly List<Complex> roughZeros = [];
    private readonly List<ClassifiedPoint> found = [];

    private NearestSingularities(Equation equation, Point centre)
    {
        this.equation = equation;
        this.centre = centre;
        origin = centre.Location.ToDouble();
    }

    private double NearestDistance => found.Select(Distance).Append(double.PositiveInfinity).Min();

    /// <summary>The singular points that are nearest to the centre.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="factors">The singular factors whose zeros are candidates.</param>
    /// <param name="centre">The centre, which itself is left out.</param>
    /// <param name="clearance">A distance in t within which no factor vanishes.</param>
    public static List<ClassifiedPoint> Find(
        Equation equation,
        IEnumerable<Expression> factors,
        Point centre,
        double clearance
    )
    {
        var algebra = new ExpressionAlgebra(equation.Precision, equation.Budget);
        var iterations = factors.Select(factor => new SchroederIteration(factor, algebra)).ToList();
        return new NearestSingularities(equation, centre).Search(iterations, clearance);
    }

    private List<ClassifiedPoint> Search(List<SchroederIteration> iterations, double clearance)
    {
        double radiusInT = clearance;
        for (int ring = 0; ring < MostRings && IsWorthSearching(radiusInT); ring++)
        {
            double radius = centre.IsInfinite ? 1 / radiusInT : radiusInT;
            foreach (var iteration in iterations)
            {
                SearchRing(iteration, radius);
            }

            radiusInT *= RingRatio;
        }

        double farthest = NearestDistance * (1 + TieTolerance);
        return found.FindAll(point => Distance(point) <= farthest);
    }

    private bool IsWorthSearching(double radiusInT) =>
        radiusInT < RingRatio * NearestDistance && roughZeros.Count < MostZeros;

    /// <summary>|t| at a point.</summary>
    private double Distance(ClassifiedPoint point)
    {
        var x = point.Point.Location.ToComplex();
        return centre.IsInfinite ? 1 / x.Magnitude : (x - origin).Magnitude;
    }

    private void SearchRing(SchroederIteration iteration, double radius)
    {
        int terms = iteration.Function.Parts().Sum(part => part.Terms.Count);
        equation.Budget.Spend(SeedsPerHalfRing * SeedCost * terms);
        for (int k = 0; k <= SeedsPerHalfRing; k++)
        {
            var seed = origin + Complex.FromPolarCoordinates(radius, Math.PI * k / SeedsPerHalfRing);
            if (iteration.ZeroFrom(seed, reach: radius / 2) is not { } zero)
            {
                continue;
            }

            var upper = new Complex(zero.Real, Math.Abs(zero.Imaginary));
            bool isKnown = roughZeros.Any(known => (known - upper).Magnitude < SameZeroDistance * radius);
            if (!isKnown)
            {
                Examine(iteration.Function, upper, RoughZeroError * radius);
            }
        }
    }

    /// <summary>
    /// Records a new zero of a factor, and keeps it with its conjugate if the equation is singular there.
    /// </summary>
    private void Examine(Expression factor, Complex roughZero, double reach)
    {
        var exactly = new BigComplex(BigFloat.Of(roughZero.Real), BigFloat.Of(roughZero.Imaginary));
        var guess = Number.Of(exactly, precision: 64);
        roughZeros.Add(guess.ToComplex());

        int bits = equation.Precision.Bits;
        if (ExpressionZeros.Refine(factor, guess.Round(bits), reach, bits, equation.Budget) is not { } zero)
        {
            return;
        }

        var point = equation.Classify(new Point(zero));
        if (!point.IsSingular)
        {
            return;
        }

        found.Add(point);
        if (!zero.IsReal)
        {
            found.Add(point with { Point = new Point(zero.Conjugate) });
        }
    }
}
