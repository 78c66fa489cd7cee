#nullable disable
using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis.CSharp;
using Tomlyn;
using Tomlyn.Model;

namespace Frobenius.Tests.Support;

/// <summary>A case from Conformance/cases, and what reference.py computed for it.</summary>
internal sealed class ConformanceCase(TomlTable spec, JsonNode expected)
{
    private const string Folder = "tests/Frobenius.Tests/Conformance";

    public static Dictionary<string, ConformanceCase> All { get; } =
        (
            from file in Directory.GetFiles(Path.Combine(Repository.Root, Folder, "cases")).Order()
            let kind = Path.GetFileNameWithoutExtension(file)
            let results = JsonNode.Parse(Repository.Read($"{Folder}/expected/{kind}.json"))
            from TomlTable row in (System.Collections.IEnumerable)Toml.ToModel(File.ReadAllText(file))["case"]
            select KeyValuePair.Create($"{kind}/{row["id"]}", new ConformanceCase(row, results[(string)row["id"]]))
        ).ToDictionary();

    public JsonNode Expected => expected;

    /// <summary>The code of its error, or null.</summary>
    public string Refused => spec.TryGetValue("refused", out object code) ? (string)code : null;

    public IEnumerable<(string Method, double X, double Value)> ExactValues =>
        Rows("exact").Select(row => ((string)row[0], Number(row[1]), Number(row[2])));

    /// <summary>The values of its parameters.</summary>
    public double[] Arguments =>
        spec.TryGetValue("arguments", out object values) ? [.. ((TomlArray)values).Select(Number)] : [];

    public string Attributes =>
        $"[Ode({Literal(spec["equation"])}{Option("At")}{Option("From")}{Option("To")}{Option("Where")}{Option("Parameters")})]"
        + string.Concat(Rows("solutions").Select(row => $"[Solution({Literal(row[0])}, {Literal(row[1])})]"));

    private static double Number(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    private static string Literal(object value) =>
        value is string text ? SymbolDisplay.FormatLiteral(text, quote: true)
        : double.IsInfinity(Number(value)) ? $"double.{(Number(value) > 0 ? "Positive" : "Negative")}Infinity"
        : Number(value).ToString("E16", CultureInfo.InvariantCulture);

    private string Option(string name) =>
        spec.TryGetValue(name.ToLowerInvariant(), out object value) ? $", {name} = {Literal(value)}" : "";

    private IEnumerable<TomlArray> Rows(string key) =>
        spec.TryGetValue(key, out object rows) ? ((TomlArray)rows).Cast<TomlArray>() : [];
}
