using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.CodeFixes;

/// <summary>Edits to the modifiers of a type, in all its parts.</summary>
internal static class Modifiers
{
    /// <summary>Makes the type and those that contain it partial.</summary>
    public static IEnumerable<Edit> AddPartial(INamedTypeSymbol type)
    {
        for (var outer = type; outer is not null; outer = outer.ContainingType)
        {
            foreach (var part in Parts(outer).Where(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)))
            {
                yield return new(part.SyntaxTree, new TextSpan(part.Keyword.SpanStart, 0), "partial ");
            }
        }
    }

    public static IEnumerable<Edit> RemoveStatic(INamedTypeSymbol type)
    {
        var modifiers = Parts(type).SelectMany(part => part.Modifiers);
        return modifiers.Where(modifier => modifier.IsKind(SyntaxKind.StaticKeyword)).Select(Remove);
    }

    /// <summary>Only a static class can hold extension methods.</summary>
    public static bool NeedsStatic(INamedTypeSymbol type) =>
        type.GetMembers().Any(member => member is IMethodSymbol { IsExtensionMethod: true });

    /// <summary>Removes the keyword and the space after it, but no comment.</summary>
    private static Edit Remove(SyntaxToken keyword)
    {
        var spaces = keyword.TrailingTrivia.TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        int length = keyword.Span.Length + spaces.Sum(space => space.Span.Length);
        return new(keyword.SyntaxTree!, new TextSpan(keyword.SpanStart, length), "");
    }

    private static IEnumerable<TypeDeclarationSyntax> Parts(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<TypeDeclarationSyntax>();
}
