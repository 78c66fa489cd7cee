using System.Numerics;

namespace Frobenius.Tests.Engine;

/// <summary>The formal solutions against the expansions of the DLMF, and against closed forms.</summary>
public class AsymptoticSolutionTests
{
    private const double Infinity = double.PositiveInfinity;
    private const int Terms = 12;

    private static readonly Complex I = Complex.ImaginaryOne;

    /// <summary>Each is a cylinder function of ρ x: exp(ρ x) x^(−1/2) Σ aₖ(ν) (−ρ x)^−k.</summary>
    [Theory]
    [InlineData("x^2 y'' + x y' + (x^2 - 1/9) y = 0", 1.0 / 3, new[] { 90.0, -90 })]
    [InlineData("x^2 y'' + x y' + (x^2 - pi^2) y = 0", Math.PI, new[] { 90.0, -90 })]
    [InlineData("x^2 y'' + x y' - (x^2 + 4) y = 0", 2, new[] { 0.0, 180 })]
    [InlineData("x^4 y'''' + 2x^3 y''' - x^2 y'' + x y' + x^4 y = 0", 0, new[] { 45.0, -45, 135, -135 })]
    public void Bessel_and_Kelvin_equations_have_Hankel_expansions(string equation, double nu, double[] degrees)
    {
        var solutions = At(equation, Infinity);
        Assert.Equal(degrees.Length, solutions.Count);
        foreach (var (solution, angle) in solutions.Zip(degrees))
        {
            var rho = Complex.FromPolarCoordinates(1, angle * Math.PI / 180);
            Check(solution, [(rho, 1)], -0.5, -1, k => Hankel(nu, k) / Complex.Pow(-rho, k));
        }
    }

    /// <summary>They are √u times a cylinder function of order 1/3 in 2/3 u^(3/2).</summary>
    [Theory]
    [InlineData(Infinity)]
    [InlineData(-Infinity)]
    public void Airy_solutions_grow_on_the_right_and_oscillate_on_the_left(double at)
    {
        Complex first = at > 0 ? 2.0 / 3 : 2 * I / 3;
        foreach (var (solution, rho) in At("y'' = x y", at).Zip([first, -first]))
        {
            Assert.Equal("-1/2", solution.Step.ToString());
            Check(solution, [(rho, 1.5)], -0.25, -1.5, k => Hankel(1.0 / 3, k) / Complex.Pow(-rho, k));
        }
    }

