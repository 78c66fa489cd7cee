using static Frobenius.Functions.Ends;

namespace Frobenius.Functions;

[Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = Infinity, Methods = "J, Y")]
[Solution("J", "frobenius(nu)/(2^nu gamma(nu + 1))")]
[Solution("Y", "y ~ sqrt(2/(pi x)) sin(x - nu pi/2 - pi/4) as x -> inf")]
internal sealed partial class Bessel;

[Ode("x^2 y'' + x y' - (x^2 + nu^2) y = 0", Parameters = "nu", From = 0, To = Infinity, Methods = "I, K")]
[Solution("I", "frobenius(nu)/(2^nu gamma(nu + 1))")]
[Solution("K", "y ~ sqrt(pi/(2x)) exp(-x) as x -> inf")]
internal sealed partial class ModifiedBessel;

[Ode("x y'' + (b - x) y' - a y = 0", Parameters = "a, b", From = -Infinity, To = Infinity, Methods = "M")]
[Solution("M", "frobenius(0)")]
internal sealed partial class Kummer;

[Ode("x y'' + (b - x) y' - a y = 0", Parameters = "a, b", From = 0, To = Infinity, Methods = "U")]
[Solution("U", "y ~ x^(-a) as x -> inf")]
internal sealed partial class Tricomi;

// One series at 0 serves both sides. Where it has only whole powers, it continues U to the left.
[Ode("x y'' + (b - x) y' - a y = 0", Parameters = "a, b", From = -Infinity, To = 0, Methods = "U")]
[Solution("U", "y ~ x^(-a) as x -> inf")]
internal sealed partial class TricomiOnTheLeft;

[Ode(
    "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0",
    Parameters = "a, b, c",
    From = -Infinity,
    To = 1,
    Methods = "F"
)]
[Solution("F", "frobenius(0)")]
internal sealed partial class Gauss;

// The polynomial of degree n = -a beyond 1, with the leading coefficient (p)ₙ/(q)ₙ.
[Ode(
    "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0",
    Parameters = "a, b, c, p, q",
    At = Infinity,
    From = 1,
    To = Infinity,
    Methods = "F"
)]
[Solution("F", "frobenius(a) gamma(p - a) gamma(q)/(gamma(p) gamma(q - a))")]
internal sealed partial class GaussPolynomial;

[Ode("x y'' + (x + 1 - a) y' = 0", Parameters = "a", From = 0, To = Infinity, Methods = "P, Q")]
[Solution("P", "frobenius(a)/gamma(a + 1)")]
[Solution("Q", "y ~ x^(a - 1) exp(-x)/gamma(a) as x -> inf")]
internal sealed partial class IncompleteGamma;

[Ode("x (1 - x) y'' + (1 - a + (a + b - 2) x) y' = 0", Parameters = "a, b", From = 0, To = 1, Methods = "I")]
[Solution("I", "frobenius(a) gamma(a + b)/(gamma(a + 1) gamma(b))")]
internal sealed partial class IncompleteBeta;

[Ode("(1 - x^2) y'' - 2x y' + nu (nu + 1) y = 0", Parameters = "nu", At = 1, From = -1, To = Infinity, Methods = "P")]
[Solution("P", "frobenius(0)")]
internal sealed partial class Legendre;

[Ode("y'' + (nu + 1/2 - x^2/4) y = 0", Parameters = "nu", From = -Infinity, To = Infinity, Methods = "D")]
[Solution("D", "y ~ x^nu exp(-x^2/4) as x -> inf")]
internal sealed partial class Weber;

[Ode("x^2 y'' + (x^2 - 2eta x - l (l + 1)) y = 0", Parameters = "l, eta", From = 0, To = Infinity, Methods = "F, G")]
[Solution("F", "frobenius(l + 1) 2^l exp(-pi eta/2) abs(gamma(l + 1 + i eta))/gamma(2l + 2)")]
[Solution("G", "y ~ cos(x - eta ln(2x) - l pi/2 + arg(gamma(l + 1 + i eta))) as x -> inf")]
internal sealed partial class Coulomb;

// Heun's equation in t = x/s. Only the default interval ends at the nearest singular points wherever a is, and it stops
// at ±10, so s brings a distant x within it.
[Ode(
    "y'' + (g/t + d s/(s t - 1) + (alpha + beta + 1 - g - d) s/(s t - a)) y'"
        + " + s (alpha beta s t - q)/(t (s t - 1) (s t - a)) y = 0",
    Variable = "t",
    Parameters = "a, q, alpha, beta, g, d, s",
    Methods = "G"
)]
[Solution("G", "frobenius(0)")]
internal sealed partial class Heun
{
    public const double LeftmostPoint = -10;
}
