using System.Globalization;
using Rationals;

namespace Frobenius.Tests.Engine;

/// <summary>Identities that hold for every <see cref="RandomEquation"/>.</summary>
public class PropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_exact_series_leaves_no_residual(int seed)
    {
        const int Terms = 14;
        var equation = new RandomEquation(seed);
        var analysis = OdeKernel.Analyze(equation.Text, null, null, 0);
        Assert.Equal(
            equation.Exponents.Order(),
            analysis.Solutions.Select(solution => Exact(solution.Exponent)).Order()
        );
        foreach (var solution in analysis.Solutions)
        {
            // With y = Σ (a + b ln x) x^n, x y′ has the coefficients (n a + b, n b), and x² y″ likewise.
            (Rational A, Rational B) Term(int k, int derivative)
            {
                var (a, b, n) =
                    k < 0
                        ? (0, 0, 0)
                        : (
                            Exact(solution.Coefficient(k)),
                            Exact(solution.Coefficient(k, 1)),
                            Exact(solution.Exponent) + k
                        );
                for (int i = 0; i < derivative; i++)
                {
                    (a, b) = (((n - i) * a) + b, (n - i) * b);
                }

                return (a, b);
            }

            Assert.False(Term(0, 0).A.IsZero && Term(0, 0).B.IsZero);
            for (int k = 0; k < Terms; k++)
            {
                var parts = equation
                    .Coefficients.SelectMany(
                        (polynomial, derivative) => polynomial.Select((c, m) => (C: c, Term: Term(k - m, derivative)))
                    )
                    .ToList();
                Assert.True(
                    parts.Aggregate(Rational.Zero, (sum, part) => sum + (part.C * part.Term.A)).IsZero,
                    $"{equation.Text}, power {k}"
                );
                Assert.True(
                    parts.Aggregate(Rational.Zero, (sum, part) => sum + (part.C * part.Term.B)).IsZero,
                    $"{equation.Text}, power {k} with the logarithm"
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_Wronskian_obeys_Abels_formula(int seed)
    {
        var equation = new RandomEquation(seed);
        var type = Project.Solve($"[Ode(\"{equation.Text}\", From = 0, To = 6)]");
        double l = (double)equation.Coefficients[2][1],
            p0 = (double)equation.Coefficients[1][0],
            p1 = (double)equation.Coefficients[1][1];
        double gap = type.Analysis.Solutions[1].Exponent.ToDouble() - type.Analysis.Solutions[0].Exponent.ToDouble();

        // W = C exp(−∫p), where the leading terms of the basis fix C.
        double Abel(double x) =>
            (gap == 0 ? 1 : gap)
            * Math.Pow(x, -p0)
            * (l == 0 ? Math.Exp(-p1 * x) : Math.Pow(1 + (l * x), p0 - (p1 / l)));
        var random = new Random(seed);
        foreach (
            double x in Enumerable
                .Range(0, 200)
                .Select(i => i % 2 == 0 ? 6 * random.NextDouble() : Math.Pow(2, -30 * random.NextDouble()))
        )
        {
            double y1 = type["Y1"](x),
                y2 = type["Y2"](x),
                d1 = type["Y1Prime"](x),
                d2 = type["Y2Prime"](x);
            double size = (Math.Abs(y1) + (x * Math.Abs(d1))) * (Math.Abs(y2) + (x * Math.Abs(d2))) / x;

            // Most of the allowance is for the rounded exponents in the formula itself.
            Assert.Equal(Abel(x), (y1 * d2) - (y2 * d1), 1e-13 * size);
        }
    }

    private static Rational Exact(PreciseNumber number)
    {
        Assert.True(number.IsExact);
        return Rational.Parse(number.ToString(), CultureInfo.InvariantCulture);
    }
}
