using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Planning;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The comments of generated members. <see cref="EvaluatorComment"/> writes those of the solutions.</summary>
internal static class DocComments
{
    private const string ArgumentException = "global::System.ArgumentException";

    public static string From { get; } = Summary("The lower end of the interval that the evaluators serve.");

    public static string To { get; } = Summary("The upper end of the interval that the evaluators serve.");

    public static string Analysis { get; } =
        Summary("The kind of point, the exponents and the exact series. They are worked out when first read.");

    /// <summary>The lines at the head of the file.</summary>
    public static string[] Head(Description description) =>
        [
            "",
            description.Equation,
            "",
            description.Point,
            .. description.Theory,
            "",
            .. description.Solutions,
            .. description.Particular,
        ];

    public static string[] Constructor(FamilyPlan plan) =>
        [
            Summary($"Solves {Xml(plan.Description.Equation)} for the given values, which decide the case."),
            .. Remarks([plan.Description.Point, .. plan.Description.Theory]),
            .. plan.Parameters.Select(parameter => Parameter(parameter.Identifier)),
            Exception(ArgumentException, "A value is NaN or infinite."),
            Exception("global::Frobenius.OdeException", "The equation is refused for these values."),
        ];

    public static string[] SpanOverload(string name) =>
        [
            Summary($"{LinkToScalar(name)} at each x. The destination may be x itself."),
            Exception(ArgumentException, "The destination is too short, or partly overlaps x."),
        ];

    public static string[] Zeros(string name) =>
        [
            Summary(
                $"Every zero of {LinkToScalar(name)} in the closed range, ascending. A simple one is within 2 ulp."
            ),
            Exception(
                ArgumentException,
                "The range leaves the interval or holds more than 10⁷ zeros, or the function is 0 everywhere."
            ),
        ];

    public static string Summary(string xml) => $"/// <summary>{xml}</summary>";

    public static string LinkToScalar(string name) => $"<see cref=\"{name}(double)\"/>";

    /// <summary>Plain texts, each on a line of its own.</summary>
    public static IEnumerable<string> Remarks(IReadOnlyList<string> remarks)
    {
        yield return "/// <remarks>";
        for (int i = 0; i < remarks.Count; i++)
        {
            string lineBreak = i < remarks.Count - 1 ? "<br/>" : "";
            yield return $"/// {Xml(remarks[i])}{lineBreak}";
        }

        yield return "/// </remarks>";
    }

    private static string Parameter(string name) =>
        $"/// <param name=\"{name}\">A finite number, taken at its exact binary value.</param>";

    private static string Exception(string type, string cause) => $"/// <exception cref=\"{type}\">{cause}</exception>";
}
