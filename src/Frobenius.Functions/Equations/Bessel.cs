using static Frobenius.Functions.Ends;

namespace Frobenius.Functions;

[Ode("x y'' + y' + x y = 0", From = 0, To = Infinity, Methods = "J, Y")]
[Solution("J", "y(0) = 1")]
[Solution("Y", "y ~ sqrt(2/(pi x)) sin(x - pi/4) as x -> inf")]
internal static partial class Bessel0;

[Ode("x^2 y'' + x y' + (x^2 - 1) y = 0", From = 0, To = Infinity, Methods = "J, Y")]
[Solution("J", "y ~ x/2 as x -> 0")]
[Solution("Y", "y ~ sqrt(2/(pi x)) sin(x - 3pi/4) as x -> inf")]
internal static partial class Bessel1;

[Ode("x y'' + y' - x y = 0", From = 0, To = Infinity, Methods = "I, K")]
[Solution("I", "y(0) = 1")]
[Solution("K", "y ~ sqrt(pi/(2x)) exp(-x) as x -> inf")]
internal static partial class ModifiedBessel0;

[Ode("x^2 y'' + x y' - (x^2 + 1) y = 0", From = 0, To = Infinity, Methods = "I, K")]
[Solution("I", "y ~ x/2 as x -> 0")]
[Solution("K", "y ~ sqrt(pi/(2x)) exp(-x) as x -> inf")]
internal static partial class ModifiedBessel1;

// The modified equations again, for y = exp(-x) I and for y = exp(x) K.

[Ode("x y'' + (1 + 2x) y' + y = 0, y(0) = 1", From = 0, To = Infinity, Methods = "Y")]
internal static partial class ScaledI0;

[Ode("x^2 y'' + x (1 + 2x) y' + (x - 1) y = 0, y ~ x/2 as x -> 0", From = 0, To = Infinity, Methods = "Y")]
internal static partial class ScaledI1;

[Ode("x y'' + (1 - 2x) y' - y = 0, y ~ sqrt(pi/(2x)) as x -> inf", From = 0, To = Infinity, Methods = "Y")]
internal static partial class ScaledK0;

[Ode("x^2 y'' + x (1 - 2x) y' - (x + 1) y = 0, y ~ sqrt(pi/(2x)) as x -> inf", From = 0, To = Infinity, Methods = "Y")]
internal static partial class ScaledK1;

[Ode("y'' = x y", From = -Infinity, To = Infinity, Methods = "Ai, AiPrime, Bi, BiPrime")]
[Solution("Ai", "y ~ exp(-2/3 x^(3/2))/(2 sqrt(pi) x^(1/4)) as x -> inf")]
[Solution("Bi", "y ~ cos(2/3 (-x)^(3/2) + pi/4)/(sqrt(pi) (-x)^(1/4)) as x -> -inf")]
internal static partial class Airy;

[Ode("x y'' + y' + x y = 2/pi", From = 0, To = Infinity, Methods = "Yp")]
internal static partial class Struve0;

[Ode("x^2 y'' + x y' + (x^2 - 1) y = 2x^2/pi", From = 0, To = Infinity, Methods = "Yp")]
internal static partial class Struve1;
