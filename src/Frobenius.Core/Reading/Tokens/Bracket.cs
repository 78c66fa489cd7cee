using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;

namespace Frobenius.Core.Reading.Tokens;

/// <summary>
/// A pair of brackets with all that is inside, as one token. The notations match their patterns against these.
/// </summary>
internal sealed record Bracket : Token
{
    private readonly int depth;

    public Bracket(char open, List<Token> inside, Site site, bool tight)
        : base(TokenKind.Open, open.ToString(), site, tight)
    {
        Inside = inside;
        var innerDepths = inside.OfType<Bracket>().Select(inner => inner.depth);
        depth = 1 + innerDepths.DefaultIfEmpty().Max();
        site.RequireDepth(depth, Latex.MaxDepth);
    }

    public List<Token> Inside { get; }

    /// <summary>Tokens that belong together, whatever stands around them.</summary>
    public static Bracket Group(List<Token> inside, Site site, bool tight = false) =>
        new(Glyph.OpenGroup, inside, site, tight);

    /// <summary>The same for tokens that are read from one run of the text. There is at least one.</summary>
    public static Bracket Group(List<Token> inside) => Group(inside, inside[0].Site.With(inside[^1].Site));

    /// <summary>Pairs the brackets, and rewrites the inside of each pair and then the whole.</summary>
    /// <param name="tokens">A flat list.</param>
    /// <param name="rewrite">Is given the tokens of one level, and the bracket that opens it, if any.</param>
    public static List<Token> Nest(IEnumerable<Token> tokens, Func<List<Token>, Token?, List<Token>> rewrite)
    {
        var open = new Stack<(Token Opener, List<Token> Outer)>();
        var level = new List<Token>();
        foreach (var token in tokens)
        {
            if (token.Kind == TokenKind.Open)
            {
                open.Push((token, level));
                token.Site.RequireDepth(open.Count, Latex.MaxDepth);
                level = [];
            }
            else if (token.Kind == TokenKind.Close)
            {
                RequirePair(open.Count > 0 ? open.Peek().Opener : null, token);
                var (opener, outer) = open.Pop();
                var inside = rewrite(level, opener);
                outer.Add(new Bracket(opener.Text[0], inside, opener.Site.With(token.Site), opener.Tight));
                level = outer;
            }
            else if (token.Kind != TokenKind.End)
            {
                level.Add(token);
            }
        }

        if (open.Count > 0)
        {
            throw Unclosed(open.Peek().Opener);
        }

        return rewrite(level, null);
    }

    /// <summary>The reverse of <see cref="Nest"/>. An opening bracket keeps the site of the pair.</summary>
    public static List<Token> Flatten(List<Token> tokens)
    {
        var flat = new List<Token>();
        var pending = new Stack<Token>(Enumerable.Reverse(tokens));
        while (pending.Count > 0)
        {
            var token = pending.Pop();
            if (token is not Bracket bracket)
            {
                flat.Add(token);
                continue;
            }

            flat.Add(bracket.OpeningToken());
            pending.Push(bracket.ClosingToken());
            foreach (var inner in Enumerable.Reverse(bracket.Inside))
            {
                pending.Push(inner);
            }
        }

        return flat;
    }

    private Token OpeningToken() => new(Kind, Text, Site, Tight) { WithRespectTo = WithRespectTo };

    private Token ClosingToken()
    {
        var lastCharacter = Site with { Start = Site.End() - 1, Length = 1 };
        return new(TokenKind.Close, CloserOf(this).ToString(), lastCharacter, Tight: true);
    }

    private static void RequirePair(Token? opener, Token closer)
    {
        if (opener is null)
        {
            throw Unopened(closer);
        }

        if (closer.Text[0] != CloserOf(opener))
        {
            bool isStray = closer.Text is ")" or "]" && !opener.IsWrittenBracket;
            throw isStray ? Unopened(closer) : Unclosed(opener);
        }
    }

    private static char CloserOf(Token opener) => Glyph.Closers[Glyph.Openers.IndexOf(opener.Text[0])];

    /// <summary>A message shows every bracket that the layout implies as a brace.</summary>
    private static char Shown(char closer) => closer is ')' or ']' ? closer : '}';

    private static OdeException Unopened(Token closer)
    {
        char shown = Shown(closer.Text[0]);
        return closer.Site.Unreadable($"This '{shown}' closes nothing. Remove it, or open a bracket before it.");
    }

    private static OdeException Unclosed(Token opener)
    {
        string shown = opener.IsCallBracket ? opener.Text : "{";
        return opener.Site.Unreadable($"This '{shown}' is never closed. Add a '{Shown(CloserOf(opener))}'.");
    }
}
