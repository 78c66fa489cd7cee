namespace Frobenius.Core.Reading.Names;

/// <summary>Reads a word as a product of known names, as <c>xy</c> is x times y.</summary>
/// <param name="word">The word.</param>
/// <param name="isCalled">Whether a bracket follows that can hold an argument.</param>
/// <param name="vocabulary">The declared names.</param>
internal sealed class WordSplitter(string word, bool isCalled, Vocabulary vocabulary)
{
    /// <summary>No name that a word could be split into is longer.</summary>
    public const int LongestPart = 32;

    /// <summary>Whether a word is made of known names.</summary>
    public static bool CanSplit(string word, Vocabulary vocabulary) =>
        new WordSplitter(word, isCalled: false, vocabulary).Split() is not null;

    /// <summary>
    /// The fewest names that spell the word, or null. A function stands last, or before the variable as in <c>sinx</c>.
    /// </summary>
    public List<string>? Split()
    {
        string whole = Spelling.Symbol(word);
        if (vocabulary.IsSymbol(whole) || IsFunction(whole))
        {
            return [word];
        }

        // An undeclared eta is not e·t·a, but mu'' is m·u''.
        if (Spelling.IsLetterName(word) && !IsConstantTimesSolution())
        {
            return null;
        }

        // best[i] is the shortest reading of the word from i on, so it is filled from the end.
        var best = new Suffix?[word.Length + 1];
        best[word.Length] = new(word.Length, Rest: null, Count: 0, HasVariable: false);
        for (int start = word.Length - 1; start >= 0; start--)
        {
            best[start] = char.IsLetter(word[start]) ? ShortestFrom(start, best) : null;
        }

        return best[0] is { } reading ? Parts(reading) : null;
    }

    private bool IsConstantTimesSolution() =>
        word.Length == 2 && vocabulary.IsConstant(word[..1]) && vocabulary.IsSolution(word[1..]);

    private bool IsFunction(string name) =>
        BuiltInNames.Function(name) is { } function && (isCalled || function != "gamma");

    /// <summary>Of two readings with equally many names, the one whose first name is longer wins.</summary>
    private Suffix? ShortestFrom(int start, Suffix?[] best)
    {
        Suffix? shortest = null;
        for (int end = Math.Min(word.Length, start + LongestPart); end > start; end--)
        {
            if (best[end] is not { } rest || word[end - 1] == '_')
            {
                continue;
            }

            if (shortest is not null && rest.Count + 1 >= shortest.Count)
            {
                continue;
            }

            string name = Spelling.Symbol(word[start..end]);
            if (vocabulary.IsSymbol(name) || (IsFunction(name) && MayFollowFunction(rest)))
            {
                bool hasVariable = rest.HasVariable || vocabulary.Variables.Contains(name);
                shortest = new(start, rest, rest.Count + 1, hasVariable);
            }
        }

        return shortest;
    }

    private bool MayFollowFunction(Suffix rest) =>
        rest.Start == word.Length || (rest.HasVariable && !isCalled && !Spelling.IsDigit(word[rest.Start - 1]));

    private List<string> Parts(Suffix reading)
    {
        var parts = new List<string>();
        while (reading.Rest is { } rest)
        {
            parts.Add(word[reading.Start..rest.Start]);
            reading = rest;
        }

        return parts;
    }

    /// <summary>A reading of the end of the word.</summary>
    /// <param name="Start">Where its first name starts.</param>
    /// <param name="Rest">What follows that name.</param>
    /// <param name="Count">The number of its names.</param>
    /// <param name="HasVariable">Whether the variable is one of them.</param>
    private sealed record Suffix(int Start, Suffix? Rest, int Count, bool HasVariable);
}
