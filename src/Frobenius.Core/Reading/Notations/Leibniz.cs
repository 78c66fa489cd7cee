using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;
using static Frobenius.Core.Reading.Notations.Differentials;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Finds dy/dx, d²y/dx² and the operator d/dx by their slash, with or without brackets above and below. Also reads the
/// operator ∂_x, and the bar of <c>|_{x=0}</c>.
/// </summary>
internal sealed class Leibniz(Vocabulary vocabulary)
{
    private readonly Differentials differentials = new(vocabulary);

    public List<Token> Rewrite(List<Token> tokens)
    {
        var output = new List<Token>(tokens.Count);
        int position = 0;
        while (position < tokens.Count)
        {
            position += RewriteAt(tokens, position, output);
        }

        return output;
    }

    /// <summary>Writes what starts at an index to the output, and gives the number of tokens that it took.</summary>
    private int RewriteAt(List<Token> tokens, int index, List<Token> output)
    {
        var token = tokens[index];
        var denominator = token.Kind == TokenKind.Divide ? differentials.ReadDenominator(tokens, index + 1) : null;
        if (denominator is not null && TryReplaceNumerator(output, denominator))
        {
            return 1 + denominator.Length;
        }

        if (EvaluationBar(tokens, index) is { } point)
        {
            output.Add(point);
            return 3;
        }

        output.Add(SubscriptedOperator(token) ?? token);
        return 1;
    }

    /// <summary>The three tokens of <c>|_{x=0}</c>.</summary>
    private static Bracket? EvaluationBar(List<Token> tokens, int index)
    {
        bool isBar = tokens[index].Text == "|" && index + 2 < tokens.Count && tokens[index + 1].Text == "_";
        if (!isBar || tokens[index + 2] is not Bracket point)
        {
            return null;
        }

        return Derivatives.At(point.Inside, tokens[index].Site.With(point.Site));
    }

    /// <summary><c>∂_x</c> or <c>D_xx</c>.</summary>
    private Token? SubscriptedOperator(Token word)
    {
        if (word is not { IsName: true, Text: ['∂' or 'D', '_', _, ..] } || vocabulary.IsDeclared(word.Symbol))
        {
            return null;
        }

        if (Derivatives.InSubscript(word, "D_".Length) is not var (variable, order))
        {
            return null;
        }

        return Derivatives.Operator(word.Text, order, variable, word.Site, word.Tight);
    }

    /// <summary>Replaces the numerator at the end of the output by the derivative, if there is one.</summary>
    private bool TryReplaceNumerator(List<Token> output, Denominator denominator) =>
        TryReplaceBracketedNumerator(output, denominator) || TryReplaceBareNumerator(output, denominator);

    private bool TryReplaceBracketedNumerator(List<Token> output, Denominator denominator)
    {
        if (output is not [.., Bracket bracket] || !IsProduct(bracket.Inside))
        {
            return false;
        }

        for (int i = 0; i < bracket.Inside.Count; i++)
        {
            if (differentials.ReadNumerator(bracket.Inside, i) is not { } numerator)
            {
                continue;
            }

            var site = bracket.Site.With(denominator.Site);
            List<Token> factors = [.. bracket.Inside.Take(i), .. Quotient(numerator, denominator, site)];
            var product = factors is [var only] ? only : Bracket.Group(factors, site);
            output[^1] = product with { Tight = bracket.Tight };
            return true;
        }

        return false;
    }

    private bool TryReplaceBareNumerator(List<Token> output, Denominator denominator)
    {
        for (int i = output.Count - 1; i >= Math.Max(0, output.Count - MostTokens); i--)
        {
            if (differentials.ReadNumerator(output, i) is { } numerator && IsOneFunction(numerator.Operand))
            {
                var quotient = Quotient(numerator, denominator, numerator.D.Site.With(denominator.Site));
                output.RemoveRange(i, output.Count - i);
                output.AddRange(quotient);
                return true;
            }
        }

        return false;
    }

    /// <summary>Nothing, y, (…) or y(x), with or without primes.</summary>
    private static bool IsOneFunction(List<Token> operand)
    {
        var withoutPrimes = operand.FindAll(token => !token.IsPrime);
        return withoutPrimes is [] or [Bracket or { IsName: true }] or [{ IsName: true }, Bracket];
    }

    /// <summary>Whether tokens are one term, which may start with a sign.</summary>
    private static bool IsProduct(List<Token> tokens) => !tokens.Skip(1).Any(token => token.EndsTerm);

    /// <summary>The plain tokens for a numerator over a denominator.</summary>
    private List<Token> Quotient(Numerator numerator, Denominator denominator, Site site)
    {
        int order = site.RequireOrder(OrderOf(numerator.Order));
        int power = OrderOf(denominator.Power);
        var variable = denominator.Variable;

        // A copy from a PDF has d2y/dx2.
        string stem = variable.Text.TrimEnd("0123456789".ToCharArray());
        if (denominator.Power is null && order > 1 && variable.Text.Length > 1 && !stem.Contains('_'))
        {
            power = Spelling.Count(variable.Text[stem.Length..]) ?? 1;
            variable = variable.Slice(0, stem.Length);
        }

        if (order != power)
        {
            throw site.Unreadable(
                "The orders above and below the line differ. "
                    + "Write a derivative as d^2y/dx^2, and its square as (dy/dx)^2."
            );
        }

        var prime = Derivatives.Prime(Derivatives.LeibnizNotation, order, variable, site, numerator.D.Tight);
        var derivative = Applied(prime, numerator.Operand);
        return numerator.Factor is null ? [derivative] : [numerator.Factor, derivative];
    }

    /// <summary>Without an operand, d/dx is an operator.</summary>
    private Token Applied(Token prime, List<Token> operand) =>
        operand is [] ? prime.WithKind(TokenKind.Operator) : Derivatives.Of(operand, prime, vocabulary);
}
