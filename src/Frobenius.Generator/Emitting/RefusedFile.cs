using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Generator.Models;

namespace Frobenius.Generator.Emitting;

/// <summary>Members that throw, for a type that was refused, so that its callers show no follow-up errors.</summary>
internal static class RefusedFile
{
    public static string Write(OdeModel model, Fault fault)
    {
        string reason = $"The equation was refused with {OdeException.CodeOf(fault)}.";
        var methods = MemberNames
            .Basis(ApparentOrder.Of(model.Request.Text.Equation))
            .Concat(model.SolutionNames.Where(MemberNames.IsIdentifier).SelectMany(MemberNames.WithPrime))
            .Except(MemberNames.Fixed);
        (string Name, string Signature)[] members =
        [
            ("From", "double From"),
            ("To", "double To"),
            ("Analysis", "global::Frobenius.OdeAnalysis Analysis"),
            .. methods.SelectMany(name =>
                new[]
                {
                    (name, $"double {TypeShape.Escaped(name)}(double x)"),
                    (name, $"void {TypeShape.Escaped(name)}({CSharpText.SpanParameters})"),
                }
            ),
        ];
        string[] parameters = ApparentParameters(model.Request.Text.Parameters ?? "");
        string modifiers = parameters.Length > 0 && !model.Type.IsStatic ? "public" : "public static";
        string refusal = $"throw new global::System.InvalidOperationException(\"{reason}\");";
        return SourceWriter.File(model.Type, [], writer =>
        {
            if (parameters.Length > 0 && model.Type.ConstructorObstacle(parameters.Length) is null)
            {
                writer.Paragraph(
                    $"/// <summary>{reason}</summary>",
                    $"{FamilyFile.Constructor(model.Type, parameters)} => {refusal}"
                );
            }

            foreach (var (_, signature) in members.Where(member => !model.Type.TakenNames.Contains(member.Name)))
            {
                writer.Paragraph($"/// <summary>{reason}</summary>", $"{modifiers} {signature} => {refusal}");
            }
        });
    }

    /// <summary>The names in a list that may be unreadable.</summary>
    private static string[] ApparentParameters(string text)
    {
        try
        {
            return [.. Declarations.Parameters(text).Select(parameter => parameter.Identifier)];
        }
        catch (OdeException)
        {
            return
            [
                .. Regex
                    .Matches(text, "[A-Za-z][A-Za-z0-9_]{0,99}")
                    .Cast<Match>()
                    .Select(match => match.Value)
                    .Distinct()
                    .Take(100),
            ];
        }
    }
}
