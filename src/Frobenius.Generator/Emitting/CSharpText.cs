using System.Globalization;
using System.Text.RegularExpressions;
using Frobenius.Core.Mathematics.Printing;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Generator.Emitting;

/// <summary>Values as C# source, the same in every culture.</summary>
internal static class CSharpText
{
    public const string Kernel = "global::Frobenius.OdeKernel";

    public static string Literal(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Literal(string? text) =>
        text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>The shortest literal, for a number that people read.</summary>
    public static string Literal(double value) => Literal(value, Decimals.Shortest);

    /// <summary>
    /// A literal for a table. Seventeen digits are quick to print, and read back exactly on every host.
    /// </summary>
    public static string Entry(double value) =>
        Literal(value, finite => finite.ToString("G17", CultureInfo.InvariantCulture));

    /// <summary>x minus a constant.</summary>
    public static string Minus(double constant) =>
        constant switch
        {
            0 => "x",
            > 0 => $"x - {Literal(constant)}",
            _ => $"x + {Literal(-constant)}",
        };

    /// <summary>Any text as part of a doc comment.</summary>
    public static string Xml(string text) =>
        OneLine(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>
    /// Any text as one line, without invisible characters, lone surrogates and what else XML forbids.
    /// </summary>
    public static string OneLine(string text)
    {
        const string SurrogatePair = @"[\uD800-\uDBFF][\uDC00-\uDFFF]";
        const string Forbidden = @"[\p{Cf}\p{Cs}\uFFFE\uFFFF]";
        const string Blanks = @"[\s\p{Cc}]+";

        // A whole pair is matched first, and put back.
        string visible = Regex.Replace(text, $"({SurrogatePair})|{Forbidden}", "$1");
        return Regex.Replace(visible, Blanks, " ").Trim();
    }

    private static string Literal(double value, Func<double, string> print) =>
        value switch
        {
            0 => "0.0",
            double.PositiveInfinity => "double.PositiveInfinity",
            double.NegativeInfinity => "double.NegativeInfinity",
            double.NaN => "double.NaN",
            _ => AsRealLiteral(print(value)),
        };

    /// <summary>Digits alone would be an integer.</summary>
    private static string AsRealLiteral(string digits) =>
        digits.IndexOfAny(['.', 'e', 'E']) < 0 ? digits + ".0" : digits;
}
