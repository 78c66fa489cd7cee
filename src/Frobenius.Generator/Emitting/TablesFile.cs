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

    public static string Write(TypeShape type, TablePlan plan, IReadOnlyList<string> methods) =>
        SourceWriter.File(
            type,
            [
                "",
                "The tables for " + plan.Description.Equation + ".",
                "Each piece and series was checked against the error bound before it was written.",
            ],
            writer => writer.Block($"private static class {MemberNames.Tables}", () =>
                {
                    for (int i = 0; i < methods.Count; i++)
                    {
                        writer.Paragraph();
                        writer.Block($"internal static class {methods[i]}Table", () =>
                            WriteTable(writer, plan, plan.Functions[i])
                        );
                    }
                })
        );

    private static void WriteTable(SourceWriter writer, TablePlan plan, PieceTable table)
    {
        static IEnumerable<string> Rows<T>(T[] values, int length, Func<T, string> print) =>
            Enumerable
                .Range(0, values.Length / length)
                .Select(row =>
                    string.Join(", ", new ArraySegment<T>(values, row * length, length).Select(print)) + ","
                );

        writer.Lines($"internal static readonly double[] Anchors = {Array(table.Anchors)};");
        writer.Paragraph(
            "// A line for each segment, with a shift and an offset for each binade of the distance to its anchor."
        );
        writer.Block(
            "internal static readonly int[] Directory =",
            () => writer.Lines(Rows(table.Directory, 2 * table.Binades, Literal)),
            "};"
        );
        writer.Paragraph(
            $"// A line for each piece: its centre, then the coefficients{(table.IsScaled ? ", then the factors of the argument and the result" : "")}."
        );
        writer.Block(
            "internal static readonly double[] Rows =",
            () => writer.Lines(Rows(table.Rows, table.Stride, Entry)),
            "};"
        );
        writer.Paragraph(
            "internal static readonly global::Frobenius.OdeTable Evaluator = new global::Frobenius.OdeTable("
        );
        string[] arguments =
        [
            $"    {Literal(plan.From)}, {Literal(plan.To)}, {Array(table.Boundaries)}, Anchors, {Literal(table.LowestBinade)}, Directory, Rows, {(table.IsScaled ? "true" : "false")}",
            .. table.Zones.Select(Zone),
        ];
        writer.Lines((string.Join(",\n", arguments) + ");").Split('\n'));
    }

    private static string Zone(SeriesZone zone)
    {
        static string Pairs(params DoubleDouble[] values) =>
            Array(values.SelectMany(value => new[] { value.High, value.Low }), Entry);
        string s = double.IsInfinity(zone.Point[0]) ? "1/|x|" : $"|{Minus(zone.Point[0])}|";
        return $"    // The series in s = {s} on the {(zone.Side > 0 ? "right" : "left")}: power, frequency, power of ln s, scale and coefficients.\n"
            + $"    new global::Frobenius.OdeSeries({Array(zone.Point)}, side: {Literal(zone.Side)}, log2Radius: {Literal(zone.Log2Radius)}, atPoint: {Literal(zone.AtPoint)})"
            + string.Concat(
                zone.Terms.Select(term =>
                    $"\n        .Plus({Pairs(term.Power)}, {Pairs(term.Frequency)}, {Literal(term.LogPower)}, {Literal(term.Scale)}, {Pairs(term.Coefficients)})"
                )
            );
    }

    private static string Array(IEnumerable<double> values, Func<double, string>? print = null) =>
        values.Any() ? $"new[] {{ {string.Join(", ", values.Select(print ?? Literal))} }}" : "new double[0]";
}
