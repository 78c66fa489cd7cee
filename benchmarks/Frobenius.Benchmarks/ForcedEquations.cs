namespace Frobenius.Benchmarks;

[Ode("y' = exp(-x^2/2)/sqrt(2pi), y(-inf) = 0", From = double.NegativeInfinity, To = double.PositiveInfinity)]
internal static partial class NormalDistribution;

[Ode("y' + 2x y = 1, y(0) = 0", From = double.NegativeInfinity, To = double.PositiveInfinity)]
internal static partial class Dawson;

[Ode("y'' + y = cos(11x/10)", From = 0, To = double.PositiveInfinity, Methods = "Yp")]
internal static partial class Beats;
