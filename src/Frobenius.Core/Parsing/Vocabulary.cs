using Frobenius.Core.Faults;

namespace Frobenius.Core.Parsing;

/// <summary>The names that mean something in a text. A declared name hides a built-in one.</summary>
/// <param name="Constants">The declared constants.</param>
/// <param name="Variables">The independent variable, or every name that could be it.</param>
/// <param name="Solutions">The unknown, or in a definition the solutions that it may use.</param>
internal sealed record Vocabulary(IReadOnlyCollection<string> Constants, IReadOnlyCollection<string> Variables, IReadOnlyCollection<string> Solutions)
{
    /// <summary>No name that a word could be split into is longer.</summary>
    private const int LongestPart = 32;

    private static readonly string[] Circular = ["sin", "cos", "tan", "cot", "sec", "csc"];
    private static readonly string[] Trigonometric = [.. Circular, .. Circular.Select(name => name + "h")];
    private static readonly string[] BuiltInConstants = ["pi", "e", "euler_gamma"];
    private static readonly HashSet<string> Functions =
    [
        "sqrt", "exp", "ln", "log", "gamma", .. Trigonometric,
        .. Trigonometric.SelectMany(name => new[] { "a" + name, "arc" + name }), .. Circular.Select(name => "ar" + name + "h"),
    ];

    /// <summary>The text of <c>Parameters</c>, where adding to it would cure an unknown symbol.</summary>
    public string? ParameterList { get; init; }

    /// <summary>In a definition, the independent variable, which only says what a derivative is taken in.</summary>
    public string? Abscissa { get; init; }

    public bool IsFunction(string name) => Functions.Contains(name) && !IsDeclared(name);

    public bool IsSymbol(string name) => IsDeclared(name) || BuiltInConstants.Contains(name);

    public bool IsDeclared(string name) => Constants.Contains(name) || Variables.Contains(name) || Solutions.Contains(name);

    /// <summary>Splits each word into known names, as <c>xy</c> into x and y, and refuses one that has no such reading.</summary>
    public List<Token> Resolve(IReadOnlyList<Token> tokens, string advice)
    {
        var resolved = new List<Token>();
        for (int i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (token.Kind != TokenKind.Name)
            {
                resolved.Add(token);
                continue;
            }

            bool called = tokens[i + 1].Kind == TokenKind.Open;
            int offset = 0;
            foreach (string part in Split(token.Text, called) ?? throw Unknown(token, called && tokens[i + 1].Tight, advice))
            {
                resolved.Add(new(TokenKind.Name, part, token.Site with { Start = token.Site.Start + offset, Length = part.Length }, token.Tight || offset > 0));
                offset += part.Length;
            }
        }

        return resolved;
    }

    /// <summary>The fewest symbols that spell a word. The last may be a function if a bracket follows.</summary>
    public List<string>? Split(string word, bool called)
    {
        if (IsSymbol(Greek.Spelled(word)) || (Functions.Contains(Greek.Spelled(word)) && (called || !Greek.IsName(Greek.Spelled(word)))))
        {
            return [word];
        }

        // An undeclared eta is not e·t·a.
        if (Greek.IsName(word))
        {
            return null;
        }

        var (parts, next) = (new int?[word.Length + 1], new int[word.Length]);
        parts[word.Length] = 0;
        for (int start = word.Length - 1; start >= 0; start--)
        {
            for (int end = Math.Min(word.Length, start + LongestPart); end > start; end--)
            {
                string name = Greek.Spelled(word[start..end]);
                if (parts[end] + 1 < (parts[start] ?? int.MaxValue) && (IsSymbol(name) || (called && end == word.Length && IsFunction(name))))
                {
                    (parts[start], next[start]) = (parts[end] + 1, end);
                }
            }
        }

        var split = new List<string>();
        for (int start = 0; parts[0] is not null && start < word.Length; start = next[start])
        {
            split.Add(word[start..next[start]]);
        }

        return parts[0] is null ? null : split;
    }

    private OdeException Unknown(Token word, bool called, string advice)
    {
        string? similar = Greek.IsName(word.Text) ? null : Misspelling.Nearest(word.Text, Functions);
        string message =
            similar is not null ? $"'{word.Text}' is not a known name. For the function, write {similar}(…)."
            : called && word.Text.Length > 1 ? $"'{word.Text}' is not a known function. There are sqrt, exp, ln, and the trigonometric and hyperbolic functions."
            : word.Text[0] == 'd' && word.Text.Length > 1 && IsDeclared(word.Text[1..]) ? $"'{word.Text}' is not a known symbol. Write derivatives with primes, as in y''."
            : $"'{word.Text}' is not a known symbol. {advice}";
        string name = word.Text.Length > 1 && !Greek.IsName(word.Text) && Split(word.Text[1..], called: false) is not null ? word.Text[..1] : word.Text;
        Remedy[] remedies =
            similar is not null && called ? [new($"Change to '{similar}'", word.Site, similar)]
            : ParameterList is { } list ? [new($"Declare '{name}' as a parameter", new(Argument.Parameters), list.Trim().Length == 0 ? name : $"{list.TrimEnd(' ', ',')}, {name}")]
            : [];
        return new(Fault.UnknownSymbol, message, word.Site) { Remedies = remedies };
    }
}
