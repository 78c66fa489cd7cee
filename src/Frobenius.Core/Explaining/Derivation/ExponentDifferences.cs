using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>
/// Says what becomes of the basis where a difference of exponents, which depends on the parameters, is negative, zero,
/// an integer or imaginary.
/// </summary>
internal sealed class ExponentDifferences(DerivationContext context)
{
    private readonly SymbolicBasis basis = context.Basis;
    private readonly FormulaPrinter printer = context.Printer;
    private readonly ConditionPrinter conditions = new(context.Printer);

    private string First => context.InlineName(0);

    private string Second => context.InlineName(1);

    /// <summary>Where the solutions are as given, or null if no difference depends on the parameters.</summary>
    public string? Validity()
    {
        if (Differences() is not [var difference, ..])
        {
            return null;
        }

        if (basis.Form.Order > 2)
        {
            return "The solutions are as given where the real parts of the exponents are in this order, "
                + "and no difference of exponents that depends on the parameters is an integer.";
        }

        if (ComplexPair.LeadingMu(basis) is { } mu)
        {
            return $"The solutions are as given where {context.Inline(printer.Formula(mu) + " > 0")}.";
        }

        string notNegative = context.Inline($"{printer.Formula(difference)} {context.Notation.AtLeast} 0");
        return $"{First} is as given where {notNegative}, and {Second} where that is also not an integer.";
    }

    /// <summary>A sentence for each kind of value where they are not.</summary>
    public List<string> SpecialCases()
    {
        var differences = Differences();
        if (differences.Count == 0)
        {
            return [];
        }

        return basis.Form.Order > 2 ? CasesOfHigherOrder(differences) : CasesOfSecondOrder(differences[0]);
    }

    private static bool IsSquareRootThatMayBeImaginary(Symbol symbol) =>
        symbol is { RootIndex: 2, HasParameter: true } && Signs.Of(symbol.Argument!) <= 0;

    /// <summary>A square root counts as positive.</summary>
    private static bool MayBeNegative(Formula formula)
    {
        var withoutRoots = formula.Part(factor => factor.Base.AsSymbol is not { RootIndex: 2 });
        return Signs.Of(withoutRoots) <= 0;
    }

    /// <summary>The differences that depend on the parameters.</summary>
    private List<Formula> Differences()
    {
        var exponents = basis.Solutions.Select(solution => solution.Exponent).ToList();
        var differences = exponents.SelectMany((one, i) => exponents.Skip(i + 1).Select(later => one - later));
        return ParameterConditions.Distinct(differences.Where(difference => difference.HasParameter));
    }

    private List<string> CasesOfHigherOrder(List<Formula> differences)
    {
        string condition = "two exponents are an integer apart";
        bool haveFormulas = differences.All(one => one.Symbols.All(symbol => symbol.Kind != SymbolKind.Unknown));
        if (haveFormulas)
        {
            condition = English.List(differences.Select(printer.Inline), "or") + " is an integer";
        }

        return
        [
            $"Where {condition}, logarithms may appear.",
            "The solutions are numbered by the descending real parts of their exponents, "
                + "so their order depends on the values. A complex pair gives its real and imaginary parts.",
        ];
    }

    private List<string> CasesOfSecondOrder(Formula difference)
    {
        var sentences = new List<string>();
        var roots = difference.Symbols.Where(IsSquareRootThatMayBeImaginary).ToList();
        var mu = ComplexPair.LeadingMu(basis);
        if (MayBeNegative(mu ?? difference))
        {
            string change = mu is null ? $"{First} and {Second} change places" : $"{Second} changes its sign";
            sentences.Add($"Where {conditions.Negative(mu ?? difference)}, {change}.");
        }

        var vanishing = ParameterConditions.Vanishing([difference]);
        if (vanishing.Count > 0)
        {
            string equal = conditions.AnyZero(vanishing);
            sentences.Add($"Where {equal}, the exponents are equal and {Second} has a logarithm.");
        }

        if (mu is not null)
        {
            return sentences;
        }

        sentences.Add($"Where {printer.Inline(difference)} is an integer other than 0, {AtIntegerDifference()}.");
        if (roots is [var root] && !IndicialPolynomialHas(root))
        {
            sentences.Add(
                $"Where {conditions.Negative(root.Argument!)}, the exponents are complex, "
                    + $"and {First} and {Second} are the real and imaginary parts of one series."
            );
        }

        return sentences;
    }

    private bool IndicialPolynomialHas(Symbol symbol) => basis.Form[0].In(printer.Table.R).Any(c => c.Has(symbol));

    /// <summary>With two terms, the recurrence meets its zero divisor only at a multiple of its step.</summary>
    private string AtIntegerDifference()
    {
        const string Smaller = "the solution for the smaller exponent";
        if (basis.Step is not { } step)
        {
            return basis.Form.Depth == 0 ? "there is no logarithm" : $"{Smaller} may have a logarithm";
        }

        string when = step switch
        {
            1 => "",
            2 => " exactly when it is even",
            _ => $" exactly when it is a multiple of {printer.Number(step)}",
        };
        var lastWeight = basis.Form[step];
        bool mayTerminate = lastWeight.HasVariable || !Signs.IsNeverZero(lastWeight);
        string exception = mayTerminate ? ", unless its series ends before it reaches the larger exponent" : "";
        return $"{Smaller} has a logarithm{when}{exception}";
    }
}
