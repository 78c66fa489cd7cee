namespace Frobenius.Benchmarks;

[Ode("y' = exp(-x^2/2)/sqrt(2pi), y(-inf) = 0", From = double.NegativeInfinity, To = double.PositiveInfinity)]
internal static partial class NormalDistribution;

[Ode("y' + 2x y = 1, y(0) = 0", From = double.NegativeInfinity, To = double.PositiveInfinity)]
internal static partial class Dawson;
