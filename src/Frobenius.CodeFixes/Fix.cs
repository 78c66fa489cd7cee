using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.CodeFixes;

/// <summary>One item of the editor's menu, and the edits that it makes.</summary>
internal sealed record Fix(string Title, IReadOnlyList<Edit> Edits)
{
    public bool IsPossibleIn(Solution solution) => Edits.Count > 0 && Edits.All(edit => edit.IsPossibleIn(solution));

    public CodeAction ToCodeAction(Solution solution) =>
        CodeAction.Create(Title, _ => Task.FromResult(ApplyTo(solution)), equivalenceKey: Title);

    private Solution ApplyTo(Solution solution)
    {
        var changed = solution;
        foreach (var editsOfFile in Edits.GroupBy(edit => edit.File))
        {
            var file = editsOfFile.Key;
            var changes = editsOfFile.OrderBy(edit => edit.Span).Select(edit => new TextChange(edit.Span, edit.Text));
            changed = changed.WithDocumentText(solution.GetDocumentId(file)!, file.GetText().WithChanges(changes));
        }

        return changed;
    }
}
