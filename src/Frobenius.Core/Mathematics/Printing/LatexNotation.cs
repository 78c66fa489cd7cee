namespace Frobenius.Core.Mathematics.Printing;

/// <summary>Formulas for LaTeX with the package amsmath.</summary>
internal sealed class LatexNotation : Notation
{
    /// <summary>Marks the formulas within a sentence.</summary>
    public const char Dollar = '$';

    public override string Ellipsis => @"\cdots";

    public override string Infinity => @"\infty";

    public override string NotEqual => @"\ne";

    public override string AtLeast => @"\ge";

    public override string AsymptoticTo => @"\sim";

    public override string TendsTo => @"\to";

    protected override string Times => @" \cdot ";

    /// <summary>A sentence with formulas in it, for use in math mode.</summary>
    public static string InMathMode(string sentence)
    {
        // Words and formulas alternate, and the words come first.
        string[] parts = sentence.Split(Dollar);
        for (int i = 0; i < parts.Length; i += 2)
        {
            if (parts[i].Length > 0)
            {
                parts[i] = $@"\text{{{parts[i]}}}";
            }
        }

        return string.Concat(parts);
    }

    public override string Inline(string formula) => $"{Dollar}{formula}{Dollar}";

    public override string Symbol(string name)
    {
        if (Greek.WithSubscript(name) is var (letter, subscript))
        {
            string stem = LatexLetters.Of(letter);
            return subscript.Length == 0
                ? stem
                : Subscript(stem, subscript.All(IsDigit) ? subscript : Symbol(subscript));
        }

        return name switch
        {
            [var only] => LatexLetters.Of(only),
            "euler_gamma" => @"\gamma_{\mathrm{E}}",
            "hbar" or "varpi" => "\\" + name,
            _ => $@"\mathit{{{string.Concat(name.Select(InWord))}}}",
        };
    }

    public override string Decimal(string digits) =>
        digits.Split('e') is [var mantissa, var power] ? $@"{mantissa} \cdot 10^{{{power}}}" : digits;

    public override string Bracket(string inside) => $@"\left({inside}\right)";

    public override string LongBracket(string inside) => $@"\Bigl({inside}\Bigr)";

    public override string Call(string function, string argument) =>
        function switch
        {
            "sqrt" => $@"\sqrt{{{argument}}}",
            "gamma" => @"\Gamma" + Bracket(argument),
            _ => $@"\operatorname{{{function}}}{Bracket(argument)}",
        };

    public override string LogOf(string absolute, string? power) => "\\" + base.LogOf(absolute, power);

    public override string Power(string operand, string exponent) => $"{operand}^{{{exponent}}}";

    public override string Indexed(string name, string index) => Subscript(name, index);

    /// <summary>TeX refuses a second subscript, unless the first is inside a group.</summary>
    public override string Subscript(string operand, string index)
    {
        bool mayEndInSubscript = operand is [.., '}'] && operand.Contains("_{");
        return mayEndInSubscript ? $"{{{operand}}}_{{{index}}}" : $"{operand}_{{{index}}}";
    }

    public override string Hypergeometric(int upper, int lower) => "{}" + base.Hypergeometric(upper, lower);

    public override string Series(string term, string range) => $@"\sum_{{{range}}} {term}";

    public override string Integral(string integrand, string variable) => $@"\int {integrand} \, d{variable}";

    public override string Quotient(IReadOnlyList<string> top, IReadOnlyList<string> bottom)
    {
        if (bottom.Count == 0)
        {
            return Product(top);
        }

        string numerator = Unbracketed(Product(top));
        string denominator = Unbracketed(Product(bottom));
        return $@"\frac{{{numerator}}}{{{denominator}}}";
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    /// <summary>A command is set in a group, or it would run into the letter after it.</summary>
    private static string InWord(char character)
    {
        string letter = LatexLetters.Of(character);
        return letter is ['\\', .., not ('}' or '_')] ? $"{{{letter}}}" : letter;
    }
}
