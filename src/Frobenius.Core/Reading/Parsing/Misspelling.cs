namespace Frobenius.Core.Reading.Parsing;

/// <summary>Finds the name that a word was meant to be.</summary>
internal static class Misspelling
{
    /// <summary>
    /// The nearest name, if it is at most one slip away, or two in a long word. Failing that, the longest that starts the word.
    /// </summary>
    public static string? Nearest(string word, IEnumerable<string> names)
    {
        string lower = word.ToLowerInvariant();
        int allowed =
            lower.Length < 3 ? 0
            : lower.Length < 6 ? 1
            : 2;
        bool Starts(string name) => name.Length > 2 && lower.StartsWith(name, StringComparison.Ordinal);
        int Slips(string name) =>
            Math.Abs(name.Length - lower.Length) > allowed
                ? allowed + 1
                : Math.Min(allowed + 1, Distance(lower, name.ToLowerInvariant()));
        return names
            .Select(name => (Name: name, Slips: Slips(name)))
            .Where(match => match.Slips <= allowed || Starts(match.Name))
            .OrderBy(match => match.Slips)
            .ThenByDescending(match => Starts(match.Name) ? match.Name.Length : 0)
            .ThenBy(match => Math.Abs(match.Name.Length - lower.Length))
            .ThenBy(match => match.Name, StringComparer.Ordinal)
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other.</summary>
    private static int Distance(string a, string b)
    {
        int[][] table = [.. Enumerable.Range(0, a.Length + 1).Select(i => Enumerable.Range(i, b.Length + 1).ToArray())];
        for (int i = 1; i <= a.Length; i++)
        {
            for (int k = 1; k <= b.Length; k++)
            {
                bool swapped = i > 1 && k > 1 && a[i - 1] == b[k - 2] && a[i - 2] == b[k - 1];
                int changed = swapped ? table[i - 2][k - 2] + 1 : table[i - 1][k - 1] + (a[i - 1] == b[k - 1] ? 0 : 1);
                table[i][k] = Math.Min(changed, Math.Min(table[i - 1][k], table[i][k - 1]) + 1);
            }
        }

        return table[a.Length][b.Length];
    }
}
