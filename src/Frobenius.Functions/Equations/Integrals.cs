using static Frobenius.Functions.Ends;

namespace Frobenius.Functions;

// Yp is the integral that starts at 0, and Y the one that meets the condition.

[Ode("y' = 2 exp(-x^2)/sqrt(pi)", From = 0, To = Infinity, Methods = "Yp")]
internal static partial class ErrorFunction;

[Ode("y' = -2 exp(-x^2)/sqrt(pi), y(inf) = 0", From = -Infinity, To = Infinity, Methods = "Y")]
internal static partial class ComplementaryError;

[Ode("y' = 2x y - 2/sqrt(pi), y(inf) = 0", From = -Infinity, To = Infinity, Methods = "Y")]
internal static partial class ScaledError;

[Ode("y' + 2x y = 1", From = 0, To = Infinity, Methods = "Yp")]
internal static partial class DawsonIntegral;

[Ode("y' = exp(-x^2/2)/sqrt(2pi), y(-inf) = 0", From = -Infinity, To = Infinity, Methods = "Y")]
internal static partial class NormalDistribution;

[Ode("y' = sin(pi x^2/2)", From = 0, To = Infinity, Methods = "Yp")]
internal static partial class FresnelSine;

[Ode("y' = cos(pi x^2/2)", From = 0, To = Infinity, Methods = "Yp")]
internal static partial class FresnelCosine;

[Ode("y' = sin(x)/x", From = 0, To = Infinity, Methods = "Yp")]
internal static partial class SineIntegral;

[Ode("y' = cos(x)/x, y(inf) = 0", From = 0, To = Infinity, Methods = "Y")]
internal static partial class CosineIntegral;

[Ode("y' = -exp(-x)/x, y(inf) = 0", From = 0, To = Infinity, Methods = "Y")]
internal static partial class ExponentialIntegral;

// The series at 0 has ln|x|, which makes this the principal value for x > 0.
[Ode("y' = exp(x)/x, y(-inf) = 0", From = -Infinity, To = Infinity, Methods = "Y")]
internal static partial class PrincipalExponentialIntegral;

[Ode("x (1 - x) y'' + (1 - x) y' = 1", From = -Infinity, To = 1, Methods = "Yp")]
internal static partial class Dilogarithm;

[Ode("m (1 - m) y'' + (1 - 2m) y' - y/4 = 0, y(0) = pi/2", Variable = "m", From = -Infinity, To = 1, Methods = "Y")]
internal static partial class EllipticFirstKind;

[Ode("m (1 - m) y'' + (1 - m) y' + y/4 = 0, y(0) = pi/2", Variable = "m", From = -Infinity, To = 1, Methods = "Y")]
internal static partial class EllipticSecondKind;
