using static Frobenius.Tests.Support.Accuracy;

namespace Frobenius.Tests.Reading;

/// <summary>1/Γ is an entire function, with its zeros at 0, −1, −2, …</summary>
public class GammaPoleTests
{
    private const string Weber =
        "y(0) = 2^(nu/2) sqrt(pi)/gamma((1 - nu)/2), y'(0) = -2^((nu + 1)/2) sqrt(pi)/gamma(-nu/2)";

    private static readonly OdeBasis Exponential = Ode.Parse("y' = y", "n = -3").Solve(to: 1);

    [Theory]
    [InlineData("1/gamma(0)")]
    [InlineData("1/(2^n gamma(n + 1))")]
    [InlineData("1/(gamma(n) gamma(1/2))")]
    [InlineData("1/(gamma(n) gamma(-1))")]
    [InlineData("5/gamma(n)/gamma(n)")]
    [InlineData("1/(-gamma(n)/2)")]
    [InlineData("gamma(n)^(-1)")]
    [InlineData("(2 gamma(n))^n")]
    [InlineData("1/gamma(n)^2")]
    [InlineData("1/sqrt(pi gamma(n))")]
    [InlineData("1/n!")]
    [InlineData("1/gamma(ln(e^n))")]
    [InlineData(@"\frac{1}{\Gamma(n + 1)}")]
    public void Dividing_by_a_pole_gives_zero_in_every_text(string zero)
    {
        Assert.Equal(1, Exponential.Define($"y1 + ({zero}) y1").Evaluate(0));
        Assert.Equal(1, Exponential.Define($"y(0) = 1 + {zero}").Evaluate(0));
        Reader.AssertSame(Reader.Read("y' = y"), Reader.Read("y' = (1 + c x) y", $"n = -3, c = {zero}"));
        Reader.AssertSame(Reader.Read("y' = y"), Reader.Read($"y' = y + ({zero}) y''", "n = -3"));
        Assert.Contains("y' - a y = 0", Ode.Derive($"y' = a y + ({zero}) x y", "a", "n = -3").Summary());
    }

    [Theory]
    [InlineData("«gamma(-2)» y1")]
    [InlineData("y1 «gamma(-1)»/gamma(-2)")]
    [InlineData("y1/gamma(-2)*«gamma(-1)»")]
    [InlineData("y1/(«gamma(-1)»/gamma(-2))")]
    [InlineData("y1/(«gamma(-1)» - gamma(-2))")]
    [InlineData("y1/(0*«gamma(-1)»)")]
    [InlineData("y1/((n + 3) «gamma(n + 3)»)")]
    [InlineData("y1/(«gamma(-1)»*(1/gamma(-2)))")]
    [InlineData("y1/«(1/gamma(-1))»")]
    [InlineData("y1/«gamma(-1)»^0")]
    [InlineData("y1/«gamma(-1)^(-1)»")]
    [InlineData("y1/gamma(1 + «gamma(-1)»)")]
    [InlineData("y1/gamma(-1)/«(n + 3)»")]
    public void What_is_infinite_or_indeterminate_is_refused(string marked)
    {
        string text = Reader.Unmarked(marked);
        var refusal = Assert.Throws<OdeException>(() => Exponential.Define(text));
        Assert.Equal(("FROB001", marked), (refusal.Code, Reader.Marked(text, refusal)));
    }

    /// <summary>1/Γ(−n + ε) = (−1)ⁿ n! ε + O(ε²).</summary>
    [Theory]
    [InlineData("10^(-200)")]
    [InlineData("exp(-500)")]
    public void A_point_next_to_a_pole_is_not_taken_for_it(string epsilon) =>
        Assert.Equal(-6, Exponential.Define($"y1/gamma(n + {epsilon})/({epsilon})").Evaluate(0), 1e-14);

    [Fact]
    public void Nested_divisors_do_not_double_the_work()
    {
        string one = string.Concat(Enumerable.Repeat("1/gamma(", 40)) + "1" + new string(')', 40);
        Assert.Equal(1, Exponential.Define($"({one}) y1").Evaluate(0));
    }

    [Fact]
    public void A_multiple_of_a_pole_is_a_build_error()
    {
        var project = Project.With("""[Ode("y'' + y = 0")] [Solution("U", "gamma(-2) y1")]""");
        Assert.Equal("FROB001", Assert.Single(project.Diagnostics).Id);
    }

    /// <summary>The values are those of mpmath's pcfd.</summary>
    [Fact]
    public void The_handbook_values_give_the_parabolic_cylinder_function_of_whole_order()
    {
        const string Equation = "y'' + (nu + 1/2 - x^2/4) y = 0";
        var d = Project.Solve(
            $"""[Ode("{Equation}", Where = "nu = 4", From = -30, To = 30)] [Solution("D", "{Weber}")]"""
        );
        Within4Units("5.358722115969162915877e-63", d["D"](25));
        Within4Units("-3.098194109474393865606", d["D"](-1.5));

        var family = Project.With($"""[Ode("{Equation}, {Weber}", Parameters = "nu", From = 0, To = 12)]""");
        Within4Units("3.924632628772119405024e-13", family.Load("Subject", 3)["Y"](12));
        Within4Units("0.2314670662352058976051", family.Load("Subject", 2.5)["Y"](1.5), scale: 1);
    }

    /// <summary>At a = −1 each of these is y″ = 0, or y″ + y = 0 with the solution y1.</summary>
    [Theory]
    [InlineData("x^3 y'' + y/gamma(a) = 0", "y1")]
    [InlineData("x^3 y'' + y/gamma(a)^2 = 0", "y1")]
    [InlineData("x^3 y'' + y/sqrt(gamma(a)) = 0", "y1")]
    [InlineData("y'' + y = 1/gamma(a)", "y1")]
    [InlineData("y'' + y = 0", "y1 + 1/gamma(a)")]
    public void A_fault_that_a_pole_removes_is_left_to_the_constructor(string equation, string definition)
    {
        var member = Project.Solve(
            $"""[Ode("{equation}", Parameters = "a", To = 1)] [Solution("U", "{definition}")]""",
            -1
        );
        Assert.Equal(1, member["U"](0));
    }
}
