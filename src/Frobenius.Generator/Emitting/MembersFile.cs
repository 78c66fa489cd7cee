using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The file that people see when they go to a definition: the mathematics, then the public members.</summary>
internal static class MembersFile
{
    public static string Write(OdeModel model, Plan plan, IReadOnlyList<string> methods) =>
        SourceWriter.File(model.Type, DocComments.Head(plan.Description), writer =>
        {
            writer.Paragraph(DocComments.From, $"public static double From => {Literal(plan.From)};");
            writer.Paragraph(DocComments.To, $"public static double To => {Literal(plan.To)};");
            writer.Paragraph(
                DocComments.Analysis,
                $"public static global::Frobenius.OdeAnalysis Analysis => {MemberNames.AnalysisCache}.Once.Value;"
            );
            for (int i = 0; i < methods.Count; i++)
            {
                WriteMethods(writer, model, plan, methods, i);
            }

            var text = model.Request.Text;
            writer.Paragraph();
            writer.Block($"private static class {MemberNames.AnalysisCache}", () =>
                writer.Lines(
                    "internal static readonly global::System.Lazy<global::Frobenius.OdeAnalysis> Once = new global::System.Lazy<global::Frobenius.OdeAnalysis>(",
                    $"    () => {Kernel}.Analyze({Literal(text.Equation)}, {Literal(text.Where)}, {Literal(text.Variable)}, {Literal(model.Request.At)}));"
                )
            );
        });

    /// <summary>Hands the spans to a table, or without one calls the scalar method on each point.</summary>
    public static void WriteSpanBody(SourceWriter writer, string? table, string scalar)
    {
        writer.Lines(table is null ? $"{Kernel}.CheckSpans(x, destination);" : $"{table}.Evaluate(x, destination);");
        if (table is null)
        {
            writer.Block("for (int i = 0; i < x.Length; i++)", () => writer.Lines($"destination[i] = {scalar}(x[i]);"));
        }
    }

    private static void WriteMethods(
        SourceWriter writer,
        OdeModel model,
        Plan plan,
        IReadOnlyList<string> methods,
        int index
    )
    {
        string name = TypeShape.Escaped(methods[index]),
            table = TablesFile.ClassOf(methods[index]);
        writer.Paragraph(DocComments.Scalar(model, plan, methods, index));
        writer.Lines(IntervalAttribute(plan));
        if (plan is TablePlan tables)
        {
            writer.Lines(
                "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]"
            );
            writer.Block($"public static double {name}(double x)", () =>
                TableMethod.WriteBody(writer, tables, index, table)
            );
        }
        else
        {
            writer.Block($"public static double {name}(double x)", () =>
                PartialSumMethod.WriteBody(writer, (PartialSumPlan)plan, index)
            );
        }

        writer.Paragraph(DocComments.Span(name));
        writer.Block($"public static void {name}({SpanParameters})", () =>
            WriteSpanBody(
                writer,
                plan is TablePlan ? table + ".Evaluator" : null,
                $"global::{model.Type.FullName}.{name}"
            )
        );
    }
}
