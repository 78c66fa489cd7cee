using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>
/// The variable t of a series in print: x, or x − 1, or at infinity and at an irrational point a letter of its own.
/// </summary>
internal sealed class LocalVariable
{
    private readonly FormulaPrinter printer;

    public LocalVariable(FormulaPrinter printer, Formula? centre)
    {
        this.printer = printer;
        Formula x = printer.Table.X;
        var inTermsOfX = centre is null ? 1 / x : x - centre;
        bool hasOwnLetter = centre?.AsNumber is not { IsRational: true };

        Formula = hasOwnLetter ? printer.Table.T : inTermsOfX;
        Operand = printer.Operand(Formula);
        Bare = printer.Formula(Formula);
        Substitution = hasOwnLetter ? $"{Bare} = {printer.Formula(inTermsOfX)}" : null;
    }

    public Formula Formula { get; }

    /// <summary>Without brackets.</summary>
    public string Bare { get; }

    /// <summary>With the brackets that a factor needs.</summary>
    public string Operand { get; }

    public string Absolute => printer.Notation.Absolute(Bare);

    /// <summary>What the letter stands for, if there is one.</summary>
    public string? Substitution { get; }

    public string[] Powers(Formula exponent) => printer.Powers(Operand, exponent);

    /// <summary>tʳ for an integer r, and |t|ʳ for any other.</summary>
    public string[] Leading(Formula exponent) =>
        printer.Powers(exponent.AsInteger is null ? Absolute : Operand, exponent);

    /// <summary>A power of ln|t| as factors of a product: none for the power 0.</summary>
    public string[] Logs(int power)
    {
        if (power == 0)
        {
            return [];
        }

        string? exponent = power == 1 ? null : printer.Number(power);
        return [printer.Notation.LogOf(Absolute, exponent)];
    }

    /// <summary>
    /// coefficient · t^exponent · factors, with a negative power in the denominator. A root is for t > 0.
    /// </summary>
    public Summand Multiple(Formula coefficient, Formula exponent, params string[] factors)
    {
        if (exponent.AsNumber is { IsReal: true, Sign: < 0 })
        {
            return printer.Product(coefficient, factors, PowersOrRoot(-exponent));
        }

        return printer.Product(coefficient, [.. PowersOrRoot(exponent), .. factors]);
    }

    private string[] PowersOrRoot(Formula exponent) =>
        exponent.IsEqualTo(new Fraction(1, 2)) ? [printer.Notation.Call("sqrt", Bare)] : Powers(exponent);
}
