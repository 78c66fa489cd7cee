using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using Rationals;
using Tomlyn;
using Tomlyn.Model;

namespace Frobenius.Tests.Conformance;

/// <summary>Compiled evaluators and analyses against the values that reference.py computes with mpmath and SymPy.</summary>
public class ConformanceTests
{
    private const string Folder = "tests/Frobenius.Tests/Conformance";

    private static readonly Dictionary<string, (TomlTable Case, JsonNode Expected)> All = (
        from file in Directory.GetFiles(Path.Combine(Repository.Root, Folder, "cases"))
        let kind = Path.GetFileNameWithoutExtension(file)
        let expected = JsonNode.Parse(Repository.Read($"{Folder}/expected/{kind}.json"))
        from TomlTable spec in (System.Collections.IEnumerable)Toml.ToModel(File.ReadAllText(file))["case"]
        select KeyValuePair.Create($"{kind}/{spec["id"]}", (spec, expected[(string)spec["id"]]))).ToDictionary();

    public static TheoryData<string> Solved => [.. All.Keys.Where(id => !All[id].Case.ContainsKey("refused"))];

    public static TheoryData<string> Refused => [.. All.Keys.Where(id => All[id].Case.ContainsKey("refused"))];

    [Theory]
    [MemberData(nameof(Solved))]
    public void Values_and_analysis_match_the_reference(string id)
    {
        var (spec, expected) = All[id];
        var type = Project.Solve(Attributes(spec));
        foreach (var (method, rows) in expected["values"].AsObject())
        {
            // Repeated past a multiple of every vector width, so that each point passes through a full vector.
            var repeated = Enumerable.Range(0, rows.AsArray().Count + 11).Select(i => rows[i % rows.AsArray().Count]).ToList();
            double[] results = [.. repeated.Select(row => (double)row[0])];
            type.Span(method)(results, results);
            foreach (var (row, result) in repeated.Zip(results))
            {
                Assert.Equal(type[method]((double)row[0]), result);
                Accuracy.Within4Units((string)row[1], result, (double)row[2], $"{method}({row[0]})");
            }
        }

        Assert.All(Rows(spec, "exact"), row => Assert.Equal(Number(row[2]), type[(string)row[0]](Number(row[1]))));
        CheckAnalysis(expected["analysis"], type.Analysis);
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void A_refused_case_gets_its_code_and_nothing_else(string id)
    {
        var diagnostic = Assert.Single(Project.With(Attributes(All[id].Case)).Diagnostics);
        Assert.Equal(All[id].Case["refused"], diagnostic.Id);
        Assert.Equal("User.cs", diagnostic.Location.SourceTree.FilePath);
    }

    private static void CheckAnalysis(JsonNode expected, OdeAnalysis analysis)
    {
        Assert.Equal((string)expected["kind"], analysis.Kind.ToString());
        if ((string)expected["radius"] is { } radius)
        {
            Assert.True(radius == "inf" ? double.IsPositiveInfinity(analysis.Radius) : Close(analysis.Radius, Number(radius)), $"The radius is {analysis.Radius}");
        }

        if (expected["singular"] is JsonArray points)
        {
            Assert.Equal(points.Count, analysis.SingularPoints.Count);
            Assert.All(points, point => Assert.Contains(analysis.SingularPoints, found => found.Kind.ToString() == (string)point[2] && Close(found.Location, Pair(point))));
        }

        Assert.Equal(expected["solutions"].AsArray().Count, analysis.Solutions.Count);
        foreach (var (wanted, solution) in expected["solutions"].AsArray().Zip(analysis.Solutions))
        {
            Assert.Equal((bool)wanted["log"], solution.HasLogarithm);
            List<(JsonNode Expected, PreciseNumber Actual)> numbers =
            [
                (wanted["exponent"], solution.Exponent),
                .. wanted["coefficients"].AsArray().SelectMany((row, j) => row.AsArray().Select((number, k) => (number, solution.Coefficient(k, j)))),
            ];
            if (numbers.All(number => number.Expected is JsonValue))
            {
                Assert.Equal(numbers.Select(number => (string)number.Expected), numbers.Select(number => number.Actual.ToString()));
            }

            Assert.All(numbers, number => Assert.True(Close(number.Actual.ToComplex(), Pair(number.Expected)), $"{number.Actual} is not {number.Expected}"));
        }
    }

    private static string Attributes(TomlTable spec)
    {
        string Option(string name) => !spec.TryGetValue(name.ToLowerInvariant(), out object value) ? ""
            : $", {name} = {(value is string text ? Project.Literal(text) : Project.Literal(Number(value)))}";
        return $"[Ode({Project.Literal((string)spec["equation"])}{Option("At")}{Option("From")}{Option("To")}{Option("Where")})]" +
            string.Concat(Rows(spec, "solutions").Select(row => $"[Solution({Project.Literal((string)row[0])}, {Project.Literal((string)row[1])})]"));
    }

    private static IEnumerable<TomlArray> Rows(TomlTable spec, string key) => spec.TryGetValue(key, out object rows) ? ((TomlArray)rows).Cast<TomlArray>() : [];

    private static double Number(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    private static Complex Pair(JsonNode number) => number is JsonArray parts ? new Complex((double)parts[0], (double)parts[1])
        : Rational.Parse((string)number, CultureInfo.InvariantCulture) is var fraction ? (double)fraction.Numerator / (double)fraction.Denominator : 0;

    private static bool Close(Complex actual, Complex expected) => (actual - expected).Magnitude <= (1e-14 * expected.Magnitude) + 1e-60;
}
