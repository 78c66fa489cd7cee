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
        var named = problem.Solutions.Select(solution => solution.Name).Zip(solver.Read(basis => NamedSeries.Of(basis, request, notation, terms)), (Name, Y) => (Name, Y)).ToList();
        if (format == OdeFormat.Json)
        {
            var json = JsonNode.Parse(report)!;
            json["namedSolutions"] = JsonSerializer.SerializeToNode(named.Select(each => new { each.Name, each.Y.Weights, each.Y.IsExact, each.Y.Combination, each.Y.Series }), JsonStyle);
            return json.ToJsonString(JsonStyle);
        }

        string lead = $"The named {(named.Count == 1 ? "solution is" : "solutions are")}{(named.All(each => each.Y.IsExact) ? "" : ", with decimals rounded,")}";
        var formulas = named.Select(each => string.Join(" = ", new[] { notation.Symbol(format == OdeFormat.Latex ? Greek.Spelled(each.Name) : each.Name), each.Y.Combination, each.Y.Series }.OfType<string>()));
        return string.Join(Environment.NewLine, format == OdeFormat.Latex
            ? [report[..^EndOfDocument.Length] + lead, .. formulas.Select(formula => $@"\formula{{{formula}}}"), "", EndOfDocument]
            : (string[])[report, "", lead, .. formulas.Select(formula => "    " + formula)]);
    }
}
