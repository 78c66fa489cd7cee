namespace Frobenius.Core.Reading.Characters;

/// <summary>Passes over runs of characters.</summary>
internal static class Scanning
{
    /// <summary>The first index from a start on whose character fails a test, or the end of the text.</summary>
    public static int EndOfRun(this string text, int start, Func<char, bool> test)
    {
        int end = start;
        while (end < text.Length && test(text[end]))
        {
            end++;
        }

        return end;
    }
}
