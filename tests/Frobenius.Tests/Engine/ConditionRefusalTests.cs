namespace Frobenius.Tests.Engine;

/// <summary>Conditions that no solution meets, or many, and what the refusal says of them.</summary>
public class ConditionRefusalTests
{
    private const string ModifiedBessel = "x y'' + y' - x y = 0";

    [Theory]
    [InlineData("y'' = x y", "y(inf) = 0", "or write y ~ exp(-2x^(3/2)/3) x^(-1/4) as x -> inf")]
    [InlineData("y'' = x y", "y ~ sin(x) as x -> -inf", "like (-x)^(-1/4) cos(2 (-x)^(3/2)/3) and")]
    [InlineData(
        ModifiedBessel,
        "y ~ exp(x)/sqrt(2 pi x) as x -> inf",
        "y1 - 8.62578 y2 can be added, which behaves like exp(-x) x^(-1/2)"
    )]
    [InlineData(ModifiedBessel, "y ~ exp(-x) as x -> inf", "behave like exp(x) x^(-1/2) and exp(-x) x^(-1/2)")]
    [InlineData(ModifiedBessel, "y(0) is finite", "y1 can be added, which behaves like 1 as x -> 0")]
    [InlineData(ModifiedBessel, "y(0) = 1, y(inf) = 0", "'y(inf) = 0' contradicts the one before it")]
    [InlineData(ModifiedBessel, "y'(0) = 1", "behave like 1 and ln(x)")]
    [InlineData(ModifiedBessel, "frobenius(1/2)", "The only exponent at At is 0")]
    [InlineData(ModifiedBessel, "y1/y1(inf)", "has no finite value")]
    [InlineData("y'' + y = 0", "y(0) = 0, y(inf) = 1", "No solution meets 'y(inf) = 1'")]
    [InlineData("y'' + y = 0", "y(0) = 1", "Many solutions")]
    [InlineData("y'' + y = 0", "y(inf) is finite", "Add 2 conditions")]
    [InlineData("y'' + y = 0", "y(0) = 0, y(pi) = 1", "No solution")]
    [InlineData("y'' + y = 0", "y ~ 1 + x as x -> 0", "fixes only the leading terms")]
    [InlineData("y'' + y = 0", "y1/y1(inf)", "has no finite value")]
    [InlineData("y'' + (5.000000000001 - x^2) y = 0", "y(0) = 1, y(-inf) = 0, y(inf) = 0", "No solution")]
    [InlineData("y'' = y", "y(0) = 1, y'(0) = -1, y(200) = 0", "No solution")]
    [InlineData("y'' + (1 - x^2) y = 0", "y(1) = 1, y(-inf) = 0, y(20) = 0", "No solution")]
    [InlineData("y'' = y'", "y'(inf) - y(inf) = 1, y(0) = 0", "cancels a solution")]
    [InlineData("(1 - x) y'' + y = 0", "y(0) = 1, y(inf) = 0", "x = 1 is a singular point")]
    [InlineData("(1 - x) y'' + y = 0", "y ~ x - 1 as x -> 1+", "far side")]
    [InlineData("(1 - x)^2 y'' + y = 0", "y ~ 1 as x -> 1", "(1 - x)^(1/2) cos((sqrt(3)/2) ln(1 - x))")]
    [InlineData("y'' + cos(x) y = 0", "y(0) = 1, y(inf) = 0", "oscillates for ever")]
    [InlineData("x^2 y'' + x y' + y = 0", "frobenius(0)", "are i, -i")]
    public void A_refusal_says_what_the_solutions_do(string equation, string definition, string words)
    {
        var refusal = Assert.Throws<OdeException>(() => Ode.Parse(equation).Solve(0, 0.25, 0.5).Define(definition));
        Assert.Equal("FROB007", refusal.Code);
        Assert.Contains(words, refusal.Message);
    }
}
