using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The comments of generated members, which teach the solution.</summary>
internal static class DocComments
{
    public const string From = "/// <summary>The lower end of the interval that the evaluators serve.</summary>";
    public const string To = "/// <summary>The upper end of the interval that the evaluators serve.</summary>";
    public const string Analysis =
        "/// <summary>The kind of point, the exponents and the exact series. They are worked out when first read.</summary>";

    private static readonly string[] Ordinals =
        "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth".Split(
            ' '
        );

    /// <summary>The lines at the head of the file.</summary>
    public static string[] Head(Description description) =>
        ["", description.Equation, "", description.Point, .. description.Theory, "", .. description.Solutions];

    public static IEnumerable<string> Constructor(FamilyPlan plan) =>
        [
            $"/// <summary>Solves {Xml(plan.Description.Equation)} for the given values, which decide the case.</summary>",
            .. Remarks([plan.Description.Point, .. plan.Description.Theory]),
            .. plan.Parameters.Select(parameter =>
                $"/// <param name=\"{parameter.Identifier}\">A finite number, taken at its exact binary value.</param>"
            ),
            "/// <exception cref=\"global::System.ArgumentException\">A value is NaN or infinite.</exception>",
            "/// <exception cref=\"global::Frobenius.OdeException\">The equation is refused for these values.</exception>",
        ];

    public static IEnumerable<string> Scalar(OdeModel model, Plan plan, IReadOnlyList<string> methods, int index)
    {
        var (description, solution) = (plan.Description, index / 2);
        string summary =
            index % 2 == 1 ? $"The derivative of <see cref=\"{TypeShape.Escaped(methods[index - 1])}(double)\"/>"
            : solution < plan.Order ? $"The {Ordinals[solution]} solution of {Xml(description.Equation)}"
            : $"The solution of {Xml(description.Equation)} given by <c>{Xml(model.Request.Definitions[solution - plan.Order])}</c>";
        static string Signed(double end) =>
            Notation.Unicode.Decimal(Decimals.Shortest(end)).Replace("infinity", Notation.Unicode.Infinity);
        return
        [
            $"/// <summary>{summary}{(plan.HasInterval ? $", for {Signed(plan.From)} ≤ {Xml(description.Variable)} ≤ {Signed(plan.To)}" : "")}.</summary>",
            .. Remarks([
                .. index % 2 == 1 ? []
                : solution < plan.Order ? [description.Point, .. description.Solutions.Skip(solution).Take(1)]
                : description.Solutions,
                model.Request.Terms is not { } terms
                    ? "Outside the interval the result is NaN."
                    : $"The series are cut after k = {Literal(terms - 1)}. {(plan is PartialSumPlan sums ? PartialSumMethod.Remark(sums, index) : "No accuracy is promised.")}",
            ]),
        ];
    }

    public static string[] Span(string name) =>
        [
            $"/// <summary><see cref=\"{name}(double)\"/> at each x. The destination may be x itself.</summary>",
            "/// <exception cref=\"global::System.ArgumentException\">The destination is too short, or partly overlaps x.</exception>",
        ];

    private static string[] Remarks(string[] remarks) =>
        [
            "/// <remarks>",
            .. remarks.Select((remark, i) => $"/// {Xml(remark)}{(i < remarks.Length - 1 ? "<br/>" : "")}"),
            "/// </remarks>",
        ];
}
