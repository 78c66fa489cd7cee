// The lowest energy levels of the quartic well, −ψ″ + x⁴ψ = Eψ, by shooting on E. Y1 is the even solution and Y2 the
// odd one. At a level, one of them dies away instead of blowing up, so its value far from the centre changes sign.
using Frobenius;
using Samples;

double[] known = [1.0603620904841829, 3.7996730298013942, 7.4556979379867384, 11.644745511378162];

var even = Zeros.Of(energy => new Well(energy).Y1(Well.Edge), from: 0, to: 12, step: 2);
var odd = Zeros.Of(energy => new Well(energy).Y2(Well.Edge), from: 0, to: 12, step: 2);
double[] levels = [.. even.Concat(odd).Order()];
for (int n = 0; n < known.Length; n++)
{
    Known.Compare($"Level {n}", levels[n], known[n]);
}

// An equation can also come as text at run time.
OdeSolution ground = Ode.Parse(Well.Equation, where: $"E = {levels[0]:R}").Solve(from: -4, to: 4)[0];

// The virial theorem says that the mean of x⁴ in the ground state is E/3. The sums run from −4 to 4, in steps of 1/16.
var grid = Enumerable.Range(-64, 129).Select(i => i / 16.0);
double Moment(int power) => grid.Sum(x => Math.Pow(x, power) * Math.Pow(ground.Evaluate(x), 2));
Known.Compare("Mean potential in the ground state", Moment(4) / Moment(0), known[0] / 3, tolerance: 1e-11);

[Ode(Equation, Parameters = "E", From = 0, To = Edge)]
internal sealed partial class Well
{
    public const string Equation = "-psi'' + x^4 psi = E psi";

    /// <summary>A wall this far out moves these levels by less than 10⁻²⁰.</summary>
    public const double Edge = 5;
}
