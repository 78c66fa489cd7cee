using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.CodeFixes;

/// <summary>Edits to the modifiers of a type, in all its parts.</summary>
internal static class Modifiers
{
    /// <summary>Makes the type and those that contain it partial.</summary>
    public static IEnumerable<Edit> AddPartial(INamedTypeSymbol? type) =>
        type is null
            ? []
            : Parts(type)
                .Where(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword))
                .Select(part => new Edit(part.SyntaxTree, new(part.Keyword.SpanStart, 0), "partial "))
                .Concat(AddPartial(type.ContainingType));

    /// <summary>Removes the keyword and the space after it, but no comment.</summary>
    public static IEnumerable<Edit> RemoveStatic(INamedTypeSymbol type) =>
        Parts(type)
            .SelectMany(part => part.Modifiers)
            .Where(modifier => modifier.IsKind(SyntaxKind.StaticKeyword))
            .Select(keyword => new Edit(
                keyword.SyntaxTree!,
                new TextSpan(
                    keyword.SpanStart,
                    keyword.Span.Length
                        + keyword
                            .TrailingTrivia.TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))
                            .Sum(space => space.Span.Length)
                ),
                ""
            ));

    public static bool NeedsStatic(INamedTypeSymbol type) =>
        type.GetMembers().Any(member => member is IMethodSymbol { IsExtensionMethod: true });

    private static IEnumerable<TypeDeclarationSyntax> Parts(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<TypeDeclarationSyntax>();
}
