namespace Frobenius.Tests.Reading;

/// <summary>Texts as their authors write them, each beside its plain form.</summary>
public class NotationTests
{
    internal const string Where = "a = 2, b = 3, k = 5, m = 7, n = 4, nu = 1/3, omega_0 = 6, lambda = 11, hbar = 13";

    [Theory]
    [InlineData(
        @"\frac{\mathrm{d}^2 y}{\mathrm{d} x^2} + \frac{1}{x}\frac{\mathrm{d}y}{\mathrm{d}x} + y = 0",
        "x y'' + y' + x y"
    )]
    [InlineData(@"\frac{{\mathrm{d}}^{2}w}{{\mathrm{d}z}^{2}}+\left(z^{2}-\nu^{2}\right)w=0,", "y'' + (x^2 - 1/9) y")]
    [InlineData(
        @"{\displaystyle {\frac {d}{dx}}\left[\left(1-x^{2}\right){\frac {d}{dx}}P(x)\right]+n(n+1)P(x)=0}",
        "(1 - x^2) y'' - 2x y' + 20y"
    )]
    [InlineData("(1-x^{2})P_{n}''(x)-2xP_{n}'(x)+n(n+1)P_{n}(x)=0", "(1 - x^2) y'' - 2x y' + 20y")]
    [InlineData(
        @"-\frac{\hbar^2}{2m}\frac{d^2\psi}{dx^2} + \frac{1}{2}m\omega_0^2x^2\psi = k\psi",
        "-169/14 y'' + 126x^2 y = 5y"
    )]
    [InlineData(
        @"\frac{1}{\sin\theta}\frac{d}{d\theta}\left(\sin\theta\frac{d\Theta}{d\theta}\right)+\lambda\Theta=0",
        "y'' + cot(x) y' + 11y"
    )]
    [InlineData(@"m\ddot x + b\dot{x} + kx = 0", "7y'' + 3y' + 5y")]
    [InlineData(@"\begin{align*} y'' &+ xy' \\ &- y = 0 \label{eq:1} \end{align*}", "y'' + x y' - y")]
    [InlineData(@"\[ y'' - 2xy' + 2\lambda y = 0 \tag{3.1} \]", "y'' - 2x y' + 22y")]
    [InlineData(@"y'' + 1/2 \, x y' + \nu/x y = 0", "y'' + x y'/2 + y/(3x)")]
    [InlineData("y'' &= xy", "y'' - x y")]
    [InlineData(@"y'' = xy \qquad (2-1)", "y'' - x y")]
    [InlineData(@"y'' + \frac12 y' + \frac x2 y + \tfrac{3}{4}y % a comment", "y'' + y'/2 + (x/2 + 3/4) y")]
    [InlineData(
        @"{{\rm d}^2y \over {\rm d}x^2} + {1 \over x}{dy \over dx} + {\rm e}^{x} y = 0",
        "y'' + y'/x + exp(x) y"
    )]
    [InlineData(@"y'' + (a - 2b\cos 2x)y' + \operatorname{sech}^2 x\, y = 0", "y'' + (2 - 6cos(2x)) y' + sech(x)^2 y")]
    [InlineData(@"y'' + \sqrt[3]{1+x}y' + \sqrt2 x y = 0", "y'' + (1 + x)^(1/3) y' + sqrt(2) x y")]
    [InlineData(@"y^{IV} + y^{(3)} + y^{\prime \prime} + y^{'} = 0", "y'''' + y''' + y'' + y'")]
    [InlineData(@"y'' + \log_{10} x \, y' + \exp\{-x\} y = 0", "y'' + ln(x)/ln(10) y' + exp(-x) y")]
    [InlineData(@"y'' + \sin x^2 y' + \sin \frac{\pi}{2} x \, y = 0", "y'' + sin(x^2) y' + sin(pi x/2) y")]
    [InlineData(@"y'' + 1.5\times10^{-3} \bigl(1+x\bigr)^2 y = 0", "y'' + 0.0015 (1 + x)^2 y")]
    [InlineData(@"\left[-\frac{d^2}{dx^2} + x^2\right]\psi(x) = a\psi(x)", "y'' + (2 - x^2) y")]
    [InlineData(@"\dv[2]{y}{x} + \dv{y}{x} + \Gamma(4) y = 0", "y'' + y' + 6y")]
    [InlineData(@"\partial_t^2 u + t u = 0", "y'' + x y")]
    public void LaTeX_is_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData("𝑥²𝑦″ + 𝑥𝑦′ + (𝑥² − 𝜈²)𝑦 = 0", "x^2 y'' + x y' + (x^2 - 1/9) y")]
    [InlineData("y″ + ½xy′ + 3⁄4 y = 0", "y'' + x y'/2 + 3y/4")]
    [InlineData("y″ + x⁻¹y′ + e⁻ˣy = 0", "y'' + y'/x + exp(-x) y")]
    [InlineData("y⁽⁴⁾ + y‴ − 2×10³y = 0", "y'''' + y''' - 2000y")]
    [InlineData("y″ + √(1+x)y′ + sin²x y = 0", "y'' + sqrt(1 + x) y' + sin(x)^2 y")]
    [InlineData("y″ + x¹⁄² y′ + ω₀²y = 0", "y'' + sqrt(x) y' + 36y")]
    [InlineData("ẍ + tẋ + 2πx = 0", "y'' + x y' + 2pi y")]
    [InlineData("\uFEFFy″\u00A0+\u20092\u2062x\u200By′ – sin\u2061(x)⋅y ＝ 0", "y'' + 2x y' - sin(x) y")]
    [InlineData("“y’’ + y’ + y = 0”", "y'' + y' + y")]
    public void Unicode_is_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData("(d^2 y(x))/(dx^2) + 1/x dy(x)/dx + y(x) = 0", "y'' + y'/x + y")]
    [InlineData("x^2d^2y/dx^2 + 2xdy/dx + y = 0", "x^2 y'' + 2x y' + y")]
    [InlineData("d2u/dr2 + r u = 0", "y'' + x y")]
    [InlineData("d²ψ/dξ² + (k − ξ²)ψ = 0", "y'' + (5 - x^2) y")]
    [InlineData("d/dx[(1-x^2) dy/dx] + 2y = 0", "(1 - x^2) y'' - 2x y' + 2y")]
    [InlineData("1/x d/dx x d/dx y + y = 0", "y'' + y'/x + y")]
    [InlineData("d^2(r R)/dr^2 + r R = 0", "x y'' + 2y' + x y")]
    [InlineData("(x d/dx)^2 y + x y = 0", "x y'' + y' + y")]
    [InlineData("(D - 1)(D + x)y = 0", "y'' + (x - 1) y' + (1 - x) y")]
    [InlineData("u_xx + x u_x + u = 0", "y'' + x y' + y")]
    [InlineData("dx/dy = y x", "y' - x y")]
    [InlineData("(2) y'' + (x) y' + (3) y = 0", "2y'' + x y' + 3y")]
    public void Leibniz_and_operators_are_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData("sol = DSolve[{y''[x] + x y[x] == 0}, y[x], x]", "y'' + x y")]
    [InlineData("x*y[x] + Derivative[1][y][x] + x*Derivative[2][y][x] == 0", "x y'' + y' + x y")]
    [InlineData(@"\[Nu] y[x] + (y^\[Prime]\[Prime])[x] + (y^(3))[x] == 0", "y''' + y'' + y/3")]
    [InlineData("D[y[x], {x, 2}] + D[x y[x], x] == 0 (* a comment *)", "y'' + x y' + y")]
    [InlineData("y''[x] + E^(-x^2/2) y'[x] + y[x]/E^x^2 == 0", "y'' + exp(-x^2/2) y' + y/exp(x^2)")]
    [InlineData("y''[x] + Log[2, x] y'[x] + Sqrt[Pi] ArcTan[x] y[x] == 0", "y'' + ln(x)/ln(2) y' + sqrt(pi) atan(x) y")]
    [InlineData(@"2. y''[x] + 1.5*^-3 y'[x] + 1.5`20 Subscript[\[Omega], 0] y[x] == 0", "2y'' + 0.0015y' + 9y")]
    [InlineData("Equal[Plus[Times[Power[x, 2], y[x]], Derivative[2][y][x]], 0]", "y'' + x^2 y")]
    [InlineData(@"y''(x)+\text{sech}^2(x) y'(x)+\log (x) y(x)=0", "y'' + sech(x)^2 y' + ln(x) y")]
    public void Mathematica_is_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData("ode := diff(diff(y(x),x),x)+1/2/x*y(x) = 0:", "2x y'' + y")]
    [InlineData("diff(y(x), `$`(x, 2)) + GAMMA(4)*y(x) = 0;", "y'' + 6y")]
    [InlineData("(D@@2)(y)(x) + (D(y))(x) + x*y(x) = 0", "y'' + y' + x y")]
    [InlineData("diff(y(x),x$2)+log[3](x)*diff(y(x),x)+root[3](x)*y(x)", "y'' + ln(x)/ln(3) y' + x^(1/3) y")]
    [InlineData(
        @"{\frac {{\rm d}^{2}}{{\rm d}{x}^{2}}}y \left( x \right) +y \left( x \right) \sin \left( x \right) =0",
        "y'' + sin(x) y"
    )]
    [InlineData(
        @"\frac{d^{2}}{d x^{2}}y \! \left(x \right)+x \left(\frac{d}{d x}y \! \left(x \right)\right) = 0",
        "y'' + x y'"
    )]
    [InlineData("sage: de = y.diff(x, 2) + log(x, 2)*y == 0", "y'' + ln(x)/ln(2) y")]
    [InlineData("D[0, 0](y)(x) + x*D[0](y)(x) == 0", "y'' + x y'")]
    [InlineData(
        @"\frac{\partial^{2}}{(\partial x)^{2}}y\left(x\right) + {\left(x^{2} - 1\right)} y\left(x\right) = 0",
        "y'' + (x^2 - 1) y"
    )]
    public void Maple_and_Sage_are_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData("dsolve(sp.Eq(y(x).diff(x, x), -sp.Rational(1, 2)*y(x)), y(x))", "2y'' + y")]
    [InlineData("Eq((x*f(x).diff(x)).diff(x) + S(1)/2*lamda*f(x), 0)", "x y'' + y' + 11y/2")]
    [InlineData("Eq(E*y(x) + Derivative(y(x), (x, 2))/x**2**2, 0)", "y'' + e x^4 y")]
    [InlineData(
        @"\operatorname{atan}{\left(x \right)} y{\left(x \right)} + \frac{d^{2}}{d x^{2}} y{\left(x \right)} = 0",
        "y'' + arctan(x) y"
    )]
    [InlineData(
        @"\sin^{2}{\left(t \right)} f{\left(t \right)} + \frac{\frac{d}{d t} f{\left(t \right)}}{t} = 0",
        "y' + x sin(x)^2 y"
    )]
    [InlineData("x*y[x] + Hold[D[y[x], {x, 2}]]", "y'' + x y")]
    public void SymPy_is_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData(@"$a = \frac13$, \quad $c = 2a$.", "2/3")]
    [InlineData("a = 1, and c = √2/2", "sqrt(2)/2")]
    [InlineData(@"{\[Nu] -> 3, c -> Gamma[\[Nu]] E}", "2e")]
    [InlineData("{a: 1, c: Rational(1, 2)}", "1/2")]
    [InlineData("a := 1: c := a + Pi:", "1 + pi")]
    [InlineData("a[1] = 3\nc = a_1!", "6")]
    [InlineData(@"ω₀ = 6.626×10⁻³⁴; c = \omega_{0}", "6.626e-34")]
    public void Where_takes_every_notation(string where, string value) =>
        Reader.AssertSame(Reader.Read($"y' = ({value}) y"), Reader.Read("y' = c y", where));

    private static void AssertSame(string text, string plain) =>
        Reader.AssertSame(Reader.Read(plain), Reader.Read(text, Where));
}
