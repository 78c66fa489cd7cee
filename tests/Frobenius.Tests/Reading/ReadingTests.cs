namespace Frobenius.Tests.Reading;

public class ReadingTests
{
    [Theory]
    [InlineData("x^2y''+xy'+(x^2-1/9)y=0", null, "9x^2 y'' + 9x y' + (3x + 1)(3x - 1) y = 0")]
    [InlineData("x**2*y''(x) + x*y'(x) == [1/9 - x^2] y(x)", null, "9x^2 y'' + 9x y' + (3x + 1)(3x - 1) y = 0")]
    [InlineData("x (x y')' + (x^2 - ν^2) y", "nu = 1/3", "9x^2 y'' + 9x y' + (3x + 1)(3x - 1) y = 0")]
    [InlineData("y'' + 1/x y' + x^-1 y = 0", null, "x y'' + y' + y = 0")]
    [InlineData("x y'' + .5 y' + 2.5e-1 y = 0", null, "4x y'' + 2y' + y = 0")]
    [InlineData("2zu''+7u'-abzu=0", "a = 2; b = 3a", "2z u'' + 7u' - 12z u = 0")]
    [InlineData("psi'' + (2E - xi^2) psi = 0", "E = 2", "psi'' - (xi + 2)(xi - 2) psi = 0")]
    [InlineData("x'' + 0.1 x' + 4x = 0", null, "10x'' + x' + 40x = 0")]
    [InlineData("f''(w) = w f(w)", null, "f'' - w f = 0")]
    [InlineData("y^(4) - x y = 0", null, "y'''' - x y = 0")]
    [InlineData("x y'' + gamma y' + e y = 0", "gamma = 1/2, e = 3", "2x y'' + y' + 6y = 0")]
    [InlineData("y'' + -2^2 y' + 2^3^2 y\r\n\t= 0", null, "y'' - 4y' + 512y = 0")]
    [InlineData("(exp(-x^2) y')' + 4exp(-x^2) y = 0", null, "y'' - 2x y' + 4y = 0")]
    [InlineData("y'' + sqrt(9/4) y' + 8^(1/3) y = 0", null, "2y'' + 3y' + 4y = 0")]
    public void A_text_is_read_as_its_plain_form(string text, string where, string plain) =>
        Assert.Equal(plain, OdeKernel.Analyze(text, where, null, 0).ToString().Split(Environment.NewLine)[0]);

    /// <summary>
    /// The third has a leading coefficient, and the fourth a denominator, that vanishes modulo 2³¹ − 1.
    /// </summary>
    [Theory]
    [InlineData("(x/2 + 1/3)^20 (x/2 - 1/3)^20", "(9x^2 - 4)^20/36^20")]
    [InlineData("(x^18 - 1)/(x^9 - 1)", "x^9 + 1")]
    [InlineData("(2147483647x + 1)(x^9 + 2)/((2147483647x + 1)(x^9 + 3))", "1 - 1/(x^9 + 3)")]
    [InlineData("(x + 1/2147483647)(x^9 + 2)/((x + 1/2147483647)(x^9 + 3))", "1 - 1/(x^9 + 3)")]
    public void Long_polynomials_are_multiplied_and_cancelled(string coefficient, string reduced) =>
        Reader.AssertSame(Reader.Read($"y' = ({reduced}) y"), Reader.Read($"y' = ({coefficient}) y"));

    /// <summary>Each tangent uses its argument twice, so the two have 2⁶⁰ leaves to compare.</summary>
    [Fact]
    public void Deeply_nested_twins_cancel()
    {
        string nested = $"{string.Concat(Enumerable.Repeat("tan(", 60))}x{new string(')', 60)}";
        Reader.AssertSame(Reader.Read("y' = y"), Reader.Read($"y' = ({nested} + 1 - {nested}) y"));
    }

    [Fact]
    public void Variable_names_a_variable_that_cannot_be_inferred() =>
        Assert.StartsWith(
            "y'' + q y = 0",
            Project.Solve("""[Ode("y'' + q y = 0", Variable = "q")]""").Analysis.ToString()
        );

    /// <summary>The values are from mpmath. The solution of y′ = c y has c as its second coefficient.</summary>
    [Theory]
    [InlineData("pi", "3.1415926535897932384626433832795")]
    [InlineData("euler_gamma", "0.5772156649015328606065120900824")]
    [InlineData("gamma(1/3)", "2.6789385347077476336556929409747")]
    [InlineData("gamma(-5/2)", "-0.94530872048294188122568932444861")]
    [InlineData("gamma(6)", "120")]
    [InlineData("e^(-7/2)", "0.03019738342231850073978629236362")]
    [InlineData("log(10)", "2.3025850929940456840179914546844")]
    [InlineData("2^(1/3)", "1.2599210498948731647672106072782")]
    [InlineData("sin(100)", "-0.50636564110975879365655761045979")]
    [InlineData("tan(1)", "1.5574077246549022305069748074584")]
    [InlineData("sec(1)", "1.8508157176809256179117532413987")]
    [InlineData("csc(1)", "1.1883951057781212162615994523746")]
    [InlineData("sech(1)", "0.64805427366388539957497735322615")]
    [InlineData("csch(1)", "0.85091812823932154513384276328718")]
    [InlineData("coth(2)", "1.0373147207275480958778097647678")]
    [InlineData("arcsin(1/3)", "0.33983690945412193709639251339176")]
    [InlineData("arccos(-1/3)", "1.9106332362490185563277142050315")]
    [InlineData("atan(-7)", "-1.4288992721907326964184700745372")]
    [InlineData("arccot(2)", "0.46364760900080611621425623146121")]
    [InlineData("asec(3)", "1.230959417340774682134929178248")]
    [InlineData("acsc(3)", "0.33983690945412193709639251339176")]
    [InlineData("arsinh(-2)", "-1.4436354751788103424932767402731")]
    [InlineData("arcosh(3)", "1.7627471740390860504652186499596")]
    [InlineData("arctanh(1/2)", "0.54930614433405484569762261846126")]
    [InlineData("arcoth(3)", "0.34657359027997265470861606072909")]
    [InlineData("asech(1/2)", "1.316957896924816708625046347308")]
    [InlineData("arcsch(2)", "0.48121182505960344749775891342437")]
    [InlineData("sin(pi) + ln(e) - 1", "0")]
    [InlineData("(1 + sqrt(20))/2", "1/2 + sqrt(5)")]
    public void A_constant_has_its_value_to_32_digits(string constant, string expected) =>
        Assert.Equal(
            expected,
            OdeKernel.Analyze("y' = c y", "c = " + constant, null, 0).Solutions[0].Coefficient(1).ToString()
        );
}
