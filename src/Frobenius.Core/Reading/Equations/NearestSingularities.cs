using System.Numerics;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// Searches the complex plane for the singular points that transcendental guards cause, ring by ring from a centre.
/// The result serves the analysis only: the evaluators watch the guards at every step of their own path.
/// </summary>
internal static class NearestSingularities
{
    private const double RingRatio = 1.25;
    private const int SeedsPerHalfRing = 24;

    /// <summary>The search ends 2^24 times as far out as it starts, or after this many zeros that cancel.</summary>
    private const int Rings = 75;
    private const int Cancellations = 40;

    /// <param name="equation">The equation.</param>
    /// <param name="guards">The guards whose zeros are candidates.</param>
    /// <param name="centre">The centre, which itself is left out.</param>
    /// <param name="clearance">A distance in t within which no guard vanishes.</param>
    public static List<ClassifiedPoint> Find(
        Equation equation,
        IEnumerable<Expression> guards,
        Point centre,
        double clearance
    )
    {
        var algebra = new ExpressionAlgebra(equation.Precision, equation.Budget);
        var hunted = guards
            .Select(guard =>
                (
                    Guard: guard,
                    Derivatives: new[]
                    {
                        guard,
                        algebra.Derivative(guard),
                        algebra.Derivative(algebra.Derivative(guard)),
                    }
                        .Select(ExpressionZeros.Compile)
                        .ToArray()
                )
            )
            .ToList();
        double origin = centre.Location.ToDouble();
        double Distance(Complex x) => centre.IsInfinite ? 1 / x.Magnitude : (x - origin).Magnitude;
        double Nearest(List<ClassifiedPoint> points) =>
            points.Select(s => Distance(s.Point.Location.ToComplex())).Append(double.PositiveInfinity).Min();

        var (seen, found) = (new List<Complex>(), new List<ClassifiedPoint>());
        double radius = clearance;
        for (
            int ring = 0;
            ring < Rings && radius < RingRatio * Nearest(found) && seen.Count < Cancellations;
            ring++, radius *= RingRatio
        )
        {
            double size = centre.IsInfinite ? 1 / radius : radius;
            foreach (var (guard, derivatives) in hunted)
            {
                equation.Budget.Spend(SeedsPerHalfRing * 200.0 * guard.Parts().Sum(part => part.Terms.Count));
                for (int k = 0; k <= SeedsPerHalfRing; k++)
                {
                    if (
                        ExpressionZeros.Chase(
                            derivatives,
                            origin + Complex.FromPolarCoordinates(size, Math.PI * k / SeedsPerHalfRing),
                            size / 2
                        )
                            is not { } rough
                        || seen.Any(z =>
                            (z - new Complex(rough.Real, Math.Abs(rough.Imaginary))).Magnitude < 1e-3 * size
                        )
                    )
                    {
                        continue;
                    }

                    var guess = Number.Of(new(BigFloat.Of(rough.Real), BigFloat.Of(Math.Abs(rough.Imaginary))), 64);
                    seen.Add(guess.ToComplex());
                    if (
                        ExpressionZeros.Polish(
                            guard,
                            guess.Round(equation.Precision.Bits),
                            1e-2 * size,
                            equation.Precision.Bits,
                            equation.Budget
                        )
                            is { } zero
                        && equation.Classify(new(zero)) is { IsSingular: true } singular
                    )
                    {
                        found.AddRange(
                            zero.IsReal ? [singular] : [singular, singular with { Point = new(zero.Conjugate) }]
                        );
                    }
                }
            }
        }

        double nearest = Nearest(found);
        return [.. found.Where(s => Distance(s.Point.Location.ToComplex()) <= nearest * (1 + 1e-9))];
    }
}
