namespace Frobenius.Benchmarks;

/// <summary>Bessel's equation on the whole half-line, with an order that is given at run time.</summary>
[Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = double.PositiveInfinity)]
[Solution("J", "frobenius(nu)/(2^nu gamma(nu + 1))")]
internal sealed partial class WholeBessel;
