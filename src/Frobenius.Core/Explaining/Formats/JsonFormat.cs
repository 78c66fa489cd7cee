using System.Collections;
using System.Globalization;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Formats;

/// <summary>
/// One JSON object. It is written without a serializer, because the engine is loaded into compilers, where that would
/// be one more assembly to clash with the host's.
/// </summary>
internal sealed class JsonFormat : ReportFormat
{
    private const string IndentStep = "  ";

    public override Notation Notation => Notation.Plain;

    public override string Write(IReport report) => Value(report.Data(), indent: "");

    private static string Value(object? value, string indent) =>
        value switch
        {
            null => "null",
            true => "true",
            false => "false",
            int whole => whole.ToString(CultureInfo.InvariantCulture),
            string or Enum => Quoted(value.ToString()!),
            JsonObject members => Object(members, indent),
            _ => Array((IEnumerable)value, indent),
        };

    private static string Object(JsonObject value, string indent)
    {
        var members = value.Members.Select(one => $"{Quoted(one.Name)}: {Value(one.Value, indent + IndentStep)}");
        return "{" + OnePerLine(members, indent) + "}";
    }

    private static string Array(IEnumerable values, string indent)
    {
        var items = values.Cast<object?>().Select(item => Value(item, indent + IndentStep));
        return "[" + OnePerLine(items, indent) + "]";
    }

    /// <summary>What stands between two brackets. It is nothing at all if there are no items.</summary>
    private static string OnePerLine(IEnumerable<string> items, string indent)
    {
        string newLine = Environment.NewLine + indent;
        string lines = string.Join(",", items.Select(item => newLine + IndentStep + item));
        return lines.Length == 0 ? "" : lines + newLine;
    }

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char c) =>
        c switch
        {
            '"' or '\\' => "\\" + c,
            < ' ' or > '~' => "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture),
            _ => c.ToString(),
        };
}
