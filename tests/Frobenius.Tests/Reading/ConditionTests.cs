namespace Frobenius.Tests.Reading;

/// <summary>Conditions in the text of the equation. «Marks» show where an error must lie.</summary>
public class ConditionTests
{
    private const string Where = "a = 0, b = 3";

    /// <summary>Each text poses y″ + 4y = 0 with y(0) = 3 and y′(0) = 2, whose solution is 3 cos 2x + sin 2x.</summary>
    [Theory]
    [InlineData("y'' + 4y = 0, y(0) = 3, y'(0) = 2")]
    [InlineData("y''+4y=0,y(0)=3,y'(0)=2.")]
    [InlineData("y'(0) = 2; y(0) = 3; y'' = -4y")]
    [InlineData("y(0) = 3, y'' + 4y, y'(0) = 2")]
    [InlineData("y'(a) = 2, y (a) = b, y'' + 4y = 0")]
    [InlineData("y' (a) = 2, y(a) = b, y'' + 4y = 0")]
    [InlineData("y'' + 4y = 0\ny(0) = 3\ny'(0) = 2")]
    [InlineData("y(0) = 3\r\n-y'(0) = -2\r\n-y'' = 4y")]
    [InlineData("y''\n+ 4\ny = 0\ny(0) =\n3, y'(0) = 2")]
    [InlineData("y'' + 4y = 0 with y(0) = 3 and y'(0) = 2")]
    [InlineData("y'' + 4y = 0, subject to the initial conditions y(0) = 3, y'(0) = 2")]
    [InlineData("y'' + 4y = 0, (y(0) = 3, y'(0) = 2)")]
    [InlineData("y'' + 4y = 0, y(0) = 3, y(pi/4) = 1")]
    [InlineData("ψ″ + 4ψ = 0, ψ(0) = 3, ψ′(0) = 2")]
    [InlineData("d^2u/dt^2 + 4u = 0, u(0) = 3, du/dt(0) = 2")]
    [InlineData("d^2u/dt^2 + 4u = 0, u(0) = 3, d/dt u(0) = 2")]
    [InlineData("(D^2 + 4) y = 0, y(0) = 3, Dy(0) = 2")]
    [InlineData("D y(0) = 2, D^2 y(0) = -12, D^2 y + 4y = 0")]
    [InlineData("u_x(0) = 2, u_xx + 4u = 0, u(0) = 3")]
    [InlineData("y^(2)(0) = -12, y^(1)(0) = 2, y^(2) + 4y = 0")]
    [InlineData(@"\ddot x + 4x = 0, \quad x(0) = 3, \quad \dot x(0) = 2")]
    [InlineData(@"\partial_x^2 y + 4y = 0 \qquad y(0) = 3 \quad \partial_x y(0) = 2")]
    [InlineData(@"$y'' + 4y = 0$ with $y(0) = 3$ and $y'(0) = 2$.")]
    [InlineData(@"y'' + 4y = 0 \text{ with } y\left(0\right) = 3,\; \left.\frac{dy}{dx}\right|_{x=0} = 2")]
    [InlineData(@"\begin{cases} y'' + 4y = 0, \\ y(0) = 3, & y^{\prime}(0) = 2 \end{cases}")]
    [InlineData(@"\left\{ \begin{array}{l} y'' + 4y &= 0 \\ y(0) &= 3 \\ y'(0) &= 2 \end{array} \right.")]
    [InlineData(@"{\displaystyle y'' + 4y = 0,\ y(0) = 3,\ y'(0) = 2}")]
    [InlineData("{y''[x] + 4 y[x] == 0, y[0] == 3, y'[0] == 2}")]
    [InlineData("y''[x] + 4 y[x] == 0 && y[0] == 3 Log[E] && Derivative[1][y][0] == 2")]
    [InlineData("DSolve[{y''[x] + 4 y[x] == 0, y[0] == 3, y'[0] == 2}, y[x], x]")]
    [InlineData("sol = DSolveValue[{y''[t] == -4 y[t], {y[0] == 3, y'[0] == 2}}, y, t];")]
    [InlineData("dsolve({y(0) = 3, diff(y(x), x$2) + 4*y(x) = 0, D(y)(0) = 2}, y(x));")]
    [InlineData("[(D@@2)(y)(0) = -12, eval(diff(y(x), x), x = 0) = 2, (D@@2)(y)(x) + 4*y(x)]")]
    [InlineData("ode := diff(y(x), x, x) + 4*y(x) = 0; ic := y(0) = 3, D(y)(0) = 2;")]
    [InlineData("dsolve(Eq(f(x).diff(x, 2), -4*f(x)), f(x), ics={f(0): 3, f(x).diff(x).subs(x, 0): 2})")]
    public void Conditions_are_read_in_every_layout_and_notation(string text)
    {
        var solution = Ode.Parse(text, Where).Solve(to: 2).Solution;
        Assert.Equal((3 * Math.Cos(2)) + Math.Sin(2), solution.Evaluate(1), 1e-14);
        Assert.Equal((2 * Math.Cos(2)) - (6 * Math.Sin(2)), solution.Derivative(1), 1e-14);
    }

