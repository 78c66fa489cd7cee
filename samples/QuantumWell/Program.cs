// The lowest energy levels of the quartic well, −ψ″ + x⁴ψ = Eψ, and its ground state.
using Frobenius;
using Samples;

const string Equation = "-psi'' + x^4 psi = E psi";
const string Conditions = "psi(-inf) = 0, psi(inf) = 0";
double[] known = [1.0603620904841829, 3.7996730298013942, 7.4556979379867384, 11.644745511378162];

double[] levels = Ode.Eigenvalues(Equation, "E", Conditions, count: known.Length);
for (int n = 0; n < known.Length; n++)
{
    Known.Compare($"Level {n}", levels[n], known[n]);
}

// An eigenfunction comes normalised. The virial theorem says that the mean of x⁴ in the ground state is E/3.
OdeSolution ground = Ode.Eigenfunction(Equation, "E", Conditions, index: 0);
const double Step = 1.0 / 16;
var grid = Enumerable.Range(-80, 161).Select(i => i * Step);
double Mean(int power) => Step * grid.Sum(x => Math.Pow(x, power) * Math.Pow(ground.Evaluate(x), 2));
Known.Compare("Total probability", Mean(0), 1);
Known.Compare("Mean potential in the ground state", Mean(4), known[0] / 3);
