using System.Globalization;
using System.Numerics;
using System.Text;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Printing;

/// <summary>Prints numbers, and sums of multiples of other things.</summary>
/// <param name="notation">The notation.</param>
/// <param name="digits">The digits of an approximate number.</param>
/// <param name="longest">The bits beyond which an exact number is shown as an approximation too.</param>
internal class NumberPrinter(Notation notation, int digits, int longest)
{
    /// <summary>log₂ 10, rounded up.</summary>
    private const int BitsPerDigit = 4;

    public Notation Notation { get; } = notation;

    /// <summary>Stands for the terms that are left out.</summary>
    public Summand More => new(false, Notation.Ellipsis);

    public string Number(Number number) => Sum(Parts(number));

    public string Sum(IEnumerable<Summand> terms)
    {
        var sum = new StringBuilder();
        bool isFirst = true;
        foreach (var term in terms)
        {
            if (!isFirst)
            {
                sum.Append(term.Negative ? $" {Notation.Minus} " : " + ");
            }
            else if (term.Negative)
            {
                sum.Append(Notation.Minus);
            }

            sum.Append(term.Text);
            isFirst = false;
        }

        return isFirst ? "0" : sum.ToString();
    }

    /// <summary>A sum as one factor of a product.</summary>
    public string Factor(IReadOnlyList<Summand> terms) =>
        terms is [{ Negative: false } only] && !only.Text.Contains('/') ? only.Text : Notation.Bracket(Sum(terms));

    /// <summary>
    /// coefficient · top / bottom, with the numerator and denominator of the coefficient in their places.
    /// </summary>
    public Summand Multiple(Number coefficient, IEnumerable<string> top, IEnumerable<string>? bottom = null)
    {
        bottom ??= [];
        if (coefficient.IsRational && coefficient.Bits <= longest)
        {
            var fraction = coefficient.RationalPart;
            string[] numerator = [.. AsFactors(BigInteger.Abs(fraction.Numerator)), .. top];
            string[] denominator = [.. AsFactors(fraction.Denominator), .. bottom];
            return new(fraction.Sign < 0, Notation.Quotient(numerator, denominator));
        }

        // The sign of a single part moves to the front. A sum of two keeps its signs inside its brackets.
        var parts = Parts(coefficient);
        bool negative = parts is [{ Negative: true }];
        if (negative)
        {
            parts[0] = parts[0] with { Negative = false };
        }

        string size = Factor(parts);
        var factors = size == "1" ? top : top.Prepend(size);
        return new(negative, Notation.Quotient([.. factors], [.. bottom]));
    }

    /// <summary>
    /// The rational and the irrational part of an exact number, or the real and imaginary part of another.
    /// </summary>
    public List<Summand> Parts(Number number)
    {
        if (!number.IsExact)
        {
            return DecimalParts(number.Estimate);
        }

        return number.Bits > longest ? DecimalParts(number.Approximate(BitsPerDigit * digits)) : ExactParts(number);
    }

    /// <summary>A whole number as the factors of a product: none for 1.</summary>
    private static string[] AsFactors(BigInteger whole) =>
        whole.IsOne ? [] : [whole.ToString(CultureInfo.InvariantCulture)];

    private List<Summand> ExactParts(Number number)
    {
        var parts = new List<Summand>();
        if (!number.RationalPart.IsZero)
        {
            parts.Add(Multiple(number.RationalPart, []));
        }

        var (factor, radicand) = number.SurdPart;
        if (!factor.IsZero)
        {
            parts.Add(Multiple(factor, SquareRootFactors(radicand)));
        }

        return parts;
    }

    /// <summary>√d as the factors of a product, such as i and sqrt(3).</summary>
    private List<string> SquareRootFactors(BigInteger radicand)
    {
        var factors = new List<string>();
        if (radicand.Sign < 0)
        {
            factors.Add("i");
        }

        var size = BigInteger.Abs(radicand);
        if (!size.IsOne)
        {
            factors.Add(Notation.Call("sqrt", size.ToString(CultureInfo.InvariantCulture)));
        }

        return factors;
    }

    private List<Summand> DecimalParts(BigComplex value)
    {
        var parts = new List<Summand>();
        if (!value.Re.IsZero)
        {
            parts.Add(Decimal(value.Re, suffix: ""));
        }

        if (!value.Im.IsZero)
        {
            parts.Add(Decimal(value.Im, suffix: "i"));
        }

        return parts;
    }

    private Summand Decimal(BigFloat value, string suffix)
    {
        string size = Decimals.Digits(value.Abs().ToFraction(), digits);
        return new(value.Sign < 0, Notation.Decimal(size) + suffix);
    }
}
