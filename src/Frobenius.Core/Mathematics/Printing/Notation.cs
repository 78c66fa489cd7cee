using System.Globalization;

namespace Frobenius.Core.Mathematics.Printing;

/// <summary>How formulas are spelled. The plain notation is the one that equations are typed in.</summary>
internal class Notation
{
    public static Notation Plain { get; } = new();

    public static Notation Unicode { get; } = new UnicodeNotation();

    public static Notation Latex { get; } = new LatexNotation();

    public virtual string Minus => "-";

    public virtual string Ellipsis => "...";

    public virtual string Infinity => "infinity";

    public virtual string NotEqual => "!=";

    public virtual string AtLeast => ">=";

    /// <summary>Stands before a factor that starts with a digit, and after a zero.</summary>
    protected virtual string Times => "*";

    /// <summary>A formula as part of a sentence.</summary>
    public virtual string Inline(string formula) => formula;

    public virtual string Symbol(string name) => name;

    public virtual string Decimal(string digits) => digits.Replace("-", Minus);

    public virtual string Bracket(string inside) => $"({inside})";

    /// <summary>Brackets within which a line may be broken.</summary>
    public virtual string LongBracket(string inside) => Bracket(inside);

    public virtual string Absolute(string inside) => $"|{inside}|";

    public virtual string Call(string function, string argument) => function + Bracket(argument);

    public virtual string LogOf(string absolute, string? power) =>
        (power is null ? "ln" : Power("ln", power)) + absolute;

    public virtual string Power(string operand, string exponent) => operand + "^" + Script(exponent);

    /// <summary>A name with a whole number, such as y1.</summary>
    public virtual string Indexed(string name, string index) => name + index;

    public virtual string Subscript(string operand, string index) => operand + "_" + Script(index);

    public virtual string Hypergeometric(int upper, int lower) =>
        Indexed(Indexed("", Digits(upper)) + "F", Digits(lower));

    /// <summary>The sum of a term over a range such as k ≥ 0.</summary>
    public virtual string Series(string term, string range) => $"sum({term}, {range})";

    public virtual string Integral(string integrand, string variable) => $"integral({integrand}, {variable})";

    /// <summary>A quotient of two products. A sum among the factors has its brackets already.</summary>
    public virtual string Quotient(IReadOnlyList<string> top, IReadOnlyList<string> bottom) =>
        Product(top) + (bottom.Count == 0 ? "" : "/" + (bottom.Count == 1 ? bottom[0] : Bracket(Product(bottom))));

    public string Derivative(string unknown, int order) =>
        order <= 4 ? unknown + Primes(order) : Power(unknown, $"({Digits(order)})");

    /// <summary>A whole number stands right before a one-letter symbol, as in 3x, and so do two brackets. Other factors are set apart.</summary>
    public string Product(IReadOnlyList<string> factors)
    {
        static bool IsSimple(string factor) =>
            char.IsLetter(factor[0])
            && factor[0] is not ('e' or 'E')
            && (factor.Length == 1 || !char.IsLetter(factor[1]));
        string Between(string left, string right) =>
            char.IsDigit(right[0]) || left == "0" ? Times
            : (left.All(char.IsDigit) && IsSimple(right))
            || (left is ['(', .., ')'] && Unbracketed(left) != left && right[0] == '(')
                ? ""
            : " ";
        return factors.Count == 0
            ? "1"
            : string.Concat(factors.Select((factor, i) => i == 0 ? factor : Between(factors[i - 1], factor) + factor));
    }

    /// <summary>A formula without the one pair of brackets that encloses all of it.</summary>
    public string Unbracketed(string formula)
    {
        string[] ends = Bracket(" ").Split(' ');
        if (
            !formula.StartsWith(ends[0], StringComparison.Ordinal)
            || !formula.EndsWith(ends[1], StringComparison.Ordinal)
        )
        {
            return formula;
        }

        string inside = formula.Substring(ends[0].Length, formula.Length - ends[0].Length - ends[1].Length);
        int depth = 0;
        return inside.All(c =>
            (
                depth +=
                    c == '(' ? 1
                    : c == ')' ? -1
                    : 0
            ) >= 0
        )
            ? inside
            : formula;
    }

    protected static string Digits(int whole) => whole.ToString(CultureInfo.InvariantCulture);

    protected virtual string Primes(int order) => new('\'', order);

    private string Script(string text) =>
        text.All(char.IsDigit) || text.All(char.IsLetter) || Unbracketed(text) != text ? text : Bracket(text);

    private sealed class UnicodeNotation : Notation
    {
        public override string Minus => "−";

        public override string Ellipsis => "…";

        public override string Infinity => "∞";

        public override string NotEqual => "≠";

        public override string AtLeast => "≥";

        protected override string Times => "·";

        public override string Power(string operand, string exponent) =>
            exponent.All(c => c is (>= '0' and <= '9') or '−')
                ? operand + string.Concat(exponent.Select(c => c == '−' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']))
                : base.Power(operand, exponent);

        public override string Indexed(string name, string index) =>
            name + string.Concat(index.Select(c => (char)('₀' + c - '0')));

        public override string Subscript(string operand, string index) =>
            index.All(c => c is >= '0' and <= '9') ? Indexed(operand, index) : base.Subscript(operand, index);

        public override string Series(string term, string range) => "Σ " + term;

        protected override string Primes(int order) =>
            order is >= 1 and <= 3 ? "′″‴"[order - 1].ToString() : new('′', order);
    }
}
