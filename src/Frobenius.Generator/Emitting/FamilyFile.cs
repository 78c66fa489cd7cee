using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;
using static Frobenius.Generator.Emitting.MemberSyntax;

namespace Frobenius.Generator.Emitting;

/// <summary>
/// The members of a type with parameters. The mathematics is in symbols, and the tables are built at run time.
/// </summary>
internal sealed class FamilyFile(OdeModel model, FamilyPlan plan, IReadOnlyList<string?> methods)
{
    private const string Member = "this." + MemberNames.Member;
    private const string Interop = "global::System.Runtime.InteropServices";
    private const string AutoLayout = $"[{Interop}.StructLayout({Interop}.LayoutKind.Auto)]";

    private bool IsPartialSum => model.Request.Terms is not null;

    public string Write() =>
        SourceWriter.File(WithAutoLayout(model.Type), DocComments.Head(plan.Description), WriteMembers);

    /// <summary>
    /// A struct that holds a reference is laid out automatically anyway. Saying so allows fields in the user's part
    /// too.
    /// </summary>
    private static TypeShape WithAutoLayout(TypeShape type)
    {
        if (!type.HasDefaultLayout)
        {
            return type;
        }

        string[] declarations = [.. type.Declarations];
        int innermost = declarations.Length - 1;
        declarations[innermost] = $"{AutoLayout} {declarations[innermost]}";
        return type with { Declarations = new(declarations) };
    }

    private void WriteMembers(SourceWriter writer)
    {
        writer.Paragraph($"private readonly global::Frobenius.OdeMember {MemberNames.Member};");
        WriteConstructor(writer);
        writer.Paragraph(DocComments.From, $"public double From => {Member}.From;");
        writer.Paragraph(DocComments.To, $"public double To => {Member}.To;");
        writer.Paragraph(DocComments.Analysis, $"public global::Frobenius.OdeAnalysis Analysis => {Member}.Analysis;");
        var statics = new StaticMethods(model.Type, [.. plan.Parameters.Select(parameter => parameter.Identifier)]);
        foreach (var (method, index) in MemberNames.Generated(methods))
        {
            WriteScalarMethod(writer, method, index);
            WriteSpanMethod(writer, method, index);
            statics.Write(writer, plan, method, index);
            string zeros = $"{Member}.Zeros({Literal(index)}, from, to)";
            ZerosMethods.Write(writer, model, "public", method, zeros);
        }

        writer.Paragraph();
        writer.Block($"private static class {MemberNames.Family}", () => WriteFamilyField(writer));
    }

    private void WriteConstructor(SourceWriter writer)
    {
        string[] parameters = [.. plan.Parameters.Select(parameter => parameter.Identifier)];
        string arguments = string.Join(", ", parameters.Select(TypeShape.Escaped));
        string body = $"{Member} = {MemberNames.Family}.Once.Member({arguments});";
        writer.Paragraph(DocComments.Constructor(plan));
        writer.Block(ConstructorHeader(model.Type, parameters), () => writer.Lines(body));
    }

    private void WriteScalarMethod(SourceWriter writer, string method, int index)
    {
        string name = TypeShape.Escaped(method);
        string value = IsPartialSum
            ? $"{Member}.PartialSum({Literal(index)}, x)"
            : $"{Member}.Evaluate({Literal(index)}, x)";
        writer.Paragraph(new EvaluatorComment(model, plan, methods, index).Lines());
        WriteIntervalAttribute(writer, plan);
        writer.Lines($"public {ScalarSignature(name)} => {value};");
    }

    private void WriteSpanMethod(SourceWriter writer, string method, int index)
    {
        string name = TypeShape.Escaped(method);
        string header = $"public {SpanSignature(name)}";
        writer.Paragraph(DocComments.SpanOverload(name));
        if (IsPartialSum)
        {
            writer.Block(header, () => WriteSpanByLoop(writer, "this." + name));
        }
        else
        {
            writer.Block(header, () => WriteSpanByTable(writer, Table(index)));
        }
    }

    private void WriteFamilyField(SourceWriter writer)
    {
        var request = model.Request;
        string[] arguments =
        [
            Literal(request.Text.Equation),
            "parameters: " + Literal(request.Text.Parameters),
            "where: " + Literal(request.Text.Where),
            "variable: " + Literal(request.Text.Variable),
            "order: " + Literal(plan.Order),
            "at: " + Literal(request.At),
            "from: " + Optional(request.From),
            "to: " + Optional(request.To),
            "tolerance: " + Optional(request.Tolerance),
            "terms: " + Optional(request.Terms),
            .. request.Definitions.Select(Literal),
        ];
        writer.Lines(
            "internal static readonly global::Frobenius.OdeFamily Once = new global::Frobenius.OdeFamily(",
            $"    {string.Join(", ", arguments)}){(plan.FastPath is null ? "" : ".WithFastPath(FastPath)")};"
        );
        if (plan.FastPath is { } path)
        {
            StaticMethods.WriteFastPath(writer, path);
        }
    }

    private static string Table(int index) => $"{Member}.Table({Literal(index)})";
}
