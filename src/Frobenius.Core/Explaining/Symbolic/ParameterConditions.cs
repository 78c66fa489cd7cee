namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Reasons about the values of the parameters for which formulas vanish.</summary>
internal static class ParameterConditions
{
    /// <summary>The distinct factors of some numerators that may be zero for real values of the parameters.</summary>
    public static List<Formula> Vanishing(IEnumerable<Formula> formulas) =>
        Distinct(
            from formula in formulas
            from factor in formula.Factored().Factors
            where factor.Power > 0 && !Signs.IsNeverZero(factor.Base)
            from part in factor.Base.AsSymbol is { RootIndex: > 0 } root
                ? Vanishing([root.Argument!])
                : [Formula.Of(factor.Base)]
            select part
        );

    /// <summary>Each formula once.</summary>
    public static List<Formula> Distinct(IEnumerable<Formula> formulas) =>
        formulas.Aggregate(new List<Formula>(), (kept, next) => kept.Any(next.IsEqualTo) ? kept : [.. kept, next]);

    /// <summary>
    /// Solves polynomial = 0 for a parameter that occurs to the first power only. One with a number for its coefficient comes
    /// first.
    /// </summary>
    public static (Symbol Parameter, Formula Value, Formula Divisor)? Solve(Formula polynomial) =>
        (
            from symbol in polynomial.Symbols
            where
                symbol.Kind == SymbolKind.Parameter
                && !polynomial.Symbols.Any(other => other != symbol && other.Closure.Contains(symbol))
            let c = polynomial.In(symbol)
            where c.Length == 2
            orderby c[1].Size
            select ((Symbol, Formula, Formula)?)(symbol, -c[0] / c[1], c[1])
        ).FirstOrDefault();

    /// <summary>
    /// Whether a test is passed whatever the values are. The test is of general values, and notes in the table what it takes to be
    /// other than zero. Each such exception is then tested as a case of its own. Where that cannot be done the answer is no.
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
        bool HoldsAtZerosOf(Formula factor) =>
            factor.Symbols.All(symbol => symbol.Kind == SymbolKind.Parameter || !symbol.HasParameter)
            && (
                Solve(factor) is var (parameter, value, divisor)
                    ? HoldsWith(parameter, value) && Vanishing([divisor]).All(HoldsAtZerosOf)
                    : factor.Symbols.Where(symbol => symbol.HasParameter).ToList() is [var only]
                        && FormulaRoots
                            .Of(factor, only)
                            .All(root => root is not null && (!root.IsReal || HoldsWith(only, root)))
            );

        table.Assumptions.Clear();
        return test(parameters)
            && !table.Assumptions.Contains(null)
            && Vanishing([.. table.Assumptions.OfType<Formula>()]).All(HoldsAtZerosOf);
    }
}
