using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Finds dy/dx, d²y/dx² and the operator d/dx by their slash, with or without brackets above and below.</summary>
internal sealed class Leibniz(Vocabulary vocabulary)
{
    /// <summary>No denominator has more tokens, nor has a numerator without brackets.</summary>
    private const int Reach = 8;

    /// <summary>The factor before the first d that is no part of a letter's name, and the digits after that d.</summary>
    private static readonly Regex Differential = new(
        "^([^d∂_]*(?:lambda|delta)?)[d∂]([0-9]*)(?!_)",
        RegexOptions.CultureInvariant
    );

    public List<Token> Rewrite(List<Token> tokens)
    {
        var output = new List<Token>(tokens.Count);
        for (int i = 0; i < tokens.Count; i++)
        {
            if (
                tokens[i].Kind == TokenKind.Divide
                && Denominator(tokens, i + 1) is { } below
                && Derivative(output, below)
            )
            {
                i += below.Length;
            }
            else if (
                tokens[i] is { Kind: TokenKind.Name, Text: ['∂' or 'D', '_', _, ..] } name
                && !vocabulary.IsDeclared(name.Symbol)
                && Repeated(name, 2) is var (variable, order)
            )
            {
                output.Add(
                    Derivatives.Prime(name.Text, order, variable, name.Site, name.Tight) with
                    {
                        Kind = TokenKind.Operator,
                    }
                );
            }
            else if (
                tokens[i].Text == "|"
                && i + 2 < tokens.Count
                && tokens[i + 1].Text == "_"
                && tokens[i + 2]
                    is Bracket { Inside: [{ Kind: TokenKind.Name } abscissa, { Kind: TokenKind.Equals }, _, ..] } point
            )
            {
                output.Add(Derivatives.At(abscissa, [.. point.Inside.Skip(2)], tokens[i].Site.With(point.Site)));
                i += 2;
            }
            else
            {
                output.Add(tokens[i]);
            }
        }

        return output;
    }

    /// <summary>The variable and the order in a subscript such as the xx of <c>u_xx</c>.</summary>
    public static (Token Variable, int Order)? Repeated(Token word, int start) =>
        word.Text[start..] is var subscript && Greek.IsName(subscript) ? (word.Slice(start, word.Text.Length), 1)
        : char.IsLetter(subscript[0]) && subscript.All(c => c == subscript[0])
            ? (word.Slice(start, start + 1), subscript.Length)
        : null;

    private static bool IsD(char c) => c is 'd' or '∂';

    /// <summary>The tokens without any brackets, if they are few.</summary>
    private static List<Token>? Bare(IEnumerable<Token> tokens, int depth = 0)
    {
        var bare = new List<Token>();
        foreach (var token in tokens)
        {
            if (
                (
                    token is not Bracket bracket ? [token]
                    : depth < Reach ? Bare(bracket.Inside, depth + 1)
                    : null
                )
                    is not { } part
                || bare.Count + part.Count > Reach
            )
            {
                return null;
            }

            bare.AddRange(part);
        }

        return bare;
    }

    private static int Order(Token exponent) =>
        Bare([exponent]) is [var only] && Spelling.Count(only.Text) is { } order
            ? order
            : throw exponent.Site.Unreadable(
                "The order of a derivative must be written as a whole number, as in d^2y/dx^2."
            );

    private Below? Denominator(List<Token> tokens, int start)
    {
        int length = tokens.ElementAtOrDefault(start) is { Text: "d" or "∂" } ? 2 : 1;
        length += tokens.ElementAtOrDefault(start + length)?.Kind == TokenKind.Power ? 2 : 0;
        if (
            start + length > tokens.Count
            || Bare(tokens.GetRange(start, length)) is not [{ Kind: TokenKind.Name } first, ..] bare
            || !IsD(first.Text[0])
        )
        {
            return null;
        }

        if (first.Text.Length > 1 && (vocabulary.IsDeclared(first.Symbol) || Spelling.IsSingle(first.Text)))
        {
            return null;
        }

        List<Token> rest =
            first.Text.Length > 1 ? [first.Slice(1, first.Text.Length), .. bare.Skip(1)] : [.. bare.Skip(1)];
        var site = tokens[start].Site.With(tokens[start + length - 1].Site);
        return
            rest is [_] or [_, { Kind: TokenKind.Number }] or [_, { Kind: TokenKind.Power }, _]
            && rest[0] is { Kind: TokenKind.Name } variable
            && (Spelling.IsSingle(variable.Text) || vocabulary.IsVariable(variable.Symbol))
            ? new(variable, rest.Count > 1 ? rest[^1] : null, site, length)
            : null;
    }

