using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Families;

/// <summary>
/// Proves, for general values, that some solution has no Laurent series at a point, so that no interval can cross it. What
/// a proof rests on is left in the assumptions of the table.
/// </summary>
internal sealed class Blockage(SymbolicEquation equation, Formula point)
{
    private readonly SymbolTable table = equation.Table;

    public bool IsCertain()
    {
        if (equation.HasPole(point, irregular: true))
        {
            return true;
        }

        // The form divides by the first terms of series, which it adds to the assumptions.
        var basis = SymbolicBasis.Of(equation.FormAt(point));
        return HasBranch(basis) || HasLogarithm(basis) || RightSideBlocks(basis);
    }

    /// <summary>If all the exponents are whole numbers, so are their sum and their differences.</summary>
    private bool HasBranch(SymbolicBasis basis)
    {
        var exponents = basis.Solutions.Select(solution => solution.Exponent).ToList();
        var differences = exponents.SelectMany((a, i) => exponents.Take(i).Select(b => a - b));
        Formula[] mustBeWhole = [.. exponents, .. differences, Formula.Sum(exponents)];
        return mustBeWhole.Any(number =>
            number.IsConstant && FormulaValues.Simplified(table.Value(number)).AsInteger() is null
        );
    }

    private bool HasLogarithm(SymbolicBasis basis) =>
        basis.Solutions.Any(y => y.LogPower > 0) || basis.Solutions.Any(y => HasLogarithm(y.Resonances, y.Coefficient));

    private bool RightSideBlocks(SymbolicBasis basis) =>
        equation.RightSidePole(point) >= ClassifiedPoint.Branch
        || ForcedPart.AllOf(equation, basis).Any(part => HasLogarithm(part.Resonances, part.Solution.Coefficient));

    /// <summary>The first logarithm of a series stands at a resonance, and stays while its coefficient is finite and not 0.</summary>
    private bool HasLogarithm(IReadOnlyList<int> resonances, Func<int, int, Formula> coefficient)
    {
        if (resonances.Select(k => coefficient(k, 1)).FirstOrDefault(c => !c.IsZero) is not { } first)
        {
            return false;
        }

        table.Assumptions.AddRange([first, first.Denominator]);
        return true;
    }
}