    [Theory]
    [InlineData("y'' + y = 0, «y(0) = 1»", "FROB007")]
    [InlineData("«y(0) = 1, y'(0) = 1, y(1) = 2»; y'' + y = 0", "FROB007")]
    [InlineData("y'' + y = 0, «y(0) = 0, y(pi) = 1»", "FROB007")]
    [InlineData("y'' + y = 0, y(0) = 1, «y'» = 1", "FROB007")]
    [InlineData("y'' + y = 0, «y»", "FROB007")]
    [InlineData("x y' = y, «y(0) = 1»", "FROB007")]
    [InlineData("y'' + y = 0, y(0) = «c», y'(0) = 1", "FROB004")]
    [InlineData("y'(«c») = 1, y(0) = 1, y'' + y = 0", "FROB004")]
    [InlineData("y(0) = 1, y' + «c» y = 0", "FROB004")]
    [InlineData("y(0) = 1, y' «±» y = 0", "FROB001")]
    [InlineData("y'' + y = 0, y(0) =«,» y'(0) = 1", "FROB001")]
    [InlineData("y' = y, y«(»0 = 1", "FROB001")]
    [InlineData("y' = y, y(0) = «0,5»", "FROB001")]
    [InlineData("y' = «0,5» y, y(0) = 1", "FROB001")]
    [InlineData("y' = y, y(0) = 1, x «>» 0", "FROB001")]
    [InlineData("y' = y, y(0) = 1, «a = 2»", "FROB001")]
    [InlineData("y' = y, y(0) = 2\n«pi»", "FROB001")]
    [InlineData("y' = y, y(0) = 2 «(3)»", "FROB001")]
    [InlineData("y'' = y\ny(0) = 2 «(2)»\ny'(0) = 0 (3)", "FROB001")]
    [InlineData("x' = y, «y»' = -x", "FROB003")]
    [InlineData(@"y' = y, \quad y(0) = «\foo»", "FROB004")]
    public void A_fault_is_located_in_the_text_of_the_equation(string marked, string code)
    {
        string text = Reader.Unmarked(marked);
        var refusal = Assert.Throws<OdeException>(() => Ode.Parse(text, Where).Solve(to: 1));
        Assert.Equal((code, "equation", marked), (refusal.Code, refusal.Argument, Reader.Marked(text, refusal)));
    }

    [Fact]
    public void A_condition_that_cannot_be_read_is_refused_by_Parse() =>
        Assert.False(Ode.TryParse("y' = y, y(0) = c", out _));

    [Fact]
    public void Conditions_change_neither_the_point_nor_the_interval_nor_the_basis()
    {
        var basis = Ode.Parse("y' = y, y(20) = 1").Solve();
        Assert.Equal((-10, 10, 1), (basis.From, basis.To, basis.Count));
        Assert.Equal(1, basis[0].Evaluate(0));
        Assert.Equal(1, basis.Solution.Evaluate(0) / Math.Exp(-20), 1e-15);
        Assert.Equal(2 * Math.E, basis.Define("y(0) = 2").Evaluate(1), 1e-14);
    }

    [Fact]
    public void Without_conditions_there_is_no_one_solution()
    {
        var basis = Ode.Parse("y' = y").Solve(to: 1);
        Assert.False(basis.HasSolution);
        Assert.Throws<InvalidOperationException>(() => basis.Solution);
    }
}
