using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The members of a type with parameters. The mathematics is in symbols, and the tables are built at run time.</summary>
internal static class FamilyFile
{
    private const string Member = "this." + MemberNames.Member;

    public static string Write(OdeModel model, FamilyPlan plan, IReadOnlyList<string> methods) =>
        SourceWriter.File(WithField(model.Type), DocComments.Head(plan.Description), writer =>
        {
            writer.Paragraph($"private readonly global::Frobenius.OdeMember {MemberNames.Member};");
            writer.Paragraph(DocComments.Constructor(plan));
            string arguments = string.Join(
                ", ",
                plan.Parameters.Select(parameter => TypeShape.Escaped(parameter.Identifier))
            );
            writer.Block(Constructor(model.Type, plan.Parameters.Select(parameter => parameter.Identifier)), () =>
                writer.Lines($"{Member} = {MemberNames.Family}.Once.Member({arguments});")
            );

            writer.Paragraph(DocComments.From, $"public double From => {Member}.From;");
            writer.Paragraph(DocComments.To, $"public double To => {Member}.To;");
            writer.Paragraph(
                DocComments.Analysis,
                $"public global::Frobenius.OdeAnalysis Analysis => {Member}.Analysis;"
            );
            for (int i = 0; i < methods.Count; i++)
            {
                WriteMethods(writer, model, plan, methods, i);
            }

            var (request, text) = (model.Request, model.Request.Text);
            string[] options =
            [
                Literal(text.Equation),
                "parameters: " + Literal(text.Parameters),
                "where: " + Literal(text.Where),
                "variable: " + Literal(text.Variable),
                "order: " + Literal(plan.Order),
                "at: " + Literal(request.At),
                "from: " + Optional(request.From),
                "to: " + Optional(request.To),
                "tolerance: " + Optional(request.Tolerance),
                "terms: " + (request.Terms is { } terms ? Literal(terms) : "null"),
                .. request.Definitions.Select(Literal),
            ];
            writer.Paragraph();
            writer.Block($"private static class {MemberNames.Family}", () =>
                writer.Lines(
                    "internal static readonly global::Frobenius.OdeFamily Once = new global::Frobenius.OdeFamily(",
                    $"    {string.Join(", ", options)});"
                )
            );
        });

    /// <summary>The header of the constructor. A struct's own fields are cleared first.</summary>
    public static string Constructor(TypeShape type, IEnumerable<string> parameters) =>
        $"public {TypeShape.Escaped(type.Name)}({string.Join(", ", parameters.Select(name => "double " + TypeShape.Escaped(name)))}){(type.IsStruct ? " : this()" : "")}";

    /// <summary>A struct that holds a reference is laid out automatically anyway. Saying so allows fields in the user's part too.</summary>
    private static TypeShape WithField(TypeShape type) =>
        !type.HasDefaultLayout
            ? type
            : type with
            {
                Declarations = new(
                    type.Declarations.Select(
                        (header, i) =>
                            i < type.Declarations.Count - 1
                                ? header
                                : $"[global::System.Runtime.InteropServices.StructLayout(global::System.Runtime.InteropServices.LayoutKind.Auto)] {header}"
                    )
                ),
            };

    private static string Optional(double? value) => value is { } given ? Literal(given) : "null";

    private static void WriteMethods(
        SourceWriter writer,
        OdeModel model,
        FamilyPlan plan,
        IReadOnlyList<string> methods,
        int index
    )
    {
        string name = TypeShape.Escaped(methods[index]),
            table = $"{Member}.Table({Literal(index)})";
        bool isPartialSum = model.Request.Terms is not null;
        writer.Paragraph(DocComments.Scalar(model, plan, methods, index));
        writer.Lines(IntervalAttribute(plan));
        writer.Lines(
            $"public double {name}(double x) => {(isPartialSum ? $"{Member}.PartialSum({Literal(index)}, x)" : table + ".Evaluate(x)")};"
        );
        writer.Paragraph(DocComments.Span(name));
        writer.Block($"public void {name}({SpanParameters})", () =>
            MembersFile.WriteSpanBody(writer, isPartialSum ? null : table, "this." + name)
        );
    }
}
