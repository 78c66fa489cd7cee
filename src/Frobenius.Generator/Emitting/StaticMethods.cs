using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;
using static Frobenius.Generator.Emitting.MemberSyntax;

namespace Frobenius.Generator.Emitting;

/// <summary>The methods of a type with parameters that take the values and then x, and need no instance.</summary>
internal sealed class StaticMethods(TypeShape type, IReadOnlyList<string> parameters)
{
    private const string WithFastPath =
        "It has a fast path: it sums the series of the equation in pairs of doubles, in microseconds. "
        + "A call that loses too many digits that way is repeated with more.";

    private const string WithoutFastPath =
        "It has no fast path: each call runs the full engine, which takes milliseconds or more.";

    private const string Promise =
        "It keeps the same error bound, builds no table, and gives NaN where the constructor would throw. "
        + "For many x with the same values, an instance is faster.";

    private string X => Unused("x");

    /// <summary>A method that the user wrote keeps its calls.</summary>
    public bool GivesWay(string method) => type.HasOverload(method, parameters.Count + 1);

    public string Header(string method)
    {
        var list = parameters.Append(X).Select(name => "double " + TypeShape.Escaped(name));
        return $"public static double {TypeShape.Escaped(method)}({string.Join(", ", list)})";
    }

    public void Write(SourceWriter writer, FamilyPlan plan, string method, int function)
    {
        if (GivesWay(method))
        {
            return;
        }

        string link = DocComments.LinkToScalar(TypeShape.Escaped(method));
        string kind = plan.FastPath is null ? WithoutFastPath : WithFastPath;
        writer.Paragraph([
            DocComments.Summary($"{link} for the given {Xml(string.Join(", ", parameters))}, without an instance."),
            .. DocComments.Remarks([kind, Promise]),
        ]);
        WriteIntervalAttribute(writer, plan);

        string values = Unused("values");
        string list = string.Join(", ", parameters.Select(TypeShape.Escaped));
        writer.Block(Header(method), () =>
            writer.Lines(
                $"global::System.Span<double> {values} = stackalloc double[] {{ {list} }};",
                $"return {MemberNames.Family}.Once.Value({Literal(function)}, {values}, {X});"
            )
        );
    }

    /// <summary>The constant that holds the fast path of a family.</summary>
    public static void WriteFastPath(SourceWriter writer, string path)
    {
        const int Width = 100;
        writer.Paragraph(
            "// The recurrences of the series at the singular points, and the weights of each solution, as formulas in",
            "// the parameters. They are written as a list of instructions, and then as the places in it of their results.",
            "private const string FastPath ="
        );
        for (int start = 0; start < path.Length; start += Width)
        {
            string part = path.Substring(start, Math.Min(Width, path.Length - start));
            writer.Lines($"    {Literal(part)}{(start + Width < path.Length ? " +" : ";")}");
        }
    }

    /// <summary>A name that no parameter has.</summary>
    private string Unused(string name) => parameters.Contains(name) ? Unused(name + "_") : name;
}
