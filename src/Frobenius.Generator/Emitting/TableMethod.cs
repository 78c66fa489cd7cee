using Frobenius.Core.Planning;
using Frobenius.Evaluation;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The scalar evaluator: a range test, a piece look-up and an unrolled Horner chain.</summary>
internal static class TableMethod
{
    public static void WriteBody(SourceWriter writer, TablePlan plan, int index, string table)
    {
        var pieces = plan.Functions[index];
        writer.ReturnIf($"!(x >= {Literal(plan.From)} && x <= {Literal(plan.To)})", "double.NaN");

        WriteLookup(writer, pieces, table, plan.From);
        if (pieces.Zones.Length > 0)
        {
            writer.Block("if (row == 0)", () =>
                writer.Lines(
                    "// So close to a special point, the Frobenius series itself is summed.",
                    $"return {table}.Evaluator.Series(x);"
                )
            );
        }

        writer.Paragraph(
            "// A row holds the centre of its piece, then the polynomial in u, lowest power first.",
            $"var c = new global::System.ReadOnlySpan<double>({table}.Rows, {Literal(pieces.Stride)} * row, {Literal(pieces.Stride)});",
            pieces.IsScaled ? $"double u = (x - c[0]) * c[{Literal(PieceTable.PlainStride)}];" : "double u = x - c[0];",
            $"double y = c[{Literal(PieceTable.Degree + 1)}];"
        );
        writer.Lines(
            Enumerable
                .Range(1, PieceTable.Degree)
                .Reverse()
                .Select(k => $"y = {Kernel}.MultiplyAdd(y, u, c[{Literal(k)}]);")
        );
        writer.Lines(
            pieces.IsScaled
                ? $"return y * c[{Literal(PieceTable.PlainStride + 1)}]; // Two powers of two keep the rest in range."
                : "return y;"
        );
    }

    private static void WriteLookup(SourceWriter writer, PieceTable pieces, string table, double from)
    {
        if (pieces is { IsUniform: true, Zones: [], Directory: [var shift, var offset] } && from > pieces.Anchors[0])
        {
            writer.Paragraph(
                "// The pieces are equal, and the sum stays within one binade, so its top bits count them.",
                $"int row = unchecked((int)(global::System.BitConverter.DoubleToInt64Bits({Minus(pieces.Anchors[0])}) >> {Literal(shift)}) + {Literal(offset)});".Replace(
                    "+ -",
                    "- "
                )
            );
            return;
        }

        bool oneAnchor = pieces.Anchors.Distinct().Count() == 1;
        writer.Paragraph(
            $"// The exponent and top bits of the distance to {(oneAnchor ? Literal(pieces.Anchors[0]) : "the nearest anchor")} pick the piece."
        );
        if (pieces.Boundaries.Length > 0)
        {
            writer.Lines(
                $"int segment = {string.Join(" + ", pieces.Boundaries.Select(boundary => $"(x >= {Literal(boundary)} ? 1 : 0)"))};"
            );
        }

        string distance = oneAnchor ? Minus(pieces.Anchors[0]) : $"x - {table}.Anchors[segment]";
        writer.Lines(
            $"int row = {Kernel}.Row({distance}, {table}.Directory, {(pieces.Boundaries.Length > 0 ? "segment" : "0")}, "
                + $"binades: {Literal(pieces.Binades)}, lowestBinade: {Literal(pieces.LowestBinade)});"
        );
    }
}
