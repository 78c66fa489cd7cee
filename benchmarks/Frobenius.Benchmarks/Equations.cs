namespace Frobenius.Benchmarks;

// The ten equations of the benchmarks. The cold build compiles this file alone.

[Ode("x y'' + y' + x y = 0", From = 0, To = 50)]
[Solution("Y0", "2/pi (y2 + (euler_gamma - ln(2)) y1)")]
internal static partial class Bessel0;

[Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Where = "nu = 1/3", From = 0, To = 50)]
[Solution("J", "y1/(2^nu gamma(nu + 1))")]
internal static partial class BesselThird;

[Ode("y'' = x y", From = -20, To = 20)]
[Solution("Ai", "y(0) = 1/(3^(2/3) gamma(2/3)), y'(0) = -1/(3^(1/3) gamma(1/3))")]
internal static partial class Airy;

[Ode("x y'' + y' - x y = 0", From = 0, To = 50)]
[Solution("K0", "(ln(2) - euler_gamma) y1 - y2")]
internal static partial class ModifiedBessel0;

[Ode("x y'' + (b - x) y' - a y = 0", Where = "a = 1/2, b = 5/4", From = -30, To = 30)]
internal static partial class Kummer;

[Ode("x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0", Where = "a = 1/3, b = 2/5, c = 7/4", From = 0, To = 1)]
internal static partial class Gauss;

[Ode("y'' + (1 - 2eta/x - 6/x^2) y = 0", Where = "eta = 3", From = 0, To = 40)]
[Solution("F", "4/120 sqrt((4 + eta^2) (1 + eta^2) 2pi eta/(exp(2pi eta) - 1)) y1")]
internal static partial class Coulomb;

[Ode(
    "y'' + (g/x + d/(x - 1) + h/(x - 4)) y' + (a b x - q)/(x (x - 1) (x - 4)) y = 0",
    Where = "q = 7/10, a = 11/10, b = 12/5, g = 13/10, d = 3/5, h = a + b + 1 - g - d",
    From = -0.9,
    To = 0.9
)]
internal static partial class Heun;

[Ode("y'' + 2x y' = 0", From = -6, To = 6)]
[Solution("Erfc", "y1 - 2/sqrt(pi) y2")]
internal static partial class ErrorFunction;

[Ode("y'' + (a - 2q cos(2x)) y = 0", Where = "a = 3, q = 2", From = 0, To = 12)]
internal static partial class Mathieu;
