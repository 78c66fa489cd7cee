using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>The variable of a series in print: x, or x − 1, or at infinity and at an irrational point a letter of its own.</summary>
internal sealed class LocalVariable
{
    private readonly FormulaPrinter printer;

    public LocalVariable(FormulaPrinter printer, Formula? centre)
    {
        var table = printer.Table;
        bool isNamed = centre?.AsNumber is not { IsRational: true };
        var meaning = centre is null ? 1 / (Formula)table.X : table.X - centre;
        (this.printer, Formula) = (printer, isNamed ? table.T : meaning);
        (Operand, Bare) = (printer.Operand(Formula), printer.Formula(Formula));
        Substitution = isNamed ? $"{Bare} = {printer.Formula(meaning)}" : null;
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

    public string[] Logs(int power) =>
        power == 0 ? [] : [printer.Notation.LogOf(Absolute, power == 1 ? null : printer.Number(power))];

    /// <summary>coefficient · t^exponent · factors, with a negative power in the denominator. A root is for t > 0.</summary>
    public Summand Multiple(Formula coefficient, Formula exponent, params string[] factors)
    {
        int sign = exponent.AsNumber is { IsReal: true, Sign: < 0 } ? -1 : 1;
        string[] power = (exponent * sign).IsEqualTo(new Fraction(1, 2))
            ? [printer.Notation.Call("sqrt", Bare)]
            : Powers(exponent * sign);
        return sign > 0
            ? printer.Product(coefficient, [.. power, .. factors])
            : printer.Product(coefficient, factors, power);
    }
}
