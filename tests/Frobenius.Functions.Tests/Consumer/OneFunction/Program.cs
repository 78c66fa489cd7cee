using Frobenius;

// The error function, ready-made and from its equation.
return Math.Abs(Special.Erf(0.5) - ErrorFunction.Yp(0.5)) < 1e-15 ? 0 : 1;

[Ode("y' = 2 exp(-x^2)/sqrt(pi)", To = 1)]
internal static partial class ErrorFunction;
