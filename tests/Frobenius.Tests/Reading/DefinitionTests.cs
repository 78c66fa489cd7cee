namespace Frobenius.Tests.Reading;

/// <summary>
/// The notations in the definition of a solution of y″ + y = 0, whose basis is the cosine and the sine.
/// </summary>
public class DefinitionTests
{
    private static readonly OdeBasis Basis = Ode.Parse("y'' + y = 0").Solve(0, 0, 2);

    [Theory]
    [InlineData("2y₁ + 3y₂")]
    [InlineData(@"\frac{4}{2} y_1 + \sqrt{9}\, y_{2}")]
    [InlineData("2 y1(x) + 3 y2(x)")]
    [InlineData("2y1/y1(0) + 3y2/y2'(0)")]
    [InlineData("{y[0] == 2, Derivative[1][y][0] == 3}")]
    [InlineData("y[0] == 2 && y[Pi/2] == 3")]
    [InlineData("y(0) = 2, D(y)(0) = 3")]
    [InlineData("ics={y(0): 2, y(x).diff(x).subs(x, 0): 3}")]
    [InlineData("Eq(y(0), 2), Eq(Subs(Derivative(y(x), x), x, 0), 3)")]
    [InlineData(@"y\left(0\right) = 2,\; \left.\frac{dy}{dx}\right|_{x=0} = 3")]
    [InlineData(@"y{\left(0 \right)} = 2, \left. \frac{d}{d x} y{\left(x \right)} \right|_{\substack{ x=0 }} = 3")]
    [InlineData(@"\begin{cases} y(0) = 2 \\ y^{\prime}(0) = 3 \end{cases}")]
    [InlineData("y(0) = 2 and dy(0)/dx = 3")]
    [InlineData("y(0) = 2\ny′(0) = 3")]
    [InlineData("y(π/2) = 3, ẏ(π/2) = −2")]
    public void A_definition_takes_every_notation(string definition) =>
        Assert.Equal((2 * Math.Cos(1)) + (3 * Math.Sin(1)), Basis.Define(definition).Evaluate(1), 1e-14);

    [Fact]
    public void Each_value_in_a_chain_equals_the_last_side() =>
        Assert.Equal(2 * (Math.Cos(1) + Math.Sin(1)), Basis.Define("y(0) = y'(0) = 2").Evaluate(1), 1e-14);

    [Theory]
    [InlineData("y(0) = 1 y'(0) «=» 0")]
    [InlineData("y(«0,5») = 1, y(1) = 0")]
    [InlineData("«y1/2y2(1)»")]
    [InlineData("y1/«y1 (1)»")]
    public void A_doubtful_definition_is_refused_at_its_place(string marked)
    {
        var refusal = Assert.Throws<OdeException>(() => Basis.Define(Reader.Unmarked(marked)));
        Assert.Equal(
            ("FROB001", "definition", marked),
            (refusal.Code, refusal.Argument, Reader.Marked(Reader.Unmarked(marked), refusal))
        );
    }
}
