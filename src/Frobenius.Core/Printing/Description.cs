using Frobenius.Core.Equations;
using Frobenius.Core.Numbers;
using Frobenius.Core.Series;

namespace Frobenius.Core.Printing;

/// <summary>The mathematics of a basis in sentences, for doc comments and for the analysis.</summary>
/// <param name="Variable">The independent variable.</param>
/// <param name="Equation">The equation, with its constants put in.</param>
/// <param name="Point">The kind of point, the indicial equation and the exponents.</param>
/// <param name="Theory">The radius of convergence and the recurrence.</param>
/// <param name="Solutions">The first terms of each solution.</param>
internal sealed record Description(string Variable, string Equation, string Point, IReadOnlyList<string> Theory, IReadOnlyList<string> Solutions)
{
    /// <summary>Marks the formulas within a sentence, in LaTeX only.</summary>
    public const char Formula = '$';

    /// <summary>For doc comments. The radius is left out where it takes a search of the complex plane, which no build should wait for.</summary>
    public static Description Of(FrobeniusBasis basis) => Of(basis, basis.Equation is RationalEquation ? basis.Radius() : null, Notation.Unicode);

    public static Description Of(EquationSource source, FrobeniusBasis basis) => Of(basis) with { Variable = source.Syntax.Variable };

    public static Description Of(FrobeniusBasis basis, double? radius, Notation notation)
    {
        var (printer, series) = (new Printer(notation, basis.Equation.Names), new SeriesPrinter(basis, notation));
        string Math(string formula) => notation == Notation.Latex ? $"{Formula}{formula}{Formula}" : formula;
        var exponents = basis.Solutions.Select(solution => Math(printer.Number(solution.Exponent))).ToList();
        string listed = exponents.Count == 1 ? "exponent " + exponents[0] : $"exponents {string.Join(", ", exponents.Take(exponents.Count - 1))} and {exponents[^1]}";
        string variable = series.Substitution is null ? "" : $" in {Math(series.Substitution)}";

        string Solution(FrobeniusSolution solution, int i)
        {
            string name = series.Name(i), recurrence = series.RecurrenceOf(solution) is { } own ? $", where {Math(own)}." : "";
            return solution.Exponent.Im.Sign switch
            {
                0 => Math($"{name} = {series.Series(i)}") + recurrence,
                > 0 => $"{Math(name)} is the real part of {Math(series.Series(i))}",
                _ => $"{Math(name)} is the imaginary part of {Math(series.Series(i - 1))}",
            };
        }

        return new(
            printer.Variable,
            Math(printer.Equation(basis.Equation)),
            basis.IsOrdinary
                ? $"{Math(printer.Place(basis.Point))} is an ordinary point, with {listed}."
                : $"{Math(printer.Place(basis.Point))} is a regular singular point, with indicial equation {Math(series.IndicialEquation)} and {listed}.",
            [
                radius switch
                {
                    null => $"The series{variable} converge at least as far as the nearest other singular point.",
                    double.PositiveInfinity => $"The series{variable} converge everywhere.",
                    { } finite => $"The series{variable} have a radius of convergence of at least {Math(printer.Number(Number.Of(BigFloat.Of(finite), 64)))}.",
                },
                $"For an exponent {Math("r")} and {Math("n = k + r")}, the recurrence is {Math(series.Recurrence)}.",
            ],
            [.. basis.Solutions.Select(Solution)]);
    }
}
