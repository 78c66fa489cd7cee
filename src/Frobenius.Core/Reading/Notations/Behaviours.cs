using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Rewrites what a definition says of a solution near a point into the keywords of the grammar: <c>is finite</c>,
/// <c>|…| &lt; inf</c>, <c>~ … as x -&gt; …</c>, and the side in <c>0+</c>.
/// </summary>
internal sealed class Behaviours(Vocabulary vocabulary)
{
    private readonly List<Token> output = [];

    /// <summary>Whether a '~' still waits for its point.</summary>
    private bool awaitsPoint;

    /// <summary>Whether the tokens since the last comma end in the point of a '~'.</summary>
    private bool isInPoint;

    /// <param name="tokens">A flat list, with its end.</param>
    /// <param name="vocabulary">The declared names.</param>
    public static List<Token> Rewrite(List<Token> tokens, Vocabulary vocabulary)
    {
        var behaviours = new Behaviours(vocabulary);
        tokens.ForEach(behaviours.Append);
        return behaviours.output;
    }

    private static Token AsKeyword(string keyword, Site site) => new(TokenKind.Keyword, keyword, site, Tight: false);

    private void Append(Token token)
    {
        bool endsStatement = token.Kind is TokenKind.Comma or TokenKind.End;
        if ((endsStatement && isInPoint) || (token.Kind == TokenKind.Close && IsInArgumentOfSolution()))
        {
            ReadSide();
        }

        isInPoint &= !endsStatement;
        awaitsPoint |= token.IsKeyword(Keywords.Asymptotic);
        output.Add(token);
        switch (output)
        {
            case [.., { Text: "is" } verb, { Text: "finite" or "bounded" } word] when !vocabulary.IsDeclared(word.Text):
                Replace(2, AsKeyword(Keywords.Bounded, verb.Site.With(word.Site)));
                break;
            case [.., { Text: "<" }, { Kind: TokenKind.Plus }]:
                output.RemoveAt(output.Count - 1);
                break;
            case [.., { Text: "<" } sign, var bound]:
                ReadBound(sign, bound);
                break;
            case [.., { Text: "->" } arrow] when awaitsPoint:
                ReadApproach(arrow);
                break;
        }
    }

    private void Replace(int count, Token token)
    {
        output.RemoveRange(output.Count - count, count);
        output.Add(token);
    }

    /// <summary>The end of <c>|y(a)| &lt; inf</c> or of <c>abs(y(a)) &lt; inf</c>.</summary>
    private void ReadBound(Token sign, Token bound)
    {
        int last = output.Count - 3;
        int first = last > 0 ? StartOfAbsoluteValue(last) : -1;
        if (first < 0 || !DefinitionNames.IsInfinity(bound.Text) || vocabulary.IsDeclared(bound.Symbol))
        {
            throw sign.Site.Unreadable("The only inequality that a definition takes is a bound, as in |y(0)| < inf.");
        }

        Replace(output[last].Text == "|" ? 3 : 2, AsKeyword(Keywords.Bounded, sign.Site.With(bound.Site)));
        output.RemoveAt(first);
    }

    /// <summary>The index of the first bar or of the <c>abs</c> of an absolute value that ends at an index, or −1.</summary>
    private int StartOfAbsoluteValue(int last)
    {
        if (output[last].Text == "|")
        {
            return output.FindLastIndex(last - 1, token => token.Text == "|");
        }

        int name = output[last].Kind == TokenKind.Close ? UnclosedBracketBefore(last) - 1 : -1;
        return name >= 0 && output[name].Text is "abs" or "Abs" && !vocabulary.IsDeclared("abs") ? name : -1;
    }

    /// <summary>The <c>as x -&gt;</c> before a point. A comma may stand before the word, or in its place.</summary>
    private void ReadApproach(Token arrow)
    {
        if (output is not [.., var variable, _] || !variable.IsName || !vocabulary.IsVariable(variable.Symbol))
        {
            throw arrow.Site.Unreadable(
                $"The variable must stand before this arrow, as in {vocabulary.Abscissa} -> 0."
            );
        }

        int afterWord = output.Count - 2;
        int word = output[afterWord - 1].Text == "as" ? afterWord - 1 : afterWord;
        int start = output.FindLastIndex(word - 1, token => token.Kind != TokenKind.Comma) + 1;
        if (start == afterWord)
        {
            throw variable.Site.Unreadable($"The word 'as' is missing before '{variable.Text}'. Add it.");
        }

        Replace(output.Count - start, AsKeyword(Keywords.Approaches, output[start].Site.With(arrow.Site)));
        awaitsPoint = false;
        isInPoint = true;
    }

    /// <summary>A sign that ends a point, on the line or raised, says from which side it is approached.</summary>
    private void ReadSide()
    {
        int length = output switch
        {
            [
                ..,
                { Kind: TokenKind.Power },
                { Kind: TokenKind.Open },
                { Text: "+" or "-" },
                { Kind: TokenKind.Close },
            ] => 4,
            [.., { Kind: TokenKind.Power }, { Text: "+" or "-" }] => 2,
            [.., { Kind: TokenKind.Number or TokenKind.Name or TokenKind.Close }, { Text: "+" or "-" }] => 1,
            _ => 0,
        };
        if (length > 0)
        {
            bool isRight = output.FindLast(token => token.Text is "+" or "-")!.Text == "+";
            Replace(length, AsKeyword(isRight ? Keywords.FromRight : Keywords.FromLeft, output.SiteOfLast(length)));
        }
    }

    private bool IsInArgumentOfSolution()
    {
        // Only a bracket that ends in a sign is searched, which keeps the work linear for all that can be read.
        if (output is not ([.., { Text: "+" or "-" }] or [.., { Text: "+" or "-" }, { Kind: TokenKind.Close }]))
        {
            return false;
        }

        int owner = UnclosedBracketBefore(output.Count) - 1;
        return owner >= 0 && (output[owner].IsPrime || vocabulary.IsSolution(output[owner].Symbol));
    }

    private int UnclosedBracketBefore(int end)
    {
        int level = 0;
        int index = end;
        while (level <= 0 && --index >= 0)
        {
            level += output[index].Nesting;
        }

        return index;
    }
}
