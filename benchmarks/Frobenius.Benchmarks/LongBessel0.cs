namespace Frobenius.Benchmarks;

/// <summary>Its table is far larger than a first-level cache.</summary>
[Ode("x y'' + y' + x y = 0", From = 0, To = 2000)]
internal static partial class LongBessel0;
