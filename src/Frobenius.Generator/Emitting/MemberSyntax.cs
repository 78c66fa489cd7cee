using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The parts of generated members that are the same in every kind of file.</summary>
internal static class MemberSyntax
{
    public static string ScalarSignature(string name) => $"double {name}(double x)";

    public static string SpanSignature(string name) =>
        $"void {name}(global::System.ReadOnlySpan<double> x, global::System.Span<double> destination)";

    public static string Optional(double? value) => value is { } given ? Literal(given) : "null";

    public static string Optional(int? value) => value is { } given ? Literal(given) : "null";

    /// <summary>The header of the constructor for parameters. A struct's own fields are cleared first.</summary>
    public static string ConstructorHeader(TypeShape type, IEnumerable<string> parameters)
    {
        string list = string.Join(", ", parameters.Select(name => "double " + TypeShape.Escaped(name)));
        string initializer = type.IsStruct ? " : this()" : "";
        return $"public {TypeShape.Escaped(type.Name)}({list}){initializer}";
    }

    /// <summary>The attribute that tells the analyzer the interval of a scalar evaluator, if that is known.</summary>
    public static void WriteIntervalAttribute(SourceWriter writer, Plan plan)
    {
        if (plan.HasInterval)
        {
            writer.Lines($"[global::Frobenius.OdeInterval({Literal(plan.From)}, {Literal(plan.To)})]");
        }
    }

    /// <summary>The body of a span overload that hands the spans to a table.</summary>
    public static void WriteSpanByTable(SourceWriter writer, string table) =>
        writer.Lines($"{table}.Evaluate(x, destination);");

    /// <summary>The body of a span overload that calls the scalar method on each point.</summary>
    public static void WriteSpanByLoop(SourceWriter writer, string scalar)
    {
        writer.Lines($"{Kernel}.CheckSpans(x, destination);");
        writer.Block("for (int i = 0; i < x.Length; i++)", () => writer.Lines($"destination[i] = {scalar}(x[i]);"));
    }
}
