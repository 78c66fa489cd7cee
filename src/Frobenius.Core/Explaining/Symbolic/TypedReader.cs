using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// Reads an equation for print. Each function and each power that is not whole stays one symbol, as it was typed, so
/// cot(x) is no quotient. The algebra knows no relations between such symbols, so nothing is derived from the result.
/// </summary>
internal sealed class TypedReader(EquationSyntax syntax, SymbolTable table, IReadOnlyList<Formula> parameters)
    : SymbolicReader(syntax, table, parameters)
{
    /// <summary>What each term of a statement adds to the right side. Their sum would have one denominator.</summary>
    public List<Formula> TermsOfRightSide(Statement statement)
    {
        IEnumerable<Formula> Terms(Syntax node, int sign) =>
            node is SumSyntax sum
                ? sum.Terms.SelectMany(one => Terms(one.Term, one.Subtracted ? -sign : sign))
                : [sign * Read(node)[0]];

        var onRight = statement.Right is null ? [] : Terms(statement.Right, 1);
        return [.. onRight.Concat(Terms(statement.Left, -1)).Where(term => !term.IsZero)];
    }

    protected override Formula Call(string function, Formula argument)
    {
        var reduced = base.Call(function, argument);
        bool isOwnSymbol =
            reduced.AsSymbol is { Kind: SymbolKind.Function or SymbolKind.Gamma } symbol
            && symbol.Argument!.IsEqualTo(argument);
        if (isOwnSymbol || !HasFunctions(reduced))
        {
            return reduced;
        }

        return Table.Applied(SymbolKind.Call, Primitive.Identity, argument, name: function);
    }

    protected override Formula Power(Formula operand, Formula exponent)
    {
        var reduced = base.Power(operand, exponent);
        bool isPowerOfE = operand.AsSymbol is { Function: Primitive.Exp, Argument.AsInteger: 1 };
        if (exponent.AsInteger is not null || isPowerOfE || !HasFunctions(reduced))
        {
            return reduced;
        }

        return Table.Applied(SymbolKind.Power, Primitive.Identity, operand, exponent);
    }

    private static bool HasFunctions(Formula formula) => formula.Symbols.Any(symbol => symbol.Argument is not null);
}
