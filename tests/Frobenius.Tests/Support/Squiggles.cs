using Microsoft.CodeAnalysis;

namespace Frobenius.Tests.Support;

internal static class Squiggles
{
    /// <summary>The source that a diagnostic underlines.</summary>
    public static string Marked(this Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree.GetText().ToString(diagnostic.Location.SourceSpan);
}
