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
    public static string Values(ISymbol type) =>
        string.Join(
            "\n",
            Named(type, Ode)
                .Concat(Named(type, Solution))
                .SelectMany(attribute =>
                    attribute
                        .ConstructorArguments.Select(Print)
                        .Concat(attribute.NamedArguments.Select(named => $"{named.Key}={Print(named.Value)}"))
                )
        );

    public static bool IsOfSolution(Argument argument) =>
        argument is Argument.SolutionName or Argument.SolutionDefinition;

    /// <summary>The source of an argument, or null if it is not given.</summary>
    public static AttributeArgumentSyntax? Find(AttributeSyntax attribute, Argument argument)
    {
        var arguments = attribute.ArgumentList?.Arguments ?? default;
        AttributeArgumentSyntax? Positional(string name, int position) =>
            arguments.FirstOrDefault(given => given.NameColon?.Name.Identifier.ValueText == name)
            ?? arguments.ElementAtOrDefault(position);
        return argument switch
        {
            Argument.Equation => Positional("equation", 0),
            Argument.SolutionName => Positional("name", 0),
            Argument.SolutionDefinition => Positional("definition", 1),
            _ => arguments.FirstOrDefault(given => given.NameEquals?.Name.Identifier.ValueText == argument.ToString()),
        };
    }

    /// <summary>The type's <c>[Ode]</c>, unless it is a second or misplaced one, which the compiler reports.</summary>
    public static AttributeData? OdeOf(GeneratorAttributeSyntaxContext target) =>
        target.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct }
        && Named(target.TargetSymbol, Ode).FirstOrDefault() is { } first
        && Syntax(first)?.Parent?.Parent == target.TargetNode
            ? first
            : null;

    /// <summary>A double goes by its bits, since hosts print it differently.</summary>
    private static string Print(TypedConstant constant) =>
        constant.Kind != TypedConstantKind.Primitive
            ? ""
            : Convert.ToString(
                constant.Value is double x ? BitConverter.DoubleToInt64Bits(x) : constant.Value,
                CultureInfo.InvariantCulture
            );
}
