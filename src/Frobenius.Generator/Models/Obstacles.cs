using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Generator.Models;

/// <summary>What in a type's declaration keeps generated code out, as a message, or null if nothing does.</summary>
internal static class Obstacles
{
    /// <summary>Why it can have no other part.</summary>
    public static string? ToExtension(INamedTypeSymbol type)
    {
        if (type.IsFileLocal)
        {
            return $"'{type.Name}' is local to its file, so generated code cannot extend it. "
                + "Remove the 'file' modifier.";
        }

        if (!type.DeclaringSyntaxReferences.All(IsPartial))
        {
            return $"'{type.Name}' is not partial, so generated code cannot extend it. Add the 'partial' modifier.";
        }

        return null;
    }

    /// <summary>Why it can have no constructor for parameters.</summary>
    public static string? ToConstructor(INamedTypeSymbol type)
    {
        if (type.IsStatic)
        {
            return $"'{type.Name}' is static, and Parameters needs a constructor. Remove the 'static' modifier.";
        }

        if (type.DeclaringSyntaxReferences.Any(HasPrimaryConstructor))
        {
            return $"'{type.Name}' has a primary constructor, which the one for Parameters cannot call. "
                + "Remove the parameter list.";
        }

        if (!type.IsValueType && type.BaseType is { TypeKind: not TypeKind.Error } parent && NeedsArguments(parent))
        {
            return $"The constructor for Parameters cannot give arguments to '{parent.Name}'. "
                + "Add a constructor without parameters to that class.";
        }

        return null;
    }

    private static bool IsPartial(SyntaxReference part) =>
        part.GetSyntax() is TypeDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static bool HasPrimaryConstructor(SyntaxReference part) =>
        part.GetSyntax() is TypeDeclarationSyntax { ParameterList: not null };

    private static bool NeedsArguments(INamedTypeSymbol baseType) =>
        !baseType.InstanceConstructors.Any(IsCallableWithoutArguments);

    private static bool IsCallableWithoutArguments(IMethodSymbol constructor) =>
        constructor.DeclaredAccessibility != Accessibility.Private
        && constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams);
}
