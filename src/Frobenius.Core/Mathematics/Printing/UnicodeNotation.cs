namespace Frobenius.Core.Mathematics.Printing;

/// <summary>Formulas in plain text with the signs, superscripts and subscripts that Unicode has.</summary>
internal sealed class UnicodeNotation : Notation
{
    private const string SuperscriptDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public override string Minus => "−";

    public override string Ellipsis => "…";

    public override string Infinity => "∞";

    public override string NotEqual => "≠";

    public override string AtLeast => "≥";

    protected override string Times => "·";

    public override string Power(string operand, string exponent)
    {
        bool isInteger = exponent.All(c => IsAsciiDigit(c) || c == '−');
        return isInteger ? operand + string.Concat(exponent.Select(Raised)) : base.Power(operand, exponent);
    }

    public override string Indexed(string name, string index) => name + string.Concat(index.Select(Lowered));

    public override string Subscript(string operand, string index) =>
        index.All(IsAsciiDigit) ? Indexed(operand, index) : base.Subscript(operand, index);

    public override string Series(string term, string range) => "Σ " + term;

    protected override string Primes(int order) =>
        order switch
        {
            2 => "″",
            3 => "‴",
            _ => new('′', order),
        };

    private static bool IsAsciiDigit(char c) => c is >= '0' and <= '9';

    private static char Raised(char c) => c == '−' ? '⁻' : SuperscriptDigits[c - '0'];

    private static char Lowered(char digit) => (char)('₀' + digit - '0');
}
