using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;
using static Frobenius.Generator.Emitting.MemberSyntax;

namespace Frobenius.Generator.Emitting;

/// <summary>The file that people see when they go to a definition: the mathematics, then the public members.</summary>
internal sealed class MembersFile(OdeModel model, Plan plan, IReadOnlyList<string?> methods)
{
    private const string AnalysisType = "global::Frobenius.OdeAnalysis";
    private const string Services = "global::System.Runtime.CompilerServices";
    private const string Inlining = $"[{Services}.MethodImpl({Services}.MethodImplOptions.AggressiveInlining)]";

    public string Write() => SourceWriter.File(model.Type, DocComments.Head(plan.Description), WriteMembers);

    private void WriteMembers(SourceWriter writer)
    {
        const string Analysis = $"{MemberNames.AnalysisCache}.Once.Value";
        writer.Paragraph(DocComments.From, $"public static double From => {Literal(plan.From)};");
        writer.Paragraph(DocComments.To, $"public static double To => {Literal(plan.To)};");
        writer.Paragraph(DocComments.Analysis, $"public static {AnalysisType} Analysis => {Analysis};");
        foreach (var (method, index) in MemberNames.Generated(methods))
        {
            WriteScalarMethod(writer, method, index);
            WriteSpanMethod(writer, method);
            string zeros = $"{ZerosMethods.OfType}({Literal(index)}, from, to)";
            ZerosMethods.Write(writer, model, "public static", method, zeros);
        }

        if (plan is TablePlan tables && tables.Functions.Any(table => table.Forms.Length > 0))
        {
            writer.Paragraph();
            writer.Block($"private static partial class {MemberNames.Tables}", () => WriteForms(writer, tables));
        }

        writer.Paragraph();
        writer.Block($"private static class {MemberNames.AnalysisCache}", () => WriteAnalysisField(writer));
    }

    private void WriteScalarMethod(SourceWriter writer, string method, int index)
    {
        string header = $"public static {ScalarSignature(TypeShape.Escaped(method))}";
        writer.Paragraph(new EvaluatorComment(model, plan, methods, index).Lines());
        WriteIntervalAttribute(writer, plan);
        if (plan is TablePlan tables)
        {
            writer.Lines(Inlining);
            writer.Block(header, () => TableMethod.WriteBody(writer, tables.Functions[index], method));
        }
        else
        {
            var sum = ((PartialSumPlan)plan).Functions[index];
            writer.Block(header, () => PartialSumMethod.WriteBody(writer, sum));
        }
    }

    private void WriteSpanMethod(SourceWriter writer, string method)
    {
        string name = TypeShape.Escaped(method);
        string header = $"public static {SpanSignature(name)}";
        writer.Paragraph(DocComments.SpanOverload(name));
        if (plan is TablePlan)
        {
            string table = TablesFile.ClassOf(method);
            writer.Block(header, () => WriteSpanByTable(writer, table + ".Evaluator"));
        }
        else
        {
            writer.Block(header, () => WriteSpanByLoop(writer, $"global::{model.Type.FullName}.{name}"));
        }
    }

    private void WriteForms(SourceWriter writer, TablePlan tables)
    {
        foreach (var (method, index) in MemberNames.Generated(methods))
        {
            FormMethods.Write(writer, method, tables.Functions[index]);
        }
    }

    private void WriteAnalysisField(SourceWriter writer)
    {
        const string Lazy = $"global::System.Lazy<{AnalysisType}>";
        var text = model.Request.Text;
        string at = Literal(model.Request.At);
        string arguments = $"{Literal(text.Equation)}, {Literal(text.Where)}, {Literal(text.Variable)}, {at}";
        writer.Lines($"internal static readonly {Lazy} Once = new {Lazy}(");
        writer.Lines($"    () => {Kernel}.Analyze({arguments}));");
        ZerosMethods.WriteCache(writer, model, plan);
    }
}
