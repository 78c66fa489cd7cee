using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>
/// The variable u of an <see cref="Approach"/> in print: x, −x, x − 1, 1 − x, or a letter of its own.
/// </summary>
internal sealed class ApproachVariable
{
    private readonly FormulaPrinter printer;
    private readonly int side;
    private readonly string operand;

    /// <summary>side · u, in which whole powers are written, so that there is no exp(−(−x)).</summary>
    private readonly string signedOperand;

    private ApproachVariable(FormulaPrinter printer, Formula signed, int side)
    {
        this.printer = printer;
        this.side = side;
        Bare = printer.Formula(signed * side);
        operand = printer.Operand(signed * side);
        signedOperand = printer.Operand(signed);
    }

    /// <summary>Without brackets.</summary>
    public string Bare { get; }

    /// <summary>In terms of x.</summary>
    public static ApproachVariable InX(FormulaPrinter printer, Approach approach) =>
        new(printer, printer.Table.X - (approach.Centre ?? 0), approach.Side);

    /// <summary>As one letter: x where u is x, and otherwise t.</summary>
    public static ApproachVariable AsLetter(FormulaPrinter printer, Approach approach)
    {
        bool isX = approach is { Side: > 0, Centre: null or { IsZero: true } };
        return new(printer, isX ? printer.Table.X : printer.Table.T, side: 1);
    }

    /// <summary>u^exponent as factors of a product: none for the exponent 0.</summary>
    public string[] Powers(Formula exponent) => printer.Powers(operand, exponent);

    /// <summary>A power of ln u as factors of a product: none for the power 0.</summary>
    public string[] Logs(int power) => printer.Powers(printer.Notation.Call("ln", Bare), power);

    /// <summary>A term times some factors, with a negative power in the denominator.</summary>
    public Summand Term(PowerTerm term, params string[] factors)
    {
        var (coefficient, power) = term;
        var size = power * power.Sign;
        string[] powers = power.IsInteger ? printer.Powers(signedOperand, size) : Root(size);
        var signed = power.IsInteger && !power.Numerator.IsEven ? coefficient * side : coefficient;
        return power.Sign < 0
            ? printer.Product(signed, factors, powers)
            : printer.Product(signed, [.. powers, .. factors]);
    }

    /// <summary>The sum of some terms.</summary>
    public string Sum(IEnumerable<PowerTerm> terms) => printer.Sum(terms.Select(term => Term(term)));

    /// <summary>exp of a sum as factors of a product: none if it has no terms.</summary>
    public string[] Exponential(IReadOnlyList<PowerTerm> terms) =>
        terms.Count == 0 ? [] : [printer.Notation.Call("exp", printer.Notation.Unbracketed(Sum(terms)))];

    private string[] Root(Fraction power) =>
        (2 * power - 1).IsZero ? [printer.Notation.Call("sqrt", Bare)] : Powers(power);
}
