using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Generator.Models;

/// <summary>Finds the attributes of Frobenius on a type.</summary>
internal static class Attributes
{
    public const string Ode = "Frobenius.OdeAttribute";
    public const string Solution = "Frobenius.SolutionAttribute";

    /// <summary>Those with a name, from all the parts of the type.</summary>
    public static IEnumerable<AttributeData> Named(ISymbol type, string name) => type.GetAttributes().Where(attribute => attribute.AttributeClass?.ToDisplayString() == name);

    public static AttributeSyntax? Syntax(AttributeData attribute) => attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    /// <summary>The type's <c>[Ode]</c>, unless it is a second or misplaced one, which the compiler reports.</summary>
    public static AttributeData? OdeOf(GeneratorAttributeSyntaxContext target) =>
        target.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } &&
        Named(target.TargetSymbol, Ode).FirstOrDefault() is { } first && Syntax(first)?.Parent?.Parent == target.TargetNode ? first : null;
}
