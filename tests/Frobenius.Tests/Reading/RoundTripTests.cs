using CsCheck;

namespace Frobenius.Tests.Reading;

/// <summary>Random equations, printed in each notation and read back.</summary>
public class RoundTripTests
{
    private const int Equations = 40;

    public static TheoryData<string> Notations => [.. Style.All.Keys];

    /// <summary>At an ordinary point the solution tⁱ + … of Σ cᵢ y⁽ⁱ⁾ = 0 goes on with −(cᵢ/cₙ) (i!/n!) tⁿ.</summary>
    [Theory]
    [MemberData(nameof(Notations))]
    public void A_printed_equation_has_the_coefficients_that_it_was_printed_from(string notation) =>
        Assert.All(Seeds.Take(Equations), seed => Style.All[notation].Equations.Sample(Check, seed: seed, iter: 1));

    private static void Check((string Text, double[] Coefficients) equation)
    {
        var (solutions, c) = (
            Ode.Parse(equation.Text, Formula.Where).Analyze(Formula.Point).Solutions,
            equation.Coefficients
        );
        int n = c.Length - 1;
        Assert.Equal(n, solutions.Count);
        for (int i = 0; i < n; i++)
        {
            double expected = Enumerable.Range(i + 1, n - i).Aggregate(-c[i] / c[n], (quotient, k) => quotient / k);
            Assert.Equal(expected, solutions[i].Coefficient(n - i).ToDouble(), 1e-8 * Math.Abs(expected));
        }
    }
}
