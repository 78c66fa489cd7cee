using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.CodeFixes;

/// <summary>New text for a span of a file. The parts of a type may lie in several files.</summary>
internal sealed record Edit(SyntaxTree File, TextSpan Span, string Text)
{
    /// <summary>The output of a generator cannot be edited.</summary>
    public bool IsPossibleIn(Solution solution) => solution.GetDocument(File) is not (null or SourceGeneratedDocument);
}
