namespace Frobenius.Tests.Reading;

/// <summary>Real constants that are written with complex ones. The values are from mpmath.</summary>
public class ComplexConstantTests
{
    [Theory]
    [InlineData("abs(3 + 4i)", "5.0")]
    [InlineData("abs(-2)", "2.0")]
    [InlineData("arg(-1)", "3.141592653589793238463")]
    [InlineData("arg(-i)", "-1.570796326794896619231")]
    [InlineData("re(exp(i))", "0.5403023058681397174009")]
    [InlineData("im(ln(1 + i))", "0.7853981633974483096157")]
    [InlineData("i^2", "-1.0")]
    [InlineData("i^i", "0.207879576350761908547")]
    [InlineData("abs(sqrt(-2))", "1.414213562373095048802")]
    [InlineData("arg(gamma(1 + i))", "-0.3016403204675331978875")]
    [InlineData("re(gamma(-7/2 + 2i))", "-0.001561837432876754544743")]
    [InlineData("abs(gamma(i))", "0.5215640468649398411582")]
    [InlineData("gamma(2 + i) gamma(2 - i)", "0.5440581099642663259005")]
    [InlineData("arg(gamma(3 + 200i))", "2.778660750956714770484")]
    [InlineData("arg(gamma(400 + i))", "-0.292970236632486673752")]
    [InlineData("arg(gamma(-300 + i/2))", "1.281928011615059609557")]
    [InlineData("im(gamma(1 + i/10^30))", "-5.772156649015328606065e-31")]
    [InlineData("Abs[Gamma[1 + I]] Sqrt[1]", "0.5215640468649398411582")]
    [InlineData("\\Re(2 + 3i) + \\operatorname{Im}(i) + \\arg(1)", "3.0")]
    public void A_real_constant_may_have_complex_parts(string constant, string value)
    {
        Accuracy.Within4Units(value, ValueOf("c", $"c = {constant}"));
        Accuracy.Within4Units(value, ValueOf(constant));
    }

    [Theory]
    [InlineData("i^2", "i = 3", 9)]
    [InlineData("re(1 + 1)", "re = 3", 6)]
    [InlineData("abs(-1)", "a = 2, b = 3, s = 5", -30)]
    [InlineData("inf", "i = 2, n = 3, f = 5", 30)]
    [InlineData("im(ik)", "k = 2, m = 7", 2)]
    public void Declared_names_and_their_products_come_first(string constant, string where, double value) =>
        Assert.Equal(value, ValueOf(constant, where));

    [Fact]
    public void A_variable_named_r_does_not_hide_the_real_part() =>
        Assert.Equal(2, Ode.Parse("y'(r) = 0").Solve(to: 1).Define("re(2 + i) y1").Evaluate(0));

    [Theory]
    [InlineData("y' = c y", "c = 1 + i", "y1", "FROB001")]
    [InlineData("y' = c y", "c = gamma(i)", "y1", "FROB001")]
    [InlineData("y' = y", "", "i y1", "FROB001")]
    [InlineData("y' = y", "", "y(i) = 1", "FROB001")]
    [InlineData("y' = y", "", "0^i y1", "FROB001")]
    [InlineData("y' = y", "", "sqrt(-abs(i)) sqrt(-1) y1", "FROB001")]
    [InlineData("y' = y", "", "abs(y1)", "FROB007")]
    [InlineData("y' = i^2 y", "", "y1", "FROB004")]
    [InlineData("y' = abs(x) y", "", "y1", "FROB004")]
    public void Wholes_and_coefficients_stay_real(string equation, string where, string definition, string code) =>
        Assert.Equal(
            code,
            Assert.Throws<OdeException>(() => Ode.Parse(equation, where).Solve(to: 1).Define(definition)).Code
        );

    [Fact]
    public void A_family_may_have_complex_constants()
    {
        var project = Project.With(
            """
            [Ode("y' = c y", Parameters = "a", Where = "c = abs(a + 4i)", From = 0, To = 1)]
            [Solution("U", "y(0) = im(a i)")]
            """
        );
        Assert.Equal(3 * Math.Exp(5), project.Load("Subject", 3)["U"](1), 1e-12);
    }

    private static double ValueOf(string constant, string where = "") =>
        Ode.Parse("y' = 0", where).Solve(to: 1).Define($"({constant})*y1").Evaluate(0);
}
