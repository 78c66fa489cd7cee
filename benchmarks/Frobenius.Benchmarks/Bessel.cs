namespace Frobenius.Benchmarks;

/// <summary>Bessel's equation, with an order that is given at run time.</summary>
[Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = 50)]
[Solution("J", "y1/(2^nu gamma(nu + 1))")]
internal sealed partial class Bessel;
