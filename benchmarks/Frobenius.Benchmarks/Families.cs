namespace Frobenius.Benchmarks;

/// <summary>The modified Bessel equation, with an order that is given at run time.</summary>
[Ode("x^2 y'' + x y' - (x^2 + nu^2) y = 0", Parameters = "nu", From = 0, To = double.PositiveInfinity)]
[Solution("K", "y ~ sqrt(pi/(2x)) exp(-x) as x -> inf")]
internal sealed partial class ModifiedBesselFamily;

/// <summary>Kummer's equation on the whole line.</summary>
[Ode("x y'' + (b - x) y' - a y = 0", Parameters = "a, b", From = double.NegativeInfinity, To = double.PositiveInfinity)]
[Solution("M", "frobenius(0)")]
internal sealed partial class KummerFamily;

/// <summary>The same on the half-line, where Tricomi's function is real.</summary>
[Ode("x y'' + (b - x) y' - a y = 0", Parameters = "a, b", From = 0, To = double.PositiveInfinity)]
[Solution("U", "y ~ x^(-a) as x -> inf")]
internal sealed partial class TricomiFamily;

/// <summary>The hypergeometric equation.</summary>
[Ode(
    "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0",
    Parameters = "a, b, c",
    From = double.NegativeInfinity,
    To = 1
)]
[Solution("F", "frobenius(0)")]
internal sealed partial class GaussFamily;

/// <summary>Bessel's equation, with J defined as a handbook may define it.</summary>
[Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = double.PositiveInfinity)]
[Solution("J", "y ~ sqrt(2/(pi x)) cos(x - nu pi/2 - pi/4) as x -> inf")]
internal sealed partial class BesselFromInfinity;
