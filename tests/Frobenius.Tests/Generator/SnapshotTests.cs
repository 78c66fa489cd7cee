namespace Frobenius.Tests.Generator;

/// <summary>The generated code for each case of the theory. The tables are left out, but for one small case.</summary>
public class SnapshotTests
{
    [Fact]
    public Task Ordinary_point() => Members("""[Ode("y'' - x y = 0", From = -20, To = 20)]""");

    [Fact]
    public Task Exponents_apart() =>
        Members("""[Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Where = "nu = 1/3", To = 50)]""");

    [Fact]
    public Task Double_exponent() =>
        Members("""[Ode("x y'' + y' + x y = 0", To = 50), Solution("Y0", "2/pi (y2 + (euler_gamma - ln(2)) y1)")]""");

    [Fact]
    public Task Gap_without_logarithm() => Members("""[Ode("x y'' + 2y' + x y = 0", To = 35)]""");

    [Fact]
    public Task Gap_with_logarithm() => Members("""[Ode("(x - 3) y'' - y = 0", At = 3, To = 10)]""");

    [Fact]
    public Task Terminating_series() => Members("""[Ode("(1 - x^2) y'' - 2x y' + 6y = 0")]""");

    [Fact]
    public Task Complex_exponents() => Members("""[Ode("x^2 y'' + x y' + (x^2 + 4) y = 0", To = 30)]""");

    [Fact]
    public Task Partial_sums() => Members("""[Ode("x y'' + y' + x y = 0", Terms = 5)]""");

    [Fact]
    public Task Parameters() =>
        Members("""[Ode("(1 - x^2) y'' - 2x y' + p (p + 1) y = 0", Parameters = "p", From = -1, To = 1)]""");

    [Fact]
    public Task Parameters_in_the_exponents() =>
        Members("""[Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", To = 50)]""");

    [Fact]
    public Task Refused_type() => Members("""[Ode("y'' + y'/x^2 = 0")]""");

    [Fact]
    public Task Tables() => Verifier.Verify(Project.With("""[Ode("(3x - 1) y' = 6y", At = 1.0 / 3, To = 1)]""").Driver);

    [Fact]
    public Task Tails() =>
        Verifier.Verify(Project.With("""[Ode("y'' + y = 0", From = 1000, To = double.PositiveInfinity)]""").Driver);

    private static SettingsTask Members(string attributes) =>
        Verifier
            .Verify(Project.With(attributes).Driver)
            .IgnoreGeneratedResult(result => result.HintName.EndsWith(".Tables.g.cs", StringComparison.Ordinal));
}
