using System.Globalization;
using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Generator.Emitting;

/// <summary>Members that throw, for a type that was refused, so that its callers show no follow-up errors.</summary>
internal static class RefusedFile
{
    public static string Write(OdeModel model, Fault fault)
    {
        string reason = $"The equation was refused with {OdeException.CodeOf(fault)}.";
        var methods = MemberNames.Basis(ApparentOrder(model.Request.Text.Equation))
            .Concat(model.SolutionNames.Where(SyntaxFacts.IsValidIdentifier).SelectMany(MemberNames.WithPrime)).Except(MemberNames.Fixed);
        (string Name, string Signature)[] members =
        [
            ("From", "double From"), ("To", "double To"), ("Analysis", "global::Frobenius.OdeAnalysis Analysis"),
            .. methods.SelectMany(name => new[] { (name, $"double {TypeShape.Escaped(name)}(double x)"), (name, $"void {TypeShape.Escaped(name)}({CSharpText.SpanParameters})") }),
        ];
        return SourceWriter.File(model.Type, [], writer =>
        {
            foreach (var (_, signature) in members.Where(member => !model.Type.TakenNames.Contains(member.Name)))
            {
                writer.Paragraph($"/// <summary>{reason}</summary>", $"public static {signature} => throw new global::System.InvalidOperationException(\"{reason}\");");
            }
        });
    }

    /// <summary>The text may be unreadable, so the order is taken from its longest run of primes, or from y^(4).</summary>
    private static int ApparentOrder(string text) => Math.Min(Limits.Order, Regex.Matches(text, @"['′’]+|\^\(([0-9]{1,2})\)").Cast<Match>()
        .Select(match => match.Groups[1].Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : match.Length).Append(2).Max());
}
