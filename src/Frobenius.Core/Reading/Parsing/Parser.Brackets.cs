using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Brackets: those that are written, and those that the layout implies.</summary>
internal sealed partial class Parser
{
    /// <summary>A bracket that is a factor by itself.</summary>
    private Syntax Grouped()
    {
        var open = Current;
        int start = cursor.Position;
        if (open.Is(Glyph.OpenPoint))
        {
            throw open.Site.Unreadable(
                $"Only the unknown or one of its derivatives can be taken at '{Source(open.Site)}'. "
                    + "Write each term as y(0) or y'(0)."
            );
        }

        var inside = Bracketed();
        if (open.Is(Glyph.OpenHidden))
        {
            RefuseMeaningfulBraces(start, inside);
        }

        bool hasSolution = cursor.HasSolutionSince(start) && inside is not OperatorSyntax;
        return hasSolution ? AfterBracketedSolution(inside, open) : inside;
    }

    /// <summary>The sum in any pair of brackets. The site of the opening one covers the pair.</summary>
    private Syntax Bracketed()
    {
        bool isSideOfFraction = cursor.Position > 0 && Previous.Text is [Glyph.OpenFraction] or "/";
        var open = cursor.Next();

        // A fraction is one level together with its sides, and so is a root with its argument.
        bool sharesLevel = open.Is(Glyph.OpenGroup) && (isSideOfFraction || Current.Kind == TokenKind.Function);
        int levels = sharesLevel ? 0 : 1;
        Descend(levels, open.Site with { Length = 1 });
        var inside = WithSide(Sum());
        depth -= levels;
        if (!cursor.Take(TokenKind.Close))
        {
            throw Current.Site.Unreadable(StrayTokenMessage(open));
        }

        return inside with
        {
            Site = open.Site,
        };
    }

    private string StrayTokenMessage(Token open)
    {
        if (Current.Kind == TokenKind.Comma)
        {
            return "A comma cannot stand inside these brackets. Each function takes one argument.";
        }

        // The equals sign of Eq(a, b) has the site of the whole call.
        if (Current.Site == open.Site)
        {
            return "An equation cannot be part of a term. Let it stand alone.";
        }

        return $"'{Shown(Current)}' cannot stand inside '{Source(open.Site)}'. Close the bracket before it.";
    }

    /// <summary>TeX prints <c>2{x + 1}</c> as 2x + 1, so its braces must not decide the meaning.</summary>
    private void RefuseMeaningfulBraces(int start, Syntax inside)
    {
        var before = start > 0 ? tokens[start - 1].Kind : (TokenKind?)null;
        bool followsOperand = before is TokenKind.Number or TokenKind.Name or TokenKind.Prime or TokenKind.Close;
        bool startsWithSign = tokens[start + 1].Kind is TokenKind.Plus or TokenKind.Minus;
        if ((followsOperand && startsWithSign) || NeedsBrackets(inside, before))
        {
            var braces = tokens[start].Site;
            throw braces.Unreadable(
                $"LaTeX does not print the braces of '{Source(braces).Shortened()}', "
                    + "so it is not clear that they are brackets. Write round ones, or none."
            );
        }
    }

    /// <summary>Whether what was just read in brackets would bind otherwise without them.</summary>
    private bool NeedsBrackets(Syntax inside, TokenKind? before)
    {
        bool hasPostfix = Current.Kind is TokenKind.Power or TokenKind.Prime or TokenKind.Factorial;
        bool isRaised = hasPostfix && !Current.Is(Glyph.Dot);
        if (inside is SumSyntax { Terms.Count: > 1 })
        {
            bool startsTerm = before is null or TokenKind.Plus or TokenKind.Equals or TokenKind.Open or TokenKind.Comma;
            return isRaised || !startsTerm || AtProductSign() || StartsFactor(Current);
        }

        bool isFraction =
            inside is ProductSyntax { Factors: [_, (_, true)] } && cursor.Peek(-2).Kind == TokenKind.Close;
        return isRaised && !isFraction && inside is ProductSyntax or SumSyntax;
    }
}
