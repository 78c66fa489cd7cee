using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.CodeFixes;

/// <summary>New text for a span of a file. The parts of a type may lie in several files.</summary>
internal sealed record Edit(SyntaxTree File, TextSpan Span, string Text)
{
    public static Solution Apply(Solution solution, IEnumerable<Edit> edits) =>
        edits
            .GroupBy(edit => edit.File)
            .Aggregate(solution, (changed, file) =>
                changed.WithDocumentText(
                    solution.GetDocumentId(file.Key)!,
                    file.Key.GetText()
                        .WithChanges(
                            file.OrderBy(edit => edit.Span).Select(edit => new TextChange(edit.Span, edit.Text))
                        )
                )
            );

    /// <summary>The output of a generator cannot be edited.</summary>
    public bool IsPossibleIn(Solution solution) => solution.GetDocument(File) is not (null or SourceGeneratedDocument);
}
