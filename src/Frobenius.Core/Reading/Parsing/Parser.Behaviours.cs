using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// The conditions that are no equations:
/// <code>
/// behaviour = sum "is finite" | sum "~" sum "as x ->" point
/// point     = sum ["+" | "-"]
/// </code>
/// </summary>
internal sealed partial class Parser
{
    /// <summary>The rest of a behaviour whose subject has been read, if one comes next.</summary>
    private Statement? Behaviour(Syntax subject)
    {
        if (Current.IsKeyword(Keywords.Bounded))
        {
            return new BoundedStatement(subject, cursor.Next().Site);
        }

        if (!Current.IsKeyword(Keywords.Asymptotic))
        {
            return null;
        }

        var comparison = Comparison(cursor.Next());
        return new AsymptoticStatement(subject, comparison, WithSide(Side()));
    }

    /// <summary>The function after a '~'. It holds the variable, so it is read as a coefficient is.</summary>
    private Syntax Comparison(Token tilde)
    {
        List<Token> function = [.. tokens.Skip(cursor.Position).TakeWhile(token => !token.SeparatesSides)];
        cursor.Advance(function.Count);
        string variable = vocabulary.Abscissa!;
        if (function.Count == 0 || !cursor.Next().IsKeyword(Keywords.Approaches))
        {
            throw tilde.Site.Unreadable(
                $"'{Source(tilde.Site)}' needs a function and a point, as in y ~ 1/{variable} as {variable} -> inf."
            );
        }

        function.Add(Token.EndAt(function[^1].Site));
        return new Parser(text, function, vocabulary with { Variables = [variable] }).Statements()[0].Left;
    }

    private Syntax WithSide(Syntax point)
    {
        if (!Current.IsKeyword(Keywords.FromRight) && !Current.IsKeyword(Keywords.FromLeft))
        {
            return point;
        }

        var side = cursor.Next();
        return new CallSyntax(side.Text, point, point.Site.With(side.Site));
    }
}