    [Fact]
    public void Weber_solutions_go_in_even_powers()
    {
        const double A = 1.0 / 3;
        var solutions = At("y'' = (x^2/4 + 1/3) y", Infinity);
        Check(solutions[0], [(0.25, 2)], A - 0.5, -2, k => Rising(0.5 - A, 2 * k) / Rising(1, k) / Math.Pow(2, k));
        Check(solutions[1], [(-0.25, 2)], -A - 0.5, -2, k => Rising(0.5 + A, 2 * k) / Rising(1, k) / Math.Pow(-2, k));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Kummer_solutions_change_places_with_the_side(int side)
    {
        const double A = 2.0 / 7;
        const double B = 1.0 / 3;
        var solutions = At("x y'' + (1/3 - x) y' - 2/7 y = 0", side * Infinity);
        Check(solutions[side > 0 ? 0 : 1], [(side, 1)], A - B, -1, k => TwoFZero(1 - A, B - A, side, k));
        Check(solutions[side > 0 ? 1 : 0], [], -A, -1, k => TwoFZero(A, A - B + 1, -side, k));
    }

    [Fact]
    public void Coulomb_solutions_have_a_logarithmic_phase()
    {
        double eta = Math.Sqrt(2);
        foreach (var (solution, i) in At("y'' + (1 - 2 sqrt(2)/x - 6/x^2) y = 0", Infinity).Zip([I, -I]))
        {
            Check(solution, [(i, 1)], -i * eta, -1, k => TwoFZero(3 + (i * eta), -2 + (i * eta), 1 / (2 * i), k));
        }
    }

    /// <summary>₀F₂(; 1, 1; x) = Σ xᵏ/k!³ is the dominant solution over 2π√3.</summary>
    [Fact]
    public void The_dominant_solution_sums_to_a_generalized_hypergeometric_function()
    {
        const double X = 8000;
        var solutions = At("x^2 y''' + 3x y'' + y' - y = 0", Infinity);
        Assert.Equal(
            ["3", "-3/2 + 3i sqrt(3)/2", "-3/2 - 3i sqrt(3)/2"],
            solutions.Select(f => f.ExponentialPart[0].Coefficient.ToString())
        );

        double direct = Enumerable.Range(0, 55).Sum(k => Math.Pow(Math.Pow(20, k) / Rising(1, k).Real, 3));
        double series = Enumerable
            .Range(0, 20)
            .Sum(k => solutions[0].Coefficient(k).ToDouble() * Math.Pow(X, -k / 3.0));
        double asymptotic = Math.Exp(60) * Math.Pow(X, solutions[0].Exponent.ToDouble()) * series;
        Assert.Equal(2 * Math.PI * Math.Sqrt(3), asymptotic / direct, 1e-12);
    }

    /// <summary>The solutions are exp(x) √x times I₁ and K₁ of 2√x.</summary>
    [Fact]
    public void A_repeated_leading_root_splits_at_a_fractional_power()
    {
        foreach (var (solution, rho) in At("y'' - 2y' + (1 - 1/x) y = 0", Infinity).Zip([2.0, -2]))
        {
            Check(solution, [(1, 1), (rho, 0.5)], 0.25, -0.5, k => Hankel(1, k) / Math.Pow(-rho, k));
        }
    }

    /// <summary>With y = exp(±ix) xʳ the largest terms leave −4r(r − 1) + 1.</summary>
    [Fact]
    public void A_repeated_complex_root_has_an_indicial_equation_of_degree_two() =>
        Assert.Equal(
            ["i, 1/2 + sqrt(2)/2", "-i, 1/2 + sqrt(2)/2", "i, 1/2 - sqrt(2)/2", "-i, 1/2 - sqrt(2)/2"],
            At("y'''' + 2y'' + (1 + 1/x^2) y = 0", Infinity)
                .Select(f => $"{f.ExponentialPart.Single().Coefficient}, {f.Exponent}")
        );

    /// <summary>
    /// The two are Σ (−1)ᵏ (−r)ₖ x^(r − k) and its derivative with respect to r, at the double root r = −1.
    /// </summary>
    [Fact]
    public void A_repeated_exponent_brings_a_logarithm_of_x()
    {
        var solutions = At("x^2 y''' + (3x - x^2) y'' + (1 - 3x) y' - y = 0", Infinity);
        Assert.Equal([false, true, false], solutions.Select(solution => solution.HasLogarithm));
        for (int k = 0; k < Terms; k++)
        {
            var plain = TwoFZero(1, 1, -1, k);
            Near(plain, solutions[1].Coefficient(k, logPower: 1));
            Near(-plain * Enumerable.Range(1, k).Sum(j => 1.0 / j), solutions[1].Coefficient(k));
        }
    }

    [Fact]
    public void Eulers_series_diverges_at_a_finite_point()
    {
        var analysis = Ode.Parse("(x - 1)^2 y'' + (3x - 4) y' + y = 0").Analyze(at: 1);
        Check(analysis.AsymptoticSolutions[0], [], 0, 1, k => Rising(1, k));
        Check(analysis.AsymptoticSolutions[1], [(-1, -1)], -1, 1, k => k == 0 ? 1 : 0);
        Check(analysis.AsymptoticSolutionsFromLeft[0], [(1, -1)], -1, 1, k => k == 0 ? 1 : 0);
        Check(analysis.AsymptoticSolutionsFromLeft[1], [], 0, 1, k => Rising(1, k) * Math.Pow(-1, k));
    }

    /// <summary>They are √x times a cylinder function of order 2/5 in 4/5 x^(5/4).</summary>
    [Fact]
    public void A_root_in_a_coefficient_refines_the_step()
    {
        foreach (var (solution, rho) in At("y'' + sqrt(x) y = 0", Infinity).Zip([0.8 * I, -0.8 * I]))
        {
            Check(solution, [(rho, 1.25)], -0.125, -1.25, k => Hankel(0.4, k) / Complex.Pow(-rho, k));
        }
    }

    [Theory]
    [InlineData("y'' - 2y' + y = 0", Infinity, "exp(x) x", "exp(x)")]
    [InlineData("y'' - 2y' + (1 + 1/(4x^2)) y = 0", Infinity, "exp(x) x^(1/2) ln(x)", "exp(x) x^(1/2)")]
    [InlineData("y'''' + 2y'' + y = 0", Infinity, "exp(i x) x", "exp(-i x) x", "exp(i x)", "exp(-i x)")]
    [InlineData("y' = (x + 1) y", -Infinity, "exp(x^2/2 + x)")]
    [InlineData("x^4 y'' = y", 0, "exp(1/x) x", "exp(-1/x) x")]
    [InlineData("x^2 y'' = 2y", 0, "x^(-1)", "x^2")]
    [InlineData("y'' = 0", 3, "1", "(x - 3)")]
    [InlineData("y'' + 3 tanh(x) y' + 2y = 0", Infinity, "exp(-x) (1 + ...)", "exp(-2x) (1 + ...)")]
    [InlineData("y'' + 3 tanh(x) y' + 2y = 0", -Infinity, "exp(x) (1 + ...)", "exp(2x) (1 + ...)")]
    [InlineData("y'' + exp(-x) y = 0", Infinity, "x (1 + ...)", "1 + ...")]
    [InlineData("y' = (1 + sin(x) exp(-x)) y", Infinity, "exp(x) (1 + ...)")]
    public void Elementary_solutions_print_as_such(string equation, double at, params string[] expected) =>
        Assert.Equal(expected, At(equation, at).Select(solution => solution.ToString()));

    [Theory]
    [InlineData("y'' + (1 + sin(x)/x) y = 0", Infinity, "oscillates for ever")]
    [InlineData("y'' + exp(-x) y = 0", -Infinity, "grows exponentially")]
    [InlineData("y'' + exp(1/x) y = 0", 0, "grows exponentially")]
    [InlineData("y'' + sqrt(x) y = 0", -Infinity, "is not real")]
    [InlineData("y'' + ln(x) y = 0", Infinity, "has a logarithm")]
    [InlineData("y'' + x^pi y = 0", Infinity, "has a power that is no simple fraction")]
    public void A_coefficient_without_an_expansion_leaves_none(string equation, double at, string reason)
    {
        var analysis = Ode.Parse(equation).Analyze(at);
        Assert.Empty(analysis.AsymptoticSolutions);
        Assert.Contains($"a coefficient {reason}, so", analysis.Derivation.Asymptotics());
    }

    /// <summary>a₂(π)/i² = −(4π² − 1)(4π² − 9)/128, from mpmath.</summary>
    [Fact]
    public void A_coefficient_is_exact_or_has_thirty_digits()
    {
        var exact = At("x y'' + y' = x y", Infinity)[1];
        Assert.Equal(("-75/1024", true), (exact.Coefficient(3).ToString(), exact.Coefficient(3).IsExact));
        Assert.StartsWith(
            @"\operatorname{exp}\left(-x\right) x^{-\frac{1}{2}} \Bigl(1 - \frac{1}{8x}",
            exact.ToLatex()
        );
        Assert.StartsWith(
            "-9.1621975039098800861692631486",
            At("x^2 y'' + x y' + (x^2 - pi^2) y = 0", Infinity)[0].Coefficient(2).ToString()
        );
        Assert.Throws<ArgumentOutOfRangeException>("k", () => exact.Coefficient(-1));
        Assert.Throws<ArgumentOutOfRangeException>("logPower", () => exact.Coefficient(0, 2));
    }

    private static IReadOnlyList<AsymptoticSolution> At(string equation, double at) =>
        Ode.Parse(equation).Analyze(at).AsymptoticSolutions;

    private static Complex Rising(Complex a, int k) =>
        Enumerable.Range(0, k).Aggregate(Complex.One, (product, j) => product * (a + j));

    /// <summary>Term k of ₂F₀(a, b; ; z).</summary>
    private static Complex TwoFZero(Complex a, Complex b, Complex z, int k) =>
        Rising(a, k) * Rising(b, k) * Complex.Pow(z, k) / Rising(1, k);

    /// <summary>Hankel's aₖ(ν).</summary>
    private static Complex Hankel(double nu, int k) => TwoFZero(0.5 - nu, 0.5 + nu, -0.5, k);

    /// <summary>
    /// The solution is exp(Σ c uᵖ) u^exponent Σ coefficient(k) u^(k · step), and has no terms between those.
    /// </summary>
    private static void Check(
        AsymptoticSolution solution,
        (Complex C, double P)[] exponential,
        Complex exponent,
        double step,
        Func<int, Complex> coefficient
    )
    {
        Assert.Equal(
            exponential.Select(term => term.P),
            solution.ExponentialPart.Select(term => term.Power.ToDouble())
        );
        Assert.All(exponential.Zip(solution.ExponentialPart), pair => Near(pair.First.C, pair.Second.Coefficient));
        Near(exponent, solution.Exponent);
        Assert.False(solution.HasLogarithm);

        int stride = (int)Math.Round(step / solution.Step.ToDouble());
        Assert.True(stride >= 1);
        for (int k = 0; k < Terms * stride; k++)
        {
            Near(k % stride == 0 ? coefficient(k / stride) : 0, solution.Coefficient(k));
        }
    }

    private static void Near(Complex expected, PreciseNumber found) =>
        Assert.True(
            (expected - found.ToComplex()).Magnitude <= 1e-13 * expected.Magnitude,
            $"{found} is not {expected}."
        );
}
