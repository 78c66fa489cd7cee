using System.Globalization;
using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Printing;

/// <summary>A term of a sum: its sign, and the text of its size.</summary>
internal readonly record struct Summand(bool Negative, string Text);

/// <summary>Prints numbers, and sums of multiples of other things.</summary>
/// <param name="notation">The notation.</param>
/// <param name="digits">The digits of an approximate number.</param>
/// <param name="longest">The bits beyond which an exact number is shown as an approximation too.</param>
internal class NumberPrinter(Notation notation, int digits, int longest)
{
    public Notation Notation { get; } = notation;

    public Summand More => new(false, Notation.Ellipsis);

    public string Number(Number number) => Sum(Parts(number));

    public string Sum(IEnumerable<Summand> terms) =>
        string.Concat(
            terms
                .DefaultIfEmpty(new(false, "0"))
                .Select(
                    (term, i) =>
                        (
                            i == 0 ? (term.Negative ? Notation.Minus : "")
                            : term.Negative ? $" {Notation.Minus} "
                            : " + "
                        ) + term.Text
                )
        );

    /// <summary>A sum as one factor of a product.</summary>
    public string Factor(IReadOnlyList<Summand> terms) =>
        terms is [{ Negative: false } only] && !only.Text.Contains('/') ? only.Text : Notation.Bracket(Sum(terms));

    /// <summary>coefficient · top / bottom, with the numerator and denominator of the coefficient in their places.</summary>
    public Summand Multiple(Number coefficient, IEnumerable<string> top, IEnumerable<string>? bottom = null)
    {
        bottom ??= [];
        if (coefficient.IsRational && coefficient.Bits <= longest)
        {
            var fraction = coefficient.RationalPart;
            return new(
                fraction.Sign < 0,
                Notation.Quotient(
                    [.. Digits(BigInteger.Abs(fraction.Numerator)), .. top],
                    [.. Digits(fraction.Denominator), .. bottom]
                )
            );
        }

        var parts = Parts(coefficient);
        bool negative = parts is [{ Negative: true }];
        string size = Factor(negative ? [parts[0] with { Negative = false }] : parts);
        return new(negative, Notation.Quotient([.. size == "1" ? [] : new[] { size }, .. top], [.. bottom]));
    }

    /// <summary>The rational and the irrational part of an exact number, or the real and imaginary part of another.</summary>
    public List<Summand> Parts(Number number)
    {
        var parts = new List<Summand>();
        if (!number.IsExact || number.Bits > longest)
        {
            var value = number.IsExact ? number.Approximate(4 * digits) : number.Estimate;
            Summand Decimal(BigFloat part, string suffix) =>
                new(part.Sign < 0, Notation.Decimal(Decimals.Digits(part.Abs().ToFraction(), digits)) + suffix);
            return
            [
                .. new[] { (Part: value.Re, Suffix: ""), (Part: value.Im, Suffix: "i") }
                    .Where(p => !p.Part.IsZero)
                    .Select(p => Decimal(p.Part, p.Suffix)),
            ];
        }

        if (!number.RationalPart.IsZero)
        {
            parts.Add(Multiple(number.RationalPart, []));
        }

        if (number.SurdPart is ({ IsZero: false } factor, var radicand))
        {
            parts.Add(
                Multiple(
                    factor,
                    [
                        .. radicand.Sign < 0 ? ["i"] : Array.Empty<string>(),
                        .. Digits(BigInteger.Abs(radicand)).Select(root => Notation.Call("sqrt", root)),
                    ]
                )
            );
        }

        return parts;
    }

    /// <summary>A whole number as a factor, which 1 is not.</summary>
    private static string[] Digits(BigInteger whole) =>
        whole.IsOne ? [] : [whole.ToString(CultureInfo.InvariantCulture)];
}
