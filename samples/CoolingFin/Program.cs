// A tapered aluminium fin, as a boundary value problem. Its thickness is s x, where x is the distance from the apex of
// the wedge: 1 mm at the tip and 4 mm at the base. T is its temperature above that of the air. The base is held at
// 80 K, and the faces and the tip lose heat by convection.
using Frobenius;
using Samples;

const double Conductivity = 200; // k, W/(m K)
const double Convection = 50; // h, W/(m² K)
const double Taper = 0.04; // s

double heatFlow = Conductivity * Taper * Fin.To * Fin.TemperaturePrime(Fin.To);
double surface = (2 * (Fin.To - Fin.From)) + (Taper * Fin.From);
double efficiency = heatFlow / (Convection * surface * Fin.Temperature(Fin.To));

// The known values are those of A I0(2√(cx)) + B K0(2√(cx)), with c = 2h/(ks).
Known.Compare("Temperature at the tip, K", Fin.Temperature(Fin.From), 51.055124975708063);
Known.Compare("Temperature halfway, K", Fin.Temperature((Fin.From + Fin.To) / 2), 61.003187150348713);
Known.Compare("Heat flow for each metre of width, W", heatFlow, 470.66834799115392);
Known.Compare("Efficiency", efficiency, 0.77925223177343364);

[Ode("(k s x T')' = 2h T", Where = "k = 200, h = 50, s = 0.04", From = 0.025, To = 0.1)]
[Solution("Temperature", "T(0.1) = 80, k T'(0.025) = h T(0.025)")]
internal static partial class Fin;
