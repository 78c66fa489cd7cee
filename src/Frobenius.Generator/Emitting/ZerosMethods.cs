using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The method that lists the zeros of an evaluator. It calls the engine, so it adds no table.</summary>
internal static class ZerosMethods
{
    private const string Cache = "Zeros";
    private const string ZerosType = "global::Frobenius.OdeZeros";

    /// <summary>What a type without parameters asks for the zeros.</summary>
    public const string OfType = $"{MemberNames.AnalysisCache}.{Cache}.Once.Value.Of";

    public static string Signature(string method) => $"double[] {MemberNames.ZerosOf(method)}(double from, double to)";

    /// <summary>Writes the method, unless it gives way.</summary>
    public static void Write(SourceWriter writer, OdeModel model, string modifiers, string method, string call)
    {
        if (!MemberNames.ZerosGiveWay(method, model))
        {
            writer.Paragraph(DocComments.Zeros(TypeShape.Escaped(method)));
            writer.Lines($"{modifiers} {Signature(method)} => {call};");
        }
    }

    /// <summary>A class of its own, so that trimming drops the search from an app that only reads the analysis.</summary>
    public static void WriteCache(SourceWriter writer, OdeModel model, Plan plan)
    {
        const string Lazy = $"global::System.Lazy<{ZerosType}>";
        var request = model.Request;
        string[] arguments =
        [
            Literal(request.Text.Equation),
            "where: " + Literal(request.Text.Where),
            "variable: " + Literal(request.Text.Variable),
            "at: " + Literal(request.At),
            "from: " + MemberSyntax.Optional(request.From),
            "to: " + MemberSyntax.Optional(request.To),
            "terms: " + MemberSyntax.Optional(request.Terms),
            "low: " + Literal(plan.From),
            "high: " + Literal(plan.To),
            .. request.Definitions.Select(Literal),
        ];
        writer.Paragraph();
        writer.Block($"internal static class {Cache}", () =>
            writer.Lines(
                $"internal static readonly {Lazy} Once = new {Lazy}(",
                $"    () => new {ZerosType}({string.Join(", ", arguments)}));"
            )
        );
    }
}
