using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Refuses spellings that are one name here, but that the author may have meant otherwise.</summary>
internal static class Lookalikes
{
    /// <summary>The most symbols that are searched for in a second shape, which bounds the work.</summary>
    private const int MostVariants = 32;

    public static void Refuse(List<Token> tokens, Vocabulary vocabulary)
    {
        var names = tokens.FindAll(token => token.IsName);
        RefuseTwoShapes(names);
        RefuseInverseOrProduct(tokens, names, vocabulary);
        RefuseArccotOfSystem(tokens);
    }

    /// <summary>As with φ and ϕ.</summary>
    private static void RefuseTwoShapes(List<Token> names)
    {
        var variants = names.Where(name => Spelling.IsVariant(name.Text[0])).GroupBy(name => name.Symbol);
        foreach (var uses in variants.Take(MostVariants))
        {
            if (names.Find(name => IsStandardShape(name.Text[0]) && name.Symbol == uses.Key) is { } other)
            {
                throw other.Site.Unreadable(
                    $"'{uses.First().Text}' and '{other.Text}' are two shapes of one letter. "
                        + "Use one shape for one symbol, or rename one of the two."
                );
            }
        }
    }

    /// <summary>A spelled name such as phi has no shape. The one Latin letter with a variant is l, for ℓ.</summary>
    private static bool IsStandardShape(char letter) =>
        !Spelling.IsVariant(letter) && (!Spelling.IsAscii(letter) || letter == 'l');

    /// <summary>asin(x) may be a sin(x) where a has no other use and the author writes no signs for products.</summary>
    private static void RefuseInverseOrProduct(List<Token> tokens, List<Token> names, Vocabulary vocabulary)
    {
        bool isUnusedConstant = vocabulary.IsConstant("a") && names.All(name => name.Text != "a");
        if (vocabulary.Variables.Count == 0 || !isUnusedConstant || tokens.Any(token => token.Kind == TokenKind.Times))
        {
            return;
        }

        if (tokens.Find(IsTypedInverse) is { } inverse)
        {
            string function = inverse.Text[1..];
            throw Ambiguity.Between(inverse.Text, inverse.Site, "a " + function, "arc" + function);
        }
    }

    private static bool IsTypedInverse(Token token) =>
        token is { Kind: TokenKind.Function, Text: ['a', .. var function] }
        && token.Site.Length == token.Text.Length
        && BuiltInNames.IsTrigonometric(function);

    private static void RefuseArccotOfSystem(List<Token> tokens)
    {
        var arccot = tokens.Find(token => token is { Kind: TokenKind.Function, Text: "arccot" });
        if (arccot is not null && tokens.Any(IsPrimeOfSystem))
        {
            throw Ambiguity.Of(
                "Maple's arccot(u) is pi/2 - atan(u) and Sage's is atan(1/u), which differ for u < 0. "
                    + "Write the first out, or acot for the second.",
                arccot.Site,
                "acot"
            );
        }
    }

    private static bool IsPrimeOfSystem(Token token) =>
        token is { IsPrime: true, Text: Derivatives.DiffNotation or Derivatives.FunctionalNotation };
}
