// Heun's function HeunG(a, q; α, β, γ, δ; x), which .NET's libraries lack. It is the solution of Heun's equation that
// is 1 at x = 0. Its series converges only for |x| < 1, and the evaluator goes on to −∞.
using Frobenius;
using Samples;

// With a = 2, q = αβ and δ = α + β − 2γ + 1 it is Gauss's F(α/2, β/2; γ; x(2 − x)).
var reducible = new Heun(a: 2, q: 0.9375, alpha: 0.75, beta: 1.25, gamma: 1.5, delta: 0);
Known.Compare("As Gauss's F, at x = -8", reducible.G(-8), 0.35157758425414293);
Known.Compare("As Gauss's F, at x = 0.5", reducible.G(0.5), 1.195433962890738);
Known.Compare("As Gauss's F, at x = 0.9375", reducible.G(0.9375), 1.4756538131131252);

// These known values are from summing the series, and from integrating the equation, with 25 digits.
var general = new Heun(a: 4, q: 2.25, alpha: 1.5, beta: 1.5, gamma: 1.25, delta: 0.5);
Known.Compare("With general values, at x = 0.5", general.G(0.5), 1.2900408659203465);
Known.Compare("With general values, at x = -8", general.G(-8), 0.17618342203333633);

// The exponents at 0 are 0 and 1 − γ.
[Ode(
    "y'' + (gamma/x + delta/(x - 1) + epsilon/(x - a)) y' + (alpha beta x - q)/(x (x - 1) (x - a)) y = 0",
    Parameters = "a, q, alpha, beta, gamma, delta",
    Where = "epsilon = alpha + beta + 1 - gamma - delta",
    From = double.NegativeInfinity,
    To = 1
)]
[Solution("G", "frobenius(0)")]
internal sealed partial class Heun;
