namespace Frobenius.Benchmarks;

/// <summary>Bessel's equation of order 0 on the whole half-line.</summary>
[Ode("x y'' + y' + x y = 0", From = 0, To = double.PositiveInfinity)]
internal static partial class WholeBessel0;
