using Frobenius.Core.Planning;
using Frobenius.Evaluation;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>
/// The numbers, in a class for each method: only the called ones are loaded, and trimming drops the rest. They are
/// arrays, since a span over a literal allocates on every call in a Debug build.
/// </summary>
internal static class TablesFile
{
    public static string ClassOf(string method) => $"{MemberNames.Tables}.{method}Table";

    public static string Write(TypeShape type, TablePlan plan, IReadOnlyList<string?> methods)
    {
        string[] head =
        [
            "",
            $"The tables for {plan.Description.Equation}.",
            "Each piece and series was checked against the error bound before it was written.",
        ];
        void WriteClass(SourceWriter writer) =>
            writer.Block($"private static class {MemberNames.Tables}", () => WriteTables(writer, plan, methods));
        return SourceWriter.File(type, head, WriteClass);
    }

    private static void WriteTables(SourceWriter writer, TablePlan plan, IReadOnlyList<string?> methods)
    {
        foreach (var (method, i) in MemberNames.Generated(methods))
        {
            writer.Paragraph();
            writer.Block($"internal static class {method}Table", () => WriteTable(writer, plan, plan.Functions[i]));
        }
    }

    private static void WriteTable(SourceWriter writer, TablePlan plan, PieceTable table)
    {
        writer.Lines($"internal static readonly double[] Anchors = {Array(table.Anchors, Literal)};");

        var directory = Rows(table.Directory, 2 * table.Binades, Literal);
        writer.Paragraph(
            "// A line for each segment, with a shift and an offset for each binade of the distance to its anchor."
        );
        writer.Block("internal static readonly int[] Directory =", () => writer.Lines(directory), "};");

        var rows = Rows(table.Rows, table.Stride, Entry);
        string factors = table.IsScaled ? ", then the factors of the argument and the result" : "";
        writer.Paragraph($"// A line for each piece: its centre, then the coefficients{factors}.");
        writer.Block("internal static readonly double[] Rows =", () => writer.Lines(rows), "};");

        string layout =
            $"    {Literal(plan.From)}, {Literal(plan.To)}, {Array(table.Boundaries, Literal)}, Anchors, "
            + $"{Literal(table.LowestBinade)}, Directory, Rows, {(table.IsScaled ? "true" : "false")}";
        string arguments = string.Join(",\n", table.Zones.Select(Zone).Prepend(layout));
        writer.Paragraph(
            "internal static readonly global::Frobenius.OdeTable Evaluator = new global::Frobenius.OdeTable("
        );
        writer.Lines((arguments + ");").Split('\n'));
    }

    private static IEnumerable<string> Rows<T>(T[] values, int length, Func<T, string> print)
    {
        for (int start = 0; start < values.Length; start += length)
        {
            yield return string.Join(", ", new ArraySegment<T>(values, start, length).Select(print)) + ",";
        }
    }

    /// <summary>The expression that rebuilds a zone at run time.</summary>
    private static string Zone(Zone zone) =>
        zone switch
        {
            SeriesZone series => string.Join("\n", Series(series)),
            _ => throw new NotSupportedException($"No code is written for a {zone.GetType().Name}."),
        };

    private static IEnumerable<string> Series(SeriesZone zone)
    {
        string s = zone.IsAtInfinity ? "1/|x|" : $"|{Minus(zone.Point[0])}|";
        string side = zone.Side > 0 ? "right" : "left";
        const string Legend = "power, frequency, power of ln s, scale and coefficients";
        yield return $"    // The series in s = {s} on the {side}: {Legend}.";

        string place = $"{Array(zone.Point, Literal)}, side: {Literal(zone.Side)}";
        string extent = $"log2Radius: {Literal(zone.Log2Radius)}, atPoint: {Literal(zone.AtPoint)}";
        yield return $"    new global::Frobenius.OdeSeries({place}, {extent})";

        foreach (var term in zone.Terms)
        {
            string factor = $"{Pairs(term.Power)}, {Pairs(term.Frequency)}, {Literal(term.LogPower)}";
            yield return $"        .Plus({factor}, {Literal(term.Scale)}, {Pairs(term.Coefficients)})";
        }
    }

    private static string Pairs(params DoubleDouble[] values) =>
        Array([.. values.SelectMany(value => new[] { value.High, value.Low })], Entry);

    private static string Array(double[] values, Func<double, string> print) =>
        values.Length == 0 ? "new double[0]" : $"new[] {{ {string.Join(", ", values.Select(print))} }}";
}
