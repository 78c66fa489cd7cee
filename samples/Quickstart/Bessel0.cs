using Frobenius;

namespace Quickstart;

/// <summary>Bessel's equation of order 0. Its first solution is J0, and Y0 is a combination of both.</summary>
[Ode("x y'' + y' + x y = 0", From = 0, To = 50)]
[Solution("Y0", "2/pi (y2 + (euler_gamma - ln(2)) y1)")]
internal static partial class Bessel0;
