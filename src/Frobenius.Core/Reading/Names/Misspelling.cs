namespace Frobenius.Core.Reading.Names;

/// <summary>Finds the name that a word was meant to be.</summary>
internal static class Misspelling
{
    /// <summary>
    /// The nearest name, if it is at most one slip away, or two in a long word. Failing that, the longest that starts
    /// the word.
    /// </summary>
    public static string? Nearest(string word, IEnumerable<string> names)
    {
        string lower = word.ToLowerInvariant();
        int allowed = AllowedSlips(lower);
        var matches = names.Select(name => Compare(lower, name, allowed));
        var plausible = matches.Where(match => match.Slips <= allowed || match.PrefixLength > 0);
        var ranked = plausible
            .OrderBy(match => match.Slips)
            .ThenByDescending(match => match.PrefixLength)
            .ThenBy(match => Math.Abs(match.Name.Length - lower.Length))
            .ThenBy(match => match.Name, StringComparer.Ordinal);
        return ranked.FirstOrDefault()?.Name;
    }

    private static int AllowedSlips(string word) =>
        word.Length switch
        {
            < 3 => 0,
            < 6 => 1,
            _ => 2,
        };

    private static Candidate Compare(string word, string name, int allowed)
    {
        bool isPrefix = name.Length > 2 && word.StartsWith(name, StringComparison.Ordinal);
        int slips = allowed + 1;
        if (Math.Abs(name.Length - word.Length) <= allowed)
        {
            slips = Math.Min(slips, EditDistance(word, name.ToLowerInvariant()));
        }

        return new(name, slips, isPrefix ? name.Length : 0);
    }

    /// <summary>
    /// The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other.
    /// </summary>
    private static int EditDistance(string a, string b)
    {
        // distance[i][k] is that between the first i letters of a and the first k of b. It is i + k if either is 0.
        int[][] distance = new int[a.Length + 1][];
        for (int i = 0; i <= a.Length; i++)
        {
            distance[i] = [.. Enumerable.Range(i, b.Length + 1)];
        }

        for (int i = 1; i <= a.Length; i++)
        {
            for (int k = 1; k <= b.Length; k++)
            {
                bool isSwap = i > 1 && k > 1 && a[i - 1] == b[k - 2] && a[i - 2] == b[k - 1];
                int changes = a[i - 1] == b[k - 1] ? 0 : 1;
                int byChange = isSwap ? distance[i - 2][k - 2] + 1 : distance[i - 1][k - 1] + changes;
                int byInsertionOrDeletion = Math.Min(distance[i - 1][k], distance[i][k - 1]) + 1;
                distance[i][k] = Math.Min(byChange, byInsertionOrDeletion);
            }
        }

        return distance[a.Length][b.Length];
    }

    /// <param name="Name">A known name.</param>
    /// <param name="Slips">Its distance from the word, or one more than is allowed.</param>
    /// <param name="PrefixLength">Its length if it starts the word, or else 0.</param>
    private sealed record Candidate(string Name, int Slips, int PrefixLength);
}
