using System.Collections;
using System.Globalization;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Writes JSON. The engine is loaded into compilers, where a serializer would be one more assembly to clash with the host's.</summary>
internal static class Json
{
    /// <summary>An object, which keeps the order of its members.</summary>
    public static (string Name, object? Value)[] Object(params (string Name, object? Value)[] members) => members;

    /// <summary>Null, a truth value, a whole number, a string, an enumeration's name, an object or a list of these.</summary>
    public static string Write(object? value, string indent = "") =>
        value switch
        {
            null => "null",
            bool truth => truth ? "true" : "false",
            int whole => whole.ToString(CultureInfo.InvariantCulture),
            string or Enum => $"\"{string.Concat(value.ToString()!.Select(Escaped))}\"",
            ValueTuple<string, object?>[] members => Block(
                "{",
                members.Select(member => $"{Write(member.Item1)}: {Write(member.Item2, indent + "  ")}"),
                "}",
                indent
            ),
            _ => Block(
                "[",
                ((IEnumerable)value).Cast<object?>().Select(item => Write(item, indent + "  ")),
                "]",
                indent
            ),
        };

    private static string Escaped(char c) =>
        c is '"' or '\\' ? "\\" + c
        : c is < ' ' or > '~' ? "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture)
        : c.ToString();

    private static string Block(string open, IEnumerable<string> items, string close, string indent) =>
        string.Join(",", items.Select(item => $"{Environment.NewLine}{indent}  {item}")) is { Length: > 0 } inside
            ? $"{open}{inside}{Environment.NewLine}{indent}{close}"
            : open + close;
}
