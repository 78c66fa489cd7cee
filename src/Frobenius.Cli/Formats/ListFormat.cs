using System.Globalization;
using System.Text.Json;

namespace Frobenius.Cli.Formats;

/// <summary>The zeros of one function, ascending.</summary>
internal sealed record ZerosOfFunction(string Name, double[] Zeros);

/// <summary>A format of <c>zeros</c> and <c>eigenvalues</c>. Each number has the digits that give its double back.</summary>
/// <param name="Name">The value of the option.</param>
/// <param name="Zeros">The lines for the name of the variable, and the zeros of some functions.</param>
/// <param name="Eigenvalues">The lines for the name of the parameter, and its values.</param>
internal sealed record ListFormat(
    string Name,
    Func<string, IReadOnlyList<ZerosOfFunction>, IEnumerable<string>> Zeros,
    Func<string, double[], IEnumerable<string>> Eigenvalues
) : INamedFormat
{
    /// <summary>Every format, the default first.</summary>
    public static IReadOnlyList<ListFormat> All { get; } =
    [
        new("text", ZerosAsText, EigenvaluesAsText),
        new("csv", ZerosAsCsv, EigenvaluesAsCsv),
        new("json", ZerosAsJson, EigenvaluesAsJson),
    ];

    private static IEnumerable<string> ZerosAsText(string variable, IReadOnlyList<ZerosOfFunction> functions)
    {
        static string Heading(ZerosOfFunction function) =>
            function.Zeros.Length switch
            {
                0 => $"{function.Name} has no zeros in the range.",
                1 => $"{function.Name} has 1 zero:",
                var count => FormattableString.Invariant($"{function.Name} has {count} zeros:"),
            };

        return functions.SelectMany(function =>
            function.Zeros.Select(x => "  " + Number(x)).Prepend(Heading(function))
        );
    }

    private static IEnumerable<string> ZerosAsCsv(string variable, IReadOnlyList<ZerosOfFunction> functions) =>
        functions
            .SelectMany(function => function.Zeros.Select(x => $"{function.Name},{Number(x)}"))
            .Prepend($"function,{variable}");

    private static IEnumerable<string> ZerosAsJson(string variable, IReadOnlyList<ZerosOfFunction> functions)
    {
        var members = functions.SelectMany(
            (function, i) => JsonArray(function.Name, function.Zeros, "    ", isLast: i == functions.Count - 1)
        );
        string[] head = ["{", $"  \"variable\": {Quoted(variable)},", "  \"zeros\": {"];
        return head.Concat(members).Concat(["  }", "}"]);
    }

    private static IEnumerable<string> EigenvaluesAsText(string parameter, double[] values) =>
        values
            .Select((value, index) => FormattableString.Invariant($"{parameter}[{index}] = {Number(value)}"))
            .DefaultIfEmpty("The problem has no eigenvalues.");

    private static IEnumerable<string> EigenvaluesAsCsv(string parameter, double[] values) =>
        values
            .Select((value, index) => FormattableString.Invariant($"{index},{Number(value)}"))
            .Prepend($"index,{parameter}");

    private static IEnumerable<string> EigenvaluesAsJson(string parameter, double[] values) =>
        ["{", $"  \"parameter\": {Quoted(parameter)},", .. JsonArray("eigenvalues", values, "  ", isLast: true), "}"];

    /// <summary>A member of an object, with a line for each number.</summary>
    private static IEnumerable<string> JsonArray(string name, double[] values, string indent, bool isLast)
    {
        string head = $"{indent}{Quoted(name)}: [";
        string end = isLast ? "]" : "],";
        var lines = values.Select((value, i) => $"{indent}  {Number(value)}{(i < values.Length - 1 ? "," : "")}");
        return values.Length == 0 ? [head + end] : lines.Prepend(head).Append(indent + end);
    }

    private static string Quoted(string name) =>
        $"\"{JsonEncodedText.Encode(name, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);
}
