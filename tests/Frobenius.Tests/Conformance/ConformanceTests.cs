using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using Rationals;
using static Frobenius.Tests.Support.ConformanceCase;

namespace Frobenius.Tests.Conformance;

/// <summary>
/// Compiled evaluators and analyses against the values that reference.py computes with mpmath and SymPy.
/// </summary>
public class ConformanceTests
{
    public static TheoryData<string> Solved => [.. All.Keys.Where(id => All[id].Refused is null && !IsOfCalls(id))];

    public static TheoryData<string> Called => [.. All.Keys.Where(IsOfCalls)];

    public static TheoryData<string> Refused => [.. All.Keys.Where(id => All[id].Refused is not null)];

    [Theory]
    [MemberData(nameof(Solved))]
    public void Values_and_analysis_match_the_reference(string id)
    {
        var (type, expected) = (Project.Solve(All[id].Attributes, All[id].Arguments), All[id].Expected);
        foreach (var (method, rows) in expected["values"].AsObject())
        {
            // Repeated past a multiple of every vector width, so that each point passes through a full vector.
            var repeated = Enumerable
                .Range(0, rows.AsArray().Count + 11)
                .Select(i => rows[i % rows.AsArray().Count])
                .ToList();
            double[] results = [.. repeated.Select(row => (double)row[0])];
            type.Span(method)(results, results);
            foreach (var (row, result) in repeated.Zip(results))
            {
                Assert.Equal(type[method]((double)row[0]), result);
                Accuracy.Within4Units((string)row[1], result, (double)row[2], $"{method}({row[0]})");
            }
        }

        Assert.All(All[id].ExactValues, exact => Assert.Equal(exact.Value, type[exact.Method](exact.X)));
        if (expected["analysis"] is { } analysis)
        {
            CheckAnalysis(analysis, type.Analysis);
        }
    }

    [Theory]
    [MemberData(nameof(Called))]
    public void The_static_methods_of_a_family_match_the_reference(string id)
    {
        var type = Project.Solve(All[id].Attributes);
        foreach (var (method, rows) in All[id].Expected["calls"].AsObject())
        {
            foreach (var row in rows.AsArray())
            {
                double[] arguments = [.. row[0].AsArray().GetValues<double>()];
                string call = $"{method}({string.Join(", ", arguments)})";
                Accuracy.Within4Units((string)row[1], type.Call(method, arguments), (double)row[2], call);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void A_refused_case_gets_its_code_and_nothing_else(string id)
    {
        var diagnostic = Assert.Single(Project.With(All[id].Attributes).Diagnostics);
        Assert.Equal(All[id].Refused, diagnostic.Id);
        Assert.Equal("User.cs", diagnostic.Location.SourceTree.FilePath);
    }

    private static bool IsOfCalls(string id) => All[id].Expected?["calls"] is not null;

    private static void CheckAnalysis(JsonNode expected, OdeAnalysis analysis)
    {
        Assert.Equal((string)expected["kind"], analysis.Kind.ToString());
        if ((string)expected["radius"] is { } radius)
        {
            Assert.True(
                radius == "inf"
                    ? double.IsPositiveInfinity(analysis.Radius)
                    : Close(analysis.Radius, double.Parse(radius, CultureInfo.InvariantCulture)),
                $"The radius is {analysis.Radius}"
            );
        }

        if (expected["singular"] is JsonArray points)
        {
            Assert.Equal(points.Count, analysis.SingularPoints.Count);
            Assert.All(points, point =>
                Assert.Contains(analysis.SingularPoints, found =>
                    found.Kind.ToString() == (string)point[2] && Close(found.Location, Pair(point))
                )
            );
        }

        Assert.Equal(expected["solutions"].AsArray().Count, analysis.Solutions.Count);
        foreach (var (wanted, solution) in expected["solutions"].AsArray().Zip(analysis.Solutions))
        {
            Assert.Equal((bool)wanted["log"], solution.HasLogarithm);
            List<(JsonNode Expected, PreciseNumber Actual)> numbers =
            [
                (wanted["exponent"], solution.Exponent),
                .. wanted["coefficients"]
                    .AsArray()
                    .SelectMany((row, j) => row.AsArray().Select((number, k) => (number, solution.Coefficient(k, j)))),
            ];
            if (numbers.All(number => number.Expected is JsonValue))
            {
                Assert.Equal(
                    numbers.Select(number => (string)number.Expected),
                    numbers.Select(number => number.Actual.ToString())
                );
            }

            Assert.All(numbers, number =>
                Assert.True(
                    Close(number.Actual.ToComplex(), Pair(number.Expected)),
                    $"{number.Actual} is not {number.Expected}"
                )
            );
        }
    }

    private static Complex Pair(JsonNode number) =>
        number is JsonArray parts ? new Complex((double)parts[0], (double)parts[1])
        : Rational.Parse((string)number, CultureInfo.InvariantCulture) is var fraction
            ? (double)fraction.Numerator / (double)fraction.Denominator
        : 0;

    private static bool Close(Complex actual, Complex expected) =>
        (actual - expected).Magnitude <= (1e-14 * expected.Magnitude) + 1e-60;
}
