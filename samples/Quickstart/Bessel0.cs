using Frobenius;

namespace Quickstart;

/// <summary>Bessel's equation of order 0, with J0 and Y0 as a handbook defines them.</summary>
[Ode("x y'' + y' + x y = 0", From = 0, To = double.PositiveInfinity)]
[Solution("J0", "y(0) = 1")]
[Solution("Y0", "y ~ sqrt(2/(pi x)) sin(x - pi/4) as x -> inf")]
internal static partial class Bessel0;
