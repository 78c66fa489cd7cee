using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.MemberSyntax;

namespace Frobenius.Generator.Emitting;

/// <summary>Members that throw, for a type that was refused, so that its callers show no follow-up errors.</summary>
internal sealed class RefusedFile(OdeModel model, Fault fault)
{
    /// <summary>What looks like a name. Its length is bounded, as the compiler refuses very long ones.</summary>
    private const string NamePattern = "[A-Za-z][A-Za-z0-9_]{0,99}";

    private const int MostApparentParameters = 100;

    private readonly string reason = $"The equation was refused with {OdeException.CodeOf(fault)}.";

    public string Write() => SourceWriter.File(model.Type, comment: [], WriteMembers);

    private void WriteMembers(SourceWriter writer)
    {
        string[] parameters = ApparentParameters(model.Request.Text.Parameters ?? "");
        if (parameters.Length > 0 && model.Type.ConstructorObstacle(parameters.Length) is null)
        {
            WriteThrowing(writer, ConstructorHeader(model.Type, parameters));
        }

        string modifiers = parameters.Length > 0 && !model.Type.IsStatic ? "public" : "public static";
        foreach (var (name, signature) in ApparentMembers())
        {
            if (!model.Type.TakenNames.Contains(name))
            {
                WriteThrowing(writer, $"{modifiers} {signature}");
            }
        }

        var statics = new StaticMethods(model.Type, parameters);
        var free = ApparentEvaluators().Where(name => !model.Type.TakenNames.Contains(name) && !statics.GivesWay(name));
        foreach (string name in parameters.Length > 0 ? free : [])
        {
            WriteThrowing(writer, statics.Header(name));
        }
    }

    private void WriteThrowing(SourceWriter writer, string header)
    {
        writer.Paragraph(DocComments.Summary(reason));
        writer.Lines($"{header} => throw new global::System.InvalidOperationException(\"{reason}\");");
    }

    /// <summary>The members that the type would have had, as far as its attributes tell.</summary>
    private IEnumerable<(string Name, string Signature)> ApparentMembers()
    {
        yield return ("From", "double From");
        yield return ("To", "double To");
        yield return ("Analysis", "global::Frobenius.OdeAnalysis Analysis");
        foreach (string name in ApparentEvaluators())
        {
            yield return (name, ScalarSignature(TypeShape.Escaped(name)));
            yield return (name, SpanSignature(TypeShape.Escaped(name)));
            if (!MemberNames.ZerosGiveWay(name, model))
            {
                yield return (MemberNames.ZerosOf(name), ZerosMethods.Signature(name));
            }
        }
    }

    private IEnumerable<string> ApparentEvaluators()
    {
        var basis = MemberNames.Basis(ApparentOrder.Of(model.Request.Text.Equation));
        var named = model.SolutionNames.Where(MemberNames.IsIdentifier).SelectMany(MemberNames.WithPrime);

        // A text that cannot be read may have conditions, and a right side.
        var optional = MemberNames
            .OfConditions.Concat(MemberNames.OfParticular)
            .Where(name => !MemberNames.GivesWay(name, model));
        return basis.Concat(optional).Concat(named).Except(MemberNames.Fixed);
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
            var names = Regex.Matches(text, NamePattern).Cast<Match>().Select(match => match.Value);
            return [.. names.Distinct().Take(MostApparentParameters)];
        }
    }
}
