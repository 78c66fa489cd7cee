using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Turns the words of a text into the names of a vocabulary, and into built-in functions.</summary>
internal static class NameResolution
{
    /// <summary>From the tokens of the lexer to those of the grammar.</summary>
    /// <param name="vocabulary">The declared names.</param>
    /// <param name="tokens">What the lexer read.</param>
    /// <param name="advice">What the refusal of an unknown name tells the author to do.</param>
    public static List<Token> Resolve(this Vocabulary vocabulary, IReadOnlyList<Token> tokens, string advice)
    {
        var plain = PlainForm.Of(tokens, vocabulary);
        var ofText = vocabulary with { HasCapitalE = vocabulary.HasCapitalE || NamedConstants.HasCapitalE(tokens) };
        return ofText.ResolvePlain(plain, advice);
    }

    /// <summary>
    /// Splits each word into known names, as <c>xy</c> into x and y, and refuses one that has no such reading.
    /// </summary>
    public static List<Token> ResolvePlain(this Vocabulary vocabulary, IReadOnlyList<Token> tokens, string advice)
    {
        var resolved = new List<Token>(tokens.Count);
        for (int i = 0; i < tokens.Count; i++)
        {
            var parts = tokens[i].IsName ? vocabulary.PartsOfWord(tokens, i) : [tokens[i]];
            if (parts is null)
            {
                throw new UnknownName(tokens, i, vocabulary).Refusal(advice);
            }

            resolved.AddRange(parts);
        }

        Lookalikes.Refuse(resolved, vocabulary);
        return resolved;
    }
}
