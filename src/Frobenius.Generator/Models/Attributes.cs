using System.Globalization;
using Frobenius.Core.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Generator.Models;

/// <summary>Finds the attributes of Frobenius on a type or an evaluator.</summary>
internal static class Attributes
{
    public const string Ode = "Frobenius.OdeAttribute";
    public const string Solution = "Frobenius.SolutionAttribute";
    public const string Interval = "Frobenius.OdeIntervalAttribute";

    /// <summary>Those with a name, from all the parts of the type.</summary>
    public static IEnumerable<AttributeData> Named(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass?.ToDisplayString() == name);

    public static AttributeSyntax? Syntax(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    /// <summary>All the values in a type's attributes as one text.</summary>
    public static string Values(ISymbol type)
    {
        var attributes = Named(type, Ode).Concat(Named(type, Solution));
        return string.Join("\n", attributes.SelectMany(PrintArguments));
    }

    public static bool IsOfSolution(Argument argument) =>
        argument is Argument.SolutionName or Argument.SolutionDefinition;

    /// <summary>The source of an argument, or null if it is not given.</summary>
    public static AttributeArgumentSyntax? Find(AttributeSyntax attribute, Argument argument)
    {
        var arguments = attribute.ArgumentList?.Arguments ?? default;
        return argument switch
        {
            Argument.Equation => FindPositional(arguments, "equation", position: 0),
            Argument.SolutionName => FindPositional(arguments, "name", position: 0),
            Argument.SolutionDefinition => FindPositional(arguments, "definition", position: 1),
            _ => arguments.FirstOrDefault(given => given.NameEquals?.Name.Identifier.ValueText == argument.ToString()),
        };
    }

    /// <summary>The type's <c>[Ode]</c>, unless it is a second or misplaced one, which the compiler reports.</summary>
    public static AttributeData? OdeOf(GeneratorAttributeSyntaxContext target)
    {
        if (target.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type)
        {
            return null;
        }

        if (Named(type, Ode).FirstOrDefault() is not { } first)
        {
            return null;
        }

        var attributeList = Syntax(first)?.Parent;
        return attributeList?.Parent == target.TargetNode ? first : null;
    }

    /// <summary>An argument of the constructor, which may be given by its name.</summary>
    private static AttributeArgumentSyntax? FindPositional(
        SeparatedSyntaxList<AttributeArgumentSyntax> arguments,
        string name,
        int position
    )
    {
        var byName = arguments.FirstOrDefault(given => given.NameColon?.Name.Identifier.ValueText == name);
        return byName ?? arguments.ElementAtOrDefault(position);
    }

    private static IEnumerable<string> PrintArguments(AttributeData attribute)
    {
        var positional = attribute.ConstructorArguments.Select(Print);
        var named = attribute.NamedArguments.Select(argument => $"{argument.Key}={Print(argument.Value)}");
        return positional.Concat(named);
    }

    private static string Print(TypedConstant constant)
    {
        if (constant.Kind != TypedConstantKind.Primitive)
        {
            return "";
        }

        // A double goes by its bits, since hosts print it differently.
        object? value = constant.Value is double x ? BitConverter.DoubleToInt64Bits(x) : constant.Value;
        return Convert.ToString(value, CultureInfo.InvariantCulture);
    }
}
