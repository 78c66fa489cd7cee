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
            writer.Block($"private static partial class {MemberNames.Tables}", () =>
                WriteTables(writer, plan, methods)
            );
        return SourceWriter.File(type, head, WriteClass);
    }

    private static void WriteTables(SourceWriter writer, TablePlan plan, IReadOnlyList<string?> methods)
    {
        foreach (var (method, i) in MemberNames.Generated(methods))
        {
            writer.Paragraph();
            writer.Block($"internal static class {method}Table", () => WriteTable(writer, plan.Functions[i]));
        }
    }

    private static void WriteTable(SourceWriter writer, PieceTable table)
    {
        writer.Lines($"internal static readonly double[] Anchors = {ZoneText.Array(table.Anchors, Literal)};");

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
            $"    {Literal(table.From)}, {Literal(table.To)}, {ZoneText.Array(table.Boundaries, Literal)}, Anchors, "
            + $"{Literal(table.LowestBinade)}, Directory, Rows, {(table.IsScaled ? "true" : "false")}";
        string arguments = string.Join(",\n", table.Zones.Select(ZoneText.Of).Prepend(layout));
        writer.Paragraph(
            "internal static readonly global::Frobenius.OdeTable Evaluator = new global::Frobenius.OdeTable("
        );
        string tails = table.Tails.Length == 0 ? "" : $".With(\n{string.Join(",\n", table.Tails.Select(ZoneText.Of))})";
        string forms =
            table.Forms.Length == 0 ? "" : $".WithForms(\n{string.Join(",\n", table.Forms.Select(ZoneText.Of))})";
        writer.Lines($"{arguments}){tails}{forms};".Split('\n'));
    }

    private static IEnumerable<string> Rows<T>(T[] values, int length, Func<T, string> print)
    {
        for (int start = 0; start < values.Length; start += length)
        {
            yield return string.Join(", ", new ArraySegment<T>(values, start, length).Select(print)) + ",";
        }
    }
}
