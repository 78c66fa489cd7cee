using Frobenius.Evaluation;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The scalar evaluator: a range test, a piece look-up and an unrolled Horner chain.</summary>
internal static class TableMethod
{
    private const string TailComment =
        "// Towards an end the asymptotic series is summed. Outside the interval it gives NaN.";

    public static void WriteBody(SourceWriter writer, PieceTable pieces, string method)
    {
        string table = TablesFile.ClassOf(method);
        string tail = FormMethods.Beyond(method, pieces);
        if (!(pieces.From < pieces.To))
        {
            writer.Lines(TailComment, $"return {tail};");
            return;
        }

        string isOutside = $"!(x >= {Literal(pieces.From)} && x <= {Literal(pieces.To)})";
        if (FormMethods.AtStart(pieces) is { } first && pieces.Tails.All(zone => zone.Low > pieces.From))
        {
            const string Comment =
                "// Next to the singular point no row is looked up. Outside the interval this gives NaN.";
            writer.Block($"if (x <= {Literal(first.High)})", () =>
                writer.Lines(Comment, $"return {FormMethods.Near(method, pieces)};")
            );
            writer.Paragraph();
            isOutside = $"!(x <= {Literal(pieces.To)})";
        }

        if (pieces.Tails.Length == 0)
        {
            writer.ReturnIf(isOutside, "double.NaN");
        }
        else
        {
            writer.Block($"if ({isOutside})", () => writer.Lines(TailComment, $"return {tail};"));
        }

        if (pieces.IsUniform)
        {
            WriteUniformLookup(writer, pieces);
        }
        else
        {
            WriteGradedLookup(writer, pieces, table);
        }

        if (pieces.Zones.Length > 0)
        {
            const string Comment = "// So close to a special point, the Frobenius series itself is summed.";
            writer.Block("if (row == 0)", () => writer.Lines(Comment, $"return {FormMethods.Near(method, pieces)};"));
        }

        WriteHorner(writer, pieces, table);
    }

    private static void WriteUniformLookup(SourceWriter writer, PieceTable pieces)
    {
        string bits = $"global::System.BitConverter.DoubleToInt64Bits({Minus(pieces.Anchors[0])})";
        string row = $"(int)({bits} >> {Literal(pieces.Directory[0])}) + {Literal(pieces.Directory[1])}";
        writer.Paragraph(
            "// The pieces are equal, and the sum stays within one binade, so its top bits count them.",
            $"int row = unchecked({row.Replace("+ -", "- ")});"
        );
    }

    private static void WriteGradedLookup(SourceWriter writer, PieceTable pieces, string table)
    {
        bool hasOneAnchor = pieces.Anchors.Distinct().Count() == 1;
        string anchor = hasOneAnchor ? Literal(pieces.Anchors[0]) : "the nearest anchor";
        writer.Paragraph($"// The exponent and top bits of the distance to {anchor} pick the piece.");

        bool hasSegments = pieces.Boundaries.Length > 0;
        if (hasSegments)
        {
            var passed = pieces.Boundaries.Select(boundary => $"{Kernel}.Passed(x, {Literal(boundary)})");
            writer.Lines($"int segment = {string.Join(" + ", passed)};");
        }

        string distance = hasOneAnchor ? Minus(pieces.Anchors[0]) : $"x - {table}.Anchors[segment]";
        string segment = hasSegments ? "segment" : "0";
        string binades = $"binades: {Literal(pieces.Binades)}, lowestBinade: {Literal(pieces.LowestBinade)}";
        writer.Lines($"int row = {Kernel}.Row({distance}, {table}.Directory, {segment}, {binades});");
    }

    private static void WriteHorner(SourceWriter writer, PieceTable pieces, string table)
    {
        string stride = Literal(pieces.Stride);
        string argumentFactor = $"c[{Literal(PieceTable.PlainStride)}]";
        string resultFactor = $"c[{Literal(PieceTable.PlainStride + 1)}]";
        writer.Paragraph(
            "// A row holds the centre of its piece, then the polynomial in u, lowest power first.",
            $"var c = new global::System.ReadOnlySpan<double>({table}.Rows, {stride} * row, {stride});",
            pieces.IsScaled ? $"double u = (x - c[0]) * {argumentFactor};" : "double u = x - c[0];",
            $"double y = c[{Literal(PieceTable.Degree + 1)}];"
        );
        for (int k = PieceTable.Degree; k >= 1; k--)
        {
            writer.Lines($"y = {Kernel}.MultiplyAdd(y, u, c[{Literal(k)}]);");
        }

        string scaled = $"return y * {resultFactor}; // Two powers of two keep the rest in range.";
        writer.Lines(pieces.IsScaled ? scaled : "return y;");
    }
}
