namespace Frobenius.Core.Printing;

/// <summary>How formulas are spelled. The plain notation is the one that equations are typed in.</summary>
internal class Notation
{
    public static Notation Plain { get; } = new();

    public static Notation Unicode { get; } = new UnicodeNotation();

    public static Notation Latex { get; } = new LatexNotation();

    public virtual string Minus => "-";

    public virtual string Ellipsis => "...";

    public virtual string Infinity => "infinity";

    public virtual string Symbol(string name) => name;

    public virtual string Decimal(string digits) => digits.Replace("-", Minus);

    public virtual string Bracket(string inside) => $"({inside})";

    public virtual string Call(string function, string argument) => function + Bracket(argument);

    public virtual string LogOf(string absolute, string? power) => (power is null ? "ln" : Power("ln", power)) + absolute;

    public virtual string Power(string operand, string exponent) => operand + "^" + (exponent.Length == 1 || exponent.All(char.IsDigit) ? exponent : Bracket(exponent));

    public virtual string Indexed(string name, string index) => name + index;

    public virtual string Primes(int order) => new('\'', order);

    /// <summary>A quotient of two products. A sum among the factors has its brackets already.</summary>
    public virtual string Quotient(IReadOnlyList<string> top, IReadOnlyList<string> bottom) =>
        Product(top) + (bottom.Count == 0 ? "" : "/" + (bottom.Count == 1 ? bottom[0] : Bracket(Product(bottom))));

    /// <summary>A whole number stands right before a one-letter symbol, as in 3x. Other factors are set apart.</summary>
    public static string Product(IReadOnlyList<string> factors)
    {
        bool IsSimple(string factor) => char.IsLetter(factor[0]) && factor[0] is not ('e' or 'E') && (factor.Length == 1 || !char.IsLetter(factor[1]));
        return factors.Count == 0 ? "1" : string.Concat(factors.Select((factor, i) => i == 0 || (factors[i - 1].All(char.IsDigit) && IsSimple(factor)) ? factor : " " + factor));
    }

    private sealed class UnicodeNotation : Notation
    {
        public override string Minus => "−";

        public override string Ellipsis => "…";

        public override string Infinity => "∞";

        public override string Power(string operand, string exponent) =>
            exponent.All(c => c is (>= '0' and <= '9') or '−') ? operand + string.Concat(exponent.Select(c => c == '−' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0'])) : base.Power(operand, exponent);

        public override string Indexed(string name, string index) => name + string.Concat(index.Select(c => (char)('₀' + c - '0')));

        public override string Primes(int order) => order is >= 1 and <= 3 ? "′″‴"[order - 1].ToString() : new('′', order);
    }

    private sealed class LatexNotation : Notation
    {
        public override string Ellipsis => @"\cdots";

        public override string Infinity => @"\infty";

        public override string Symbol(string name) =>
            name.Length == 1 ? name
            : Parsing.Greek.IsName(name) && name != "omicron" && name.All(char.IsLower) ? "\\" + name
            : $@"\mathit{{{name.Replace("_", @"\_")}}}";

        public override string Decimal(string digits) => digits.Split('e') is [var mantissa, var power] ? $@"{mantissa} \cdot 10^{{{power}}}" : digits;

        public override string Bracket(string inside) => $@"\left({inside}\right)";

        public override string Call(string function, string argument) => function == "sqrt" ? $@"\sqrt{{{argument}}}" : $@"\operatorname{{{function}}}{Bracket(argument)}";

        public override string LogOf(string absolute, string? power) => "\\" + base.LogOf(absolute, power);

        public override string Power(string operand, string exponent) => $"{operand}^{{{exponent}}}";

        public override string Indexed(string name, string index) => $"{name}_{{{index}}}";

        public override string Quotient(IReadOnlyList<string> top, IReadOnlyList<string> bottom) =>
            bottom.Count == 0 ? Product(top) : $@"\frac{{{Product(top)}}}{{{Product(bottom)}}}";
    }
}
