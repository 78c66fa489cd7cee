using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Frobenius.Cli.Input;
using Frobenius.Core.Parsing;
using Frobenius.Core.Planning;
using Frobenius.Core.Printing;

namespace Frobenius.Cli.Commands;

/// <summary>Puts the named solutions at the end of a report.</summary>
internal static class Appendix
{
    private const string EndOfDocument = @"\end{document}";

    /// <summary>The relaxed encoder leaves primes and plus signs as they are.</summary>
    private static readonly JsonSerializerOptions JsonStyle = new()
    {
        WriteIndented = true,
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Add(string report, Problem problem, OdeFormat format, int terms)
    {
        var (notation, request) = (format == OdeFormat.Latex ? Notation.Latex : Notation.Plain, problem.Request with { Terms = null });
        var solver = problem.Solver(request);
        NamedSolution.CheckNames(problem, solver.Order);
        var series = solver.Read(basis => NamedSeries.Of(basis, request, notation, terms));
        var names = problem.Solutions.Select(solution => solution.Name);
        if (format == OdeFormat.Json)
        {
            var json = JsonNode.Parse(report)!;
            var entries = names.Zip(series, (name, y) => new { name, y.Weights, y.IsExact, y.Combination, y.Series });
            json["namedSolutions"] = JsonSerializer.SerializeToNode(entries, JsonStyle);
            return json.ToJsonString(JsonStyle);
        }

        string lead = (series.Count == 1 ? "The named solution is" : "The named solutions are") +
            (series.All(y => y.IsExact) ? "" : ", with decimals rounded,");
        var formulas = names.Select(name => format == OdeFormat.Latex ? notation.Symbol(Greek.Spelled(name)) : name)
            .Zip(series, (name, y) => $"{name} = {y.Combination}{(y.Series is null ? "" : " = " + y.Series)}");
        return string.Join(Environment.NewLine, format == OdeFormat.Latex
            ? [report[..^EndOfDocument.Length] + lead, .. formulas.Select(formula => $@"\formula{{{formula}}}"), "", EndOfDocument]
            : (string[])[report, "", lead, .. formulas.Select(formula => "    " + formula)]);
    }
}
