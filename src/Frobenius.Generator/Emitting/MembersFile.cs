using Frobenius.Core.Planning;
using Frobenius.Core.Printing;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The file that people see when they go to a definition: the mathematics, then the public members.</summary>
internal static class MembersFile
{
    private static readonly string[] Ordinals =
        "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth".Split(' ');

    public static string Write(OdeModel model, Plan plan, IReadOnlyList<string> methods)
    {
        var description = plan.Description;
        return SourceWriter.File(model.Type, ["", description.Equation, "", description.Point, .. description.Theory, "", .. description.Solutions], writer =>
        {
            writer.Paragraph("/// <summary>The lower end of the interval that the evaluators serve.</summary>", $"public static double From => {Literal(plan.From)};");
            writer.Paragraph("/// <summary>The upper end of the interval that the evaluators serve.</summary>", $"public static double To => {Literal(plan.To)};");
            writer.Paragraph(
                "/// <summary>The kind of point, the exponents and the exact series. They are worked out when first read.</summary>",
                $"public static global::Frobenius.OdeAnalysis Analysis => {MemberNames.AnalysisCache}.Once.Value;");
            for (int i = 0; i < methods.Count; i++)
            {
                WriteMethods(writer, model, plan, methods, i);
            }

            var text = model.Request.Text;
            writer.Paragraph();
            writer.Block($"private static class {MemberNames.AnalysisCache}", () => writer.Lines(
                "internal static readonly global::System.Lazy<global::Frobenius.OdeAnalysis> Once = new global::System.Lazy<global::Frobenius.OdeAnalysis>(",
                $"    () => {Kernel}.Analyze({Literal(text.Equation)}, {Literal(text.Where)}, {Literal(text.Variable)}, {Literal(model.Request.At)}));"));
        });
    }

    private static void WriteMethods(SourceWriter writer, OdeModel model, Plan plan, IReadOnlyList<string> methods, int index)
    {
        string name = TypeShape.Escaped(methods[index]), x = plan.Description.Variable;
        int solution = index / 2;
        string summary = index % 2 == 1 ? $"The derivative of <see cref=\"{TypeShape.Escaped(methods[index - 1])}(double)\"/>"
            : solution < plan.Order ? $"The {Ordinals[solution]} solution of {Xml(plan.Description.Equation)}"
            : $"The solution of {Xml(plan.Description.Equation)} given by <c>{Xml(model.Request.Definitions[solution - plan.Order])}</c>";
        string[] remarks =
        [
            .. index % 2 == 1 ? [] : solution < plan.Order ? [plan.Description.Point, plan.Description.Solutions[solution]] : plan.Description.Solutions,
            plan is PartialSumPlan sums ? PartialSumMethod.Remark(sums, index, model.Request.Terms!.Value) : "Outside the interval the result is NaN.",
        ];
        string Signed(double end) => Notation.Unicode.Decimal(Decimals.Shortest(end)).Replace("infinity", Notation.Unicode.Infinity);
        writer.Paragraph($"/// <summary>{summary}{(plan is TablePlan ? $", for {Signed(plan.From)} ≤ {x} ≤ {Signed(plan.To)}" : "")}.</summary>", "/// <remarks>");
        writer.Lines([.. remarks.Select((remark, i) => $"/// {Xml(remark)}{(i < remarks.Length - 1 ? "<br/>" : "")}"), "/// </remarks>"]);

        string table = TablesFile.ClassOf(methods[index]);
        if (plan is TablePlan tables)
        {
            writer.Lines("[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]");
            writer.Block($"public static double {name}(double x)", () => TableMethod.WriteBody(writer, tables, index, table));
        }
        else
        {
            writer.Block($"public static double {name}(double x)", () => PartialSumMethod.WriteBody(writer, (PartialSumPlan)plan, index));
        }

        writer.Paragraph(
            $"/// <summary><see cref=\"{name}(double)\"/> at each x. The destination may be x itself.</summary>",
            "/// <exception cref=\"global::System.ArgumentException\">The destination is too short, or partly overlaps x.</exception>");
        writer.Block($"public static void {name}({SpanParameters})", () =>
        {
            writer.Lines(plan is TablePlan ? $"{table}.Evaluator.Evaluate(x, destination);" : $"{Kernel}.CheckSpans(x, destination);");
            if (plan is PartialSumPlan)
            {
                writer.Block("for (int i = 0; i < x.Length; i++)", () => writer.Lines($"destination[i] = global::{model.Type.FullName}.{name}(x[i]);"));
            }
        });
    }
}
