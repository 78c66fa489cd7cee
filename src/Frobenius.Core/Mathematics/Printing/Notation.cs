using System.Globalization;
using System.Text;

namespace Frobenius.Core.Mathematics.Printing;

/// <summary>How formulas are spelled. The plain notation is the one that equations are typed in.</summary>
internal class Notation
{
    /// <summary>A higher derivative has its order in brackets.</summary>
    private const int MostPrimes = 4;

    public static Notation Plain { get; } = new();

    public static Notation Unicode { get; } = new UnicodeNotation();

    public static Notation Latex { get; } = new LatexNotation();

    public virtual string Minus => "-";

    public virtual string Ellipsis => "...";

    public virtual string Infinity => "infinity";

    public virtual string NotEqual => "!=";

    public virtual string AtLeast => ">=";

    public virtual string AsymptoticTo => "~";

    public virtual string TendsTo => "->";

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

    public virtual string LogOf(string absolute, string? power)
    {
        string function = power is null ? "ln" : Power("ln", power);
        return function + absolute;
    }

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
        bottom.Count switch
        {
            0 => Product(top),
            1 => Product(top) + "/" + bottom[0],
            _ => Product(top) + "/" + Bracket(Product(bottom)),
        };

    public string Derivative(string unknown, int order) =>
        order <= MostPrimes ? unknown + Primes(order) : Power(unknown, $"({Digits(order)})");

    public string Product(IReadOnlyList<string> factors)
    {
        if (factors.Count == 0)
        {
            return "1";
        }

        var product = new StringBuilder(factors[0]);
        for (int i = 1; i < factors.Count; i++)
        {
            product.Append(Separator(factors[i - 1], factors[i])).Append(factors[i]);
        }

        return product.ToString();
    }

    /// <summary>A formula without the one pair of brackets that encloses all of it.</summary>
    public string Unbracketed(string formula)
    {
        string[] brackets = Bracket(" ").Split(' ');
        string open = brackets[0];
        string close = brackets[1];
        if (!formula.StartsWith(open, StringComparison.Ordinal) || !formula.EndsWith(close, StringComparison.Ordinal))
        {
            return formula;
        }

        string inside = formula.Substring(open.Length, formula.Length - open.Length - close.Length);
        return ClosesOuterBracket(inside) ? formula : inside;
    }

    protected static string Digits(int whole) => whole.ToString(CultureInfo.InvariantCulture);

    protected virtual string Primes(int order) => new('\'', order);

    /// <summary>Whether a text closes a bracket that it did not open, as the inside of (a)(b) does.</summary>
    private static bool ClosesOuterBracket(string text)
    {
        int depth = 0;
        foreach (char c in text)
        {
            if (c == '(')
            {
                depth++;
            }
            else if (c == ')')
            {
                depth--;
            }

            if (depth < 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The letter e does not count, since after a number it would read as an exponent.</summary>
    private static bool StartsWithOneLetterSymbol(string factor)
    {
        bool startsWithWord = factor.Length > 1 && char.IsLetter(factor[1]);
        return char.IsLetter(factor[0]) && factor[0] is not ('e' or 'E') && !startsWithWord;
    }

    /// <summary>
    /// A whole number stands right before a one-letter symbol, as in 3x, and so do two brackets. Other factors are set
    /// apart.
    /// </summary>
    private string Separator(string left, string right)
    {
        if (char.IsDigit(right[0]) || left == "0")
        {
            return Times;
        }

        bool isNumberAndSymbol = left.All(char.IsDigit) && StartsWithOneLetterSymbol(right);
        bool areBrackets = left is ['(', .., ')'] && IsBracketed(left) && right[0] == '(';
        return isNumberAndSymbol || areBrackets ? "" : " ";
    }

    private bool IsBracketed(string formula) => Unbracketed(formula) != formula;

    /// <summary>An exponent or an index, in brackets unless it is plain where it ends.</summary>
    private string Script(string text) =>
        text.All(char.IsDigit) || text.All(char.IsLetter) || IsBracketed(text) ? text : Bracket(text);
}
