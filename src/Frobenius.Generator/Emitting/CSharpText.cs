using System.Globalization;
using System.Text.RegularExpressions;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Planning;
using Frobenius.Evaluation;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Generator.Emitting;

/// <summary>Values as C# source, the same in every culture.</summary>
internal static class CSharpText
{
    public const string Kernel = "global::Frobenius.OdeKernel";
    public const string SpanParameters =
        "global::System.ReadOnlySpan<double> x, global::System.Span<double> destination";

    public static string Literal(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Literal(string? text) =>
        text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>The shortest literal, for a number that people read.</summary>
    public static string Literal(double value) => Literal(value, Decimals.Shortest);

    /// <summary>A literal for a table. Seventeen digits are quick to print, and read back exactly on every host.</summary>
    public static string Entry(double value) =>
        Literal(value, finite => finite.ToString("G17", CultureInfo.InvariantCulture));

    /// <summary>The attribute that tells the analyzer the interval of a scalar evaluator, if that is known.</summary>
    public static string[] IntervalAttribute(Plan plan) =>
        plan.HasInterval ? [$"[global::Frobenius.OdeInterval({Literal(plan.From)}, {Literal(plan.To)})]"] : [];

    /// <summary>x minus a constant.</summary>
    public static string Minus(double constant) =>
        constant == 0 ? "x"
        : constant > 0 ? $"x - {Literal(constant)}"
        : $"x + {Literal(-constant)}";

    /// <summary>Any text as part of a doc comment.</summary>
    public static string Xml(string text) =>
        OneLine(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>Any text as one line, without invisible characters, lone surrogates and what else XML forbids.</summary>
    public static string OneLine(string text) =>
        Regex
            .Replace(
                Regex.Replace(text, @"([\uD800-\uDBFF][\uDC00-\uDFFF])|[\p{Cf}\p{Cs}\uFFFE\uFFFF]", "$1"),
                @"[\s\p{Cc}]+",
                " "
            )
            .Trim();

    private static string Literal(double value, Func<double, string> print)
    {
        if (value == 0 || !Doubles.IsFinite(value))
        {
            return value == 0 ? "0.0"
                : value > 0 ? "double.PositiveInfinity"
                : value < 0 ? "double.NegativeInfinity"
                : "double.NaN";
        }

        string digits = print(value);
        return digits.IndexOfAny(['.', 'e', 'E']) < 0 ? digits + ".0" : digits;
    }
}
