using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Prints a weighted sum of solutions as one Laurent series.</summary>
internal sealed class CombinedSeries(
    FrobeniusBasis basis,
    IReadOnlyList<(Number Weight, FrobeniusSolution Solution)> parts,
    NumberPrinter printer
)
{
    /// <summary>How many powers are searched for each term that is not zero, at least.</summary>
    private const int PowersPerTerm = 5;

    private readonly Notation notation = printer.Notation;

    /// <summary>Null unless the sum is a series in whole powers of x − x₀, with exact coefficients.</summary>
    public string? FirstTerms(int count)
    {
        if (!IsExactLaurentSeries())
        {
            return null;
        }

        // One term more than is shown gives the order of the rest.
        int start = parts.Min(part => Start(part.Solution));
        int end = parts.Max(part => Start(part.Solution)) + ((count + 1) * PowersPerTerm);
        var all = Enumerable.Range(start, end - start).Select(power => (Power: power, Value: Coefficient(power)));
        var found = all.Where(term => !term.Value.IsZero).Take(count + 1).ToList();
        if (!found.All(term => term.Value.IsExact))
        {
            return null;
        }

        var summands = found.Take(count).Select(term => Term(term.Value, term.Power)).ToList();
        if (found.Count > count)
        {
            summands.Add(BigO(found[count].Power));
        }
        else if (!parts.All(part => EndsBefore(part.Solution, end)))
        {
            // The parts may cancel for ever after, so the rest is given as a bound.
            summands.Add(BigO(end));
        }

        return printer.Sum(summands);
    }

    private static bool HasWholePowers(FrobeniusSolution solution) =>
        solution.Exponent.AsInteger() is { } r
        && r >= -Limits.Terms
        && r <= Limits.Terms
        && solution.HighestLogPower == 0;

    /// <summary>The lowest power of a solution in whole powers.</summary>
    private static int Start(FrobeniusSolution solution) => (int)solution.Exponent.AsInteger()!.Value;

    private static bool EndsBefore(FrobeniusSolution solution, int power)
    {
        int length = power - Start(solution);
        return solution.Degree(length - 1) < length;
    }

    private bool IsExactLaurentSeries() =>
        parts.Count > 0
        && !basis.Point.IsInfinite
        && basis.Point.Location.IsRational
        && parts.All(part => part.Weight.IsExact && HasWholePowers(part.Solution));

    private Number Coefficient(int power)
    {
        Number sum = 0;
        foreach (var (weight, solution) in parts)
        {
            int k = power - Start(solution);
            if (k >= 0)
            {
                sum += weight * solution.Coefficient(k, 0);
            }
        }

        return sum;
    }

    private Summand Term(Number coefficient, int power) => printer.Multiple(coefficient, Powers(power), Powers(-power));

    private Summand BigO(int power)
    {
        string size = notation.Quotient(Powers(power), Powers(-power));
        return new(false, "O" + notation.Bracket(size));
    }

    /// <summary>(x − x₀)^power as factors of a product: none unless the power is positive.</summary>
    private string[] Powers(int power) =>
        power switch
        {
            <= 0 => [],
            1 => [Offset()],
            _ => [notation.Power(Offset(), printer.Number(power))],
        };

    private string Offset()
    {
        string x = notation.Symbol(basis.Equation.Names.Variable);
        var centre = basis.Point.Location;
        return centre.IsZero ? x : notation.Bracket(printer.Sum([new(false, x), .. printer.Parts(-centre)]));
    }
}
