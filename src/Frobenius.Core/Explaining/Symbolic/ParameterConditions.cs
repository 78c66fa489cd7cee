using Frobenius.Core.Mathematics.Algebra;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Reasons about the values of the parameters for which formulas vanish.</summary>
internal static class ParameterConditions
{
    /// <summary><see cref="AssumeNonzero"/> looks for a series at x = 0, 1, … up to this.</summary>
    private const int LastCentre = 3;

    /// <summary>The distinct factors of some formulas that may be zero for real values of the parameters.</summary>
    public static List<Formula> Vanishing(IEnumerable<Formula> formulas)
    {
        var factored = formulas.Select(formula => formula.Factored()).ToList();
        var factors = factored.SelectMany(formula => formula.Factors);
        var mayVanish = factors.Where(factor => factor.Power > 0 && !Signs.IsNeverZero(factor.Base));
        var ofNumerators = mayVanish.SelectMany(factor => WithoutRoot(factor.Base));
        return Distinct(ofNumerators.Concat(factored.SelectMany(Signs.ReciprocalGammas)));
    }

    /// <summary>A function is not zero for all x as long as the first term of one of its series is not.</summary>
    public static void AssumeNonzero(Formula function, SymbolTable table)
    {
        if (!function.HasParameter)
        {
            return;
        }

        table.Assumptions.AddRange(Signs.ReciprocalGammas(function));
        int count = table.Assumptions.Count;
        for (int centre = 0; centre <= LastCentre; centre++)
        {
            try
            {
                _ = new SymbolicExpander(table, centre).Expand(function.Numerator).Valuation();
                return;
            }
            catch (NotAnalyticException) when (centre < LastCentre)
            {
                table.Assumptions.RemoveRange(count, table.Assumptions.Count - count);
            }
        }
    }

    /// <summary>Each formula once.</summary>
    public static List<Formula> Distinct(IEnumerable<Formula> formulas)
    {
        var distinct = new List<Formula>();
        foreach (var formula in formulas)
        {
            if (!distinct.Any(formula.IsEqualTo))
            {
                distinct.Add(formula);
            }
        }

        return distinct;
    }

    /// <summary>
    /// Solves polynomial = 0 for a parameter that occurs to the first power only. One with a number for its coefficient
    /// comes first. The divisor is that coefficient.
    /// </summary>
    public static (Symbol Parameter, Formula Value, Formula Divisor)? Solve(Formula polynomial)
    {
        var linear = new List<(Symbol Parameter, Formula Constant, Formula Coefficient)>();
        foreach (var symbol in polynomial.Symbols.Where(symbol => symbol.Kind == SymbolKind.Parameter))
        {
            bool isInFunction = polynomial.Symbols.Any(other => other != symbol && other.Closure.Contains(symbol));
            if (!isInFunction && polynomial.In(symbol) is [var constant, var slope])
            {
                linear.Add((symbol, constant, slope));
            }
        }

        if (linear.Count == 0)
        {
            return null;
        }

        var (parameter, rest, coefficient) = linear.OrderBy(choice => choice.Coefficient.Size).First();
        return (parameter, -rest / coefficient, coefficient);
    }

    /// <summary>
    /// Whether a test is passed whatever the values are. The test is of general values, and notes in the table what it
    /// takes to be other than zero. Each such exception is then tested as a case of its own. Where that cannot be done
    /// the answer is no.
    /// </summary>
    /// <param name="table">The symbols.</param>
    /// <param name="parameters">What each parameter stands for.</param>
    /// <param name="test">The test, of such a list.</param>
    public static bool HoldsAlways(
        SymbolTable table,
        IReadOnlyList<Formula> parameters,
        Func<IReadOnlyList<Formula>, bool> test
    )
    {
        bool HoldsWith(Symbol parameter, Formula value) =>
            HoldsAlways(table, [.. parameters.Select(old => old.With(parameter, value))], test);

        table.Assumptions.Clear();
        if (!test(parameters) || table.Assumptions.Contains(null))
        {
            return false;
        }

        var exceptions = Vanishing([.. table.Assumptions.OfType<Formula>()]);
        return exceptions.All(factor => HoldsAtZeros(factor, HoldsWith));
    }

    /// <summary>A root vanishes where its argument does.</summary>
    private static List<Formula> WithoutRoot(Multinomial polynomial) =>
        polynomial.AsSymbol is { RootIndex: > 0 } root ? Vanishing([root.Argument!]) : [Formula.Of(polynomial)];

    /// <summary>Whether the real zeros of a factor can be found, and something holds at all of them.</summary>
    /// <param name="factor">A polynomial in the parameters.</param>
    /// <param name="holdsWith">Whether it holds when a parameter has a value.</param>
    private static bool HoldsAtZeros(Formula factor, Func<Symbol, Formula, bool> holdsWith)
    {
        var unknowns = factor.Symbols.Where(symbol => symbol.HasParameter).ToList();
        if (unknowns.Any(symbol => symbol.Kind != SymbolKind.Parameter))
        {
            return false;
        }

        if (Solve(factor) is { } solved)
        {
            var (parameter, value, divisor) = solved;

            // That value is not defined where the divisor vanishes, so those zeros are cases too.
            return holdsWith(parameter, value) && Vanishing([divisor]).All(part => HoldsAtZeros(part, holdsWith));
        }

        if (unknowns is not [var only])
        {
            return false;
        }

        return FormulaRoots.Of(factor, only).All(root => root is not null && (!root.IsReal || holdsWith(only, root)));
    }
}
