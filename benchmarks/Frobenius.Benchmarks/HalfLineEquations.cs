namespace Frobenius.Benchmarks;

[Ode("x y'' + y' + x y = 0", From = 0, To = double.PositiveInfinity)]
[Solution("Y0", "y ~ sqrt(2/(pi x)) sin(x - pi/4) as x -> inf")]
internal static partial class WholeBessel0;

[Ode("x y'' + y' - x y = 0", From = 0, To = double.PositiveInfinity)]
[Solution("K0", "y ~ sqrt(pi/(2x)) exp(-x) as x -> inf")]
internal static partial class WholeModifiedBessel0;
