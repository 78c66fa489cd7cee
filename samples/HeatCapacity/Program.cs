// The heat capacity of copper in Debye's model: C = 9R (T/θ)³ D(θ/T), where D(x) is the integral of t⁴ eᵗ/(eᵗ − 1)² from 0
// to x. An integral is an equation with a right side, and Yp is its solution that starts at 0.
using Frobenius;
using Samples;

const double GasConstant = 8.314462618; // R, J/(mol K)
const double DebyeTemperature = 343; // θ, K

static double HeatCapacity(double temperature)
{
    double x = DebyeTemperature / temperature;
    return 9 * GasConstant * Debye.Yp(x) / (x * x * x);
}

// The known values are from numerical quadrature. When cold, C goes as T³, and when hot it tends to 3R.
Known.Compare("C at 4 K, J/(mol K)", HeatCapacity(4), 0.003082779990253062);
Known.Compare("C at 77 K, J/(mol K)", HeatCapacity(77), 10.929034397189511);
Known.Compare("C at 293 K, J/(mol K)", HeatCapacity(293), 23.314491741235884);
Known.Compare("The whole integral, 4π⁴/15", Debye.Yp(double.PositiveInfinity), 4 * Math.Pow(Math.PI, 4) / 15);

[Ode("y' = x^4 exp(x)/(exp(x) - 1)^2", From = 0, To = double.PositiveInfinity)]
internal static partial class Debye;
