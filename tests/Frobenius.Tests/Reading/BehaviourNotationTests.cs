namespace Frobenius.Tests.Reading;

/// <summary>The ways to write a behaviour. Each text names the solution 2 exp(−x) of y″ = y.</summary>
public class BehaviourNotationTests
{
    [Theory]
    [InlineData("y ~ 2exp(-x) as x -> inf")]
    [InlineData("y(x) ∼ 2e^(-x) as x → ∞")]
    [InlineData("y~2/exp(x) as x->+oo")]
    [InlineData(@"y \sim 2 e^{-x} \text{ as } x \to \infty")]
    [InlineData(@"y(x) \sim \frac{2}{e^x} \quad \text{as} \quad x \rightarrow +\infty")]
    [InlineData(@"y ~ 2 exp(-x) as x -> \infty")]
    [InlineData("y ~ 2 Exp[-x] as x -> Infinity")]
    [InlineData("y(0) = 2, y(infinity) = 0")]
    [InlineData("y(0) = 2, y'(inf) = 0")]
    [InlineData("y(0) = 2, y'(+inf) + 2y(inf) = 0")]
    [InlineData("{y[0] == 2, y[Infinity] == 0}")]
    [InlineData(@"y(0) = 2, y(\infty) = 0")]
    [InlineData("y(inf) is finite and y(0) = 2")]
    [InlineData("y'(inf) is bounded\ny(0) = 2")]
    [InlineData("y(0) = 2\n|y(∞)| < ∞")]
    [InlineData("abs(y(oo)) < +oo; y(0+) = 2")]
    [InlineData(@"\left| y(\infty) \right| < \infty, \quad y(0^{-}) = 2")]
    [InlineData(@"y(\infty) \text{ is finite}, y(0^+) = 2")]
    [InlineData("y ~ 2 as x -> 0⁺, y(inf) = 0")]
    [InlineData("y ~ 2 as x -> 0\ny ~ 2exp(-x) as x -> inf")]
    public void A_behaviour_is_read_alone_and_with_the_equation(string definition)
    {
        double expected = 2 * Math.Exp(-1);
        Assert.Equal(expected, Ode.Parse("y'' = y").Solve(to: 1).Define(definition).Evaluate(1), 1e-15);
        foreach (string text in new[] { $"y'' = y, {definition}", $"{definition}; y'' = y", $"y'' = y\n{definition}" })
        {
            Assert.Equal(expected, Ode.Parse(text).Solve(to: 1).Solution.Evaluate(1), 1e-15);
        }
    }

    [Fact]
    public void The_names_are_those_of_the_equation() =>
        Assert.Equal(
            Math.Exp(-1),
            Ode.Parse("u''(t) = u(t), u ~ exp(-t) as t -> inf").Solve(to: 1).Solution.Evaluate(1),
            1e-15
        );

    [Fact]
    public void In_a_definition_a_comma_may_stand_before_the_point() =>
        Assert.Equal(
            Math.Exp(-1),
            Ode.Parse("y'' = y").Solve(to: 1).Define(@"y \sim e^{-x}, \quad x \to \infty").Evaluate(1),
            1e-15
        );

    [Theory]
    [InlineData("y «~» exp(-x)", "FROB001")]
    [InlineData("y «~» as x -> 0", "FROB001")]
    [InlineData("y ~ 2 «x» -> 0", "FROB001")]
    [InlineData("y ~ x as t «->» 0", "FROB001")]
    [InlineData("y ~ «1/2x» as x -> 0", "FROB001")]
    [InlineData("y «≈» x as x -> 0", "FROB001")]
    [InlineData("y(0) «<» inf", "FROB001")]
    [InlineData("|y(0)| «<» 2", "FROB001")]
    [InlineData("«y'» ~ x as x -> 0", "FROB007")]
    [InlineData("y ~ «y1» as x -> 0", "FROB007")]
    [InlineData("y ~ x as x -> «x»", "FROB007")]
    [InlineData("y ~ «x - x» as x -> 0", "FROB007")]
    [InlineData("y ~ «sqrt(x) exp(x)» as x -> -inf", "FROB007")]
    [InlineData("y ~ «x^x» as x -> inf", "FROB007")]
    [InlineData("y ~ 1/«sin(x)» as x -> inf", "FROB007")]
    [InlineData("y(0) = «inf»", "FROB007")]
    [InlineData("y(2 «inf») = 0", "FROB007")]
    [InlineData("«y» is finite", "FROB007")]
    [InlineData("y(0) = «frobenius(0)»", "FROB007")]
    public void A_faulty_behaviour_is_refused_at_its_place(string marked, string code)
    {
        string text = Reader.Unmarked(marked);
        var refusal = Assert.Throws<OdeException>(() => Ode.Parse("y'' = y").Solve(to: 1).Define(text));
        Assert.Equal((code, marked), (refusal.Code, Reader.Marked(text, refusal)));
    }

    [Theory]
    [InlineData("y'' ~ y")]
    [InlineData(@"y'' \sim y")]
    [InlineData("y'' = ∞ y")]
    public void An_equation_has_no_behaviours(string text) =>
        Assert.Equal("FROB001", Assert.Throws<OdeException>(() => Ode.Parse(text)).Code);
}