    /// <summary>Replaces the numerator at the end of the output by the derivative, if there is such a numerator.</summary>
    private bool Derivative(List<Token> output, Below below)
    {
        if (output is [.., Bracket bracket] && Product(bracket) is { } inside)
        {
            for (int i = 0; i < inside.Count; i++)
            {
                if (Numerator(inside, i) is { } above)
                {
                    List<Token> factors = [.. inside.Take(i), .. Lowered(above, below, bracket.Site)];
                    output[^1] = factors is [var only]
                        ? only with
                        {
                            Tight = bracket.Tight,
                        }
                        : Bracket.Group(factors, bracket.Site.With(below.Site), bracket.Tight);
                    return true;
                }
            }
        }

        for (int i = output.Count - 1; i >= Math.Max(0, output.Count - Reach); i--)
        {
            if (Numerator(output, i) is { } above && IsOneFunction(above.Operand))
            {
                var lowered = Lowered(above, below, above.D.Site);
                output.RemoveRange(i, output.Count - i);
                output.AddRange(lowered);
                return true;
            }
        }

        return false;
    }

    /// <summary>Nothing, y, (…) or y(x), with or without primes.</summary>
    private static bool IsOneFunction(List<Token> operand) =>
        operand.FindAll(token => token.Kind != TokenKind.Prime)
            is []
                or [Bracket or { Kind: TokenKind.Name }]
                or [{ Kind: TokenKind.Name }, Bracket];

    private static List<Token>? Product(Bracket bracket) =>
        bracket
            .Inside.Skip(1)
            .Any(token => token.Kind is TokenKind.Plus or TokenKind.Minus or TokenKind.Comma or TokenKind.Equals)
            ? null
            : bracket.Inside;

    /// <summary>Reads from the word that holds the d to the end of the tokens.</summary>
    private Above? Numerator(List<Token> tokens, int start)
    {
        var word = tokens[start];
        if (
            word.Kind != TokenKind.Name
            || (word.Text.Length > 1 && (vocabulary.IsDeclared(word.Symbol) || Spelling.IsLetterName(word.Text)))
            || Differential.Match(word.Text) is not { Success: true } match
        )
        {
            return null;
        }

        int d = match.Groups[1].Length,
            next = start + 1;
        var order = match.Length > d + 1 ? word.Slice(d + 1, match.Length) : null;
        if (word.Text.Length == d + 1 && next + 1 < tokens.Count && tokens[next].Kind == TokenKind.Power)
        {
            (order, next) = (tokens[next + 1], next + 2);
        }
        else if (word.Text.Length == d + 1 && next < tokens.Count && tokens[next].Kind == TokenKind.Number)
        {
            order = tokens[next++];
        }

        List<Token> operand = match.Length < word.Text.Length ? [word.Slice(match.Length, word.Text.Length)] : [];
        operand.AddRange(tokens.Skip(next));
        return new(d > 0 ? word.Slice(0, d) : null, word.Slice(d, d + 1), order, operand);
    }

    private List<Token> Lowered(Above above, Below below, Site start)
    {
        var (site, variable) = (start.With(below.Site), below.Variable);
        int order = site.RequireOrder(above.Order is null ? 1 : Order(above.Order)),
            power = below.Power is null ? 1 : Order(below.Power);

        // A copy from a PDF has d2y/dx2.
        if (
            below.Power is null
            && above.Order is not null
            && order > 1
            && variable.Text.Length > 1
            && variable.Text.TrimEnd("0123456789".ToCharArray()) is var stem
            && !stem.Contains('_')
        )
        {
            (variable, power) = (variable.Slice(0, stem.Length), Spelling.Count(variable.Text[stem.Length..]) ?? 1);
        }

        var prime =
            order == power
                ? Derivatives.Prime("d", order, variable, site, above.D.Tight)
                : throw site.Unreadable(
                    "The orders above and below the line differ. Write a derivative as d^2y/dx^2, and its square as (dy/dx)^2."
                );
        var derivative =
            above.Operand.Count == 0
                ? prime with
                {
                    Kind = TokenKind.Operator,
                }
                : Derivatives.Of(above.Operand, prime, vocabulary);
        return above.Factor is null ? [derivative] : [above.Factor, derivative];
    }

    /// <summary>The parts of <c>xd^2y</c>: a factor in the same word, the d, its order, and the operand.</summary>
    private sealed record Above(Token? Factor, Token D, Token? Order, List<Token> Operand);

    /// <summary>The parts of <c>dx^2</c>, and the number of its tokens.</summary>
    private sealed record Below(Token Variable, Token? Power, Site Site, int Length);
}
