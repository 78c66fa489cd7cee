namespace Frobenius.Cli.Commands;

internal static class Alternatives
{
    /// <summary>Two or more choices as "a, b or c".</summary>
    public static string InWords(IEnumerable<string> choices) =>
        $"{string.Join(", ", choices.SkipLast(1))} or {choices.Last()}";
}
