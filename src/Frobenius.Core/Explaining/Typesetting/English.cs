namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Joins words and sentences.</summary>
internal static class English
{
    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        if (all.Count <= 1)
        {
            return string.Concat(items);
        }

        string allButLast = string.Join(", ", all.Take(all.Count - 1));
        return $"{allButLast} {conjunction} {all[^1]}";
    }

    /// <summary>The sentences that are not null, on one line.</summary>
    public static string Paragraph(params string?[] sentences) => string.Join(" ", sentences.OfType<string>());
}
