// The modes of a circular drum. A mode with m nodal diameters has the shape Jm(j r/R) cos(m φ).
// The rim is fixed, so j is a zero of Jm, and the frequency is j c/(2πR).
using Frobenius;
using Samples;

const double Radius = 0.33; // m
const double WaveSpeed = 100; // m/s
double[] known =
[
    2.4048255576957728,
    3.8317059702075123,
    5.1356223018406826,
    5.5200781102863106,
    6.3801618959239835,
    7.0155866698156188,
    7.5883424345038044,
    8.4172441403998649,
];

var modes = new List<(int Diameters, int Circles, double Zero)>();
for (int m = 0; m <= 5; m++)
{
    // For m > 0 the centre is a zero too, and that is no rim.
    var zeros = new Bessel(m).JZeros(from: 0, to: 10).Where(zero => zero > 0);
    modes.AddRange(zeros.Select((zero, i) => (Diameters: m, Circles: i + 1, Zero: zero)));
}

var lowestFirst = modes.OrderBy(mode => mode.Zero).ToList();
for (int i = 0; i < known.Length; i++)
{
    var (m, n, zero) = lowestFirst[i];
    double frequency = zero * WaveSpeed / (2 * Math.PI * Radius);
    Known.Compare($"Mode ({m}, {n}) at {frequency:F1} Hz, j =", zero, known[i]);
}

// The same modes solve an eigenvalue problem for j², which needs no Bessel function and no range to search.
double[] squares = Ode.Eigenvalues("x y'' + y' + s x y = 0", "s", "y(0) is finite, y(1) = 0", count: 2);
Known.Compare("Mode (0, 2) as an eigenvalue, j =", Math.Sqrt(squares[1]), known[3]);

[Ode("x^2 y'' + x y' + (x^2 - m^2) y = 0", Parameters = "m", From = 0, To = 10)]
[Solution("J", "frobenius(m)/(2^m gamma(m + 1))")]
internal sealed partial class Bessel;
