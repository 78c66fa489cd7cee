using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Reads the two sides of a derivative in the notation of Leibniz, such as d²y and dx².</summary>
internal sealed class Differentials(Vocabulary vocabulary)
{
    /// <summary>No denominator has more tokens, nor has a numerator without brackets.</summary>
    public const int MostTokens = 8;

    /// <summary>The factor before the first d that is no part of a letter's name, and the digits after it.</summary>
    private static readonly Regex Differential = new(
        "^(?<factor>[^d∂_]*(?:lambda|delta)?)[d∂][0-9]*(?!_)",
        RegexOptions.CultureInvariant
    );

    /// <summary>Reads from the word that holds the d to the end of the tokens.</summary>
    public Numerator? ReadNumerator(List<Token> tokens, int start)
    {
        var word = tokens[start];
        if (!word.IsName || IsLongName(word) || Differential.Match(word.Text) is not { Success: true } match)
        {
            return null;
        }

        int d = match.Groups["factor"].Length;
        var order = match.Length > d + 1 ? word.Slice(d + 1, match.Length) : null;
        List<Token> operand = [.. tokens.Skip(start + 1)];
        bool endsInD = word.Text.Length == d + 1;
        if (endsInD)
        {
            order = TakeOrder(operand);
        }
        else if (match.Length < word.Text.Length)
        {
            operand.Insert(0, word.SliceFrom(match.Length));
        }

        var factor = d > 0 ? word.Slice(0, d) : null;
        return new(factor, word.Slice(d, d + 1), order, operand);
    }

    private bool IsLongName(Token word) =>
        word.Text.Length > 1 && (vocabulary.IsDeclared(word.Symbol) || Spelling.IsLetterName(word.Text));

    /// <summary>Takes a <c>^2</c> or a <c>2</c> from the front of the tokens after a d.</summary>
    private static Token? TakeOrder(List<Token> tokens)
    {
        switch (tokens)
        {
            case [{ Kind: TokenKind.Power }, var exponent, ..]:
                tokens.RemoveRange(0, 2);
                return exponent;
            case [{ IsNumber: true } number, ..]:
                tokens.RemoveAt(0);
                return number;
            default:
                return null;
        }
    }

    public Denominator? ReadDenominator(List<Token> tokens, int start)
    {
        int length = DenominatorLength(tokens, start);
        if (start + length > tokens.Count)
        {
            return null;
        }

        var afterD = AfterD(WithoutBrackets(tokens.GetRange(start, length)));
        if (afterD is not ([_] or [_, { IsNumber: true }] or [_, { Kind: TokenKind.Power }, _]))
        {
            return null;
        }

        var variable = afterD[0];
        if (!variable.IsName || !(Spelling.IsSingle(variable.Text) || vocabulary.IsVariable(variable.Symbol)))
        {
            return null;
        }

        var power = afterD.Count > 1 ? afterD[^1] : null;
        var site = tokens[start].Site.With(tokens[start + length - 1].Site);
        return new(variable, power, site, length);
    }

    /// <summary>One token for <c>dx</c> or a bracket, or two for <c>d x</c>, and two more for a power.</summary>
    private static int DenominatorLength(List<Token> tokens, int start)
    {
        int length = tokens.ElementAtOrDefault(start) is { Text: "d" or "∂" } ? 2 : 1;
        bool hasPower = tokens.ElementAtOrDefault(start + length)?.Kind == TokenKind.Power;
        return hasPower ? length + 2 : length;
    }

    /// <summary>What follows the d that starts a denominator, or null if none starts it.</summary>
    private List<Token>? AfterD(List<Token>? tokens)
    {
        if (tokens is not [{ IsName: true, Text: ['d' or '∂', ..] } first, ..])
        {
            return null;
        }

        if (first.Text.Length == 1)
        {
            return [.. tokens.Skip(1)];
        }

        bool isOneName = vocabulary.IsDeclared(first.Symbol) || Spelling.IsSingle(first.Text);
        return isOneName ? null : [first.SliceFrom(1), .. tokens.Skip(1)];
    }

    /// <summary>The number that the exponent of a differential stands for. None stands for 1.</summary>
    public static int OrderOf(Token? exponent)
    {
        if (exponent is null)
        {
            return 1;
        }

        if (WithoutBrackets([exponent]) is [var only] && Spelling.Count(only.Text) is { } order)
        {
            return order;
        }

        throw exponent.Site.Unreadable("The order of a derivative must be written as a whole number, as in d^2y/dx^2.");
    }

    /// <summary>The tokens without any brackets, if they are few.</summary>
    private static List<Token>? WithoutBrackets(List<Token> tokens, int depth = 0)
    {
        if (depth > MostTokens)
        {
            return null;
        }

        var bare = new List<Token>();
        foreach (var token in tokens)
        {
            var part = token is Bracket bracket ? WithoutBrackets(bracket.Inside, depth + 1) : [token];
            if (part is null || bare.Count + part.Count > MostTokens)
            {
                return null;
            }

            bare.AddRange(part);
        }

        return bare;
    }

    /// <summary>The parts of <c>xd^2y</c>: a factor in the same word, the d, its order, and the operand.</summary>
    public sealed record Numerator(Token? Factor, Token D, Token? Order, List<Token> Operand);

    /// <summary>The parts of <c>dx^2</c>, and the number of its tokens.</summary>
    public sealed record Denominator(Token Variable, Token? Power, Site Site, int Length);
}
