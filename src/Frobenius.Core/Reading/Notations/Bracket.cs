using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>A pair of brackets with all that is inside, as one token. The notations match their patterns against these.</summary>
internal sealed record Bracket : Token
{
    private readonly int depth;

    public Bracket(char open, List<Token> inside, Site site, bool tight)
        : base(TokenKind.Open, open.ToString(), site, tight)
    {
        (Inside, depth) = (inside, 1 + inside.OfType<Bracket>().Select(inner => inner.depth).Append(0).Max());
        site.RequireDepth(depth, Latex.Depth);
    }

    public List<Token> Inside { get; }

    /// <summary>Whether the reader of the formula sees it.</summary>
    public bool IsWritten => Text is "(" or "[" or "{";

    /// <summary>Whether it can hold the arguments of the name before it.</summary>
    public bool IsCall => Text is "(" or "[";

    /// <summary>Tokens that belong together, whatever stands around them.</summary>
    public static Bracket Group(List<Token> inside, Site site, bool tight = false) =>
        new(Glyph.OpenGroup, inside, site, tight);

    /// <summary>The same for tokens that are read from one run of the text. There is at least one.</summary>
    public static Bracket Group(List<Token> inside) => Group(inside, inside[0].Site.With(inside[^1].Site));

    /// <summary>Pairs the brackets, and rewrites the inside of each pair and then the whole.</summary>
    public static List<Token> Nest(IEnumerable<Token> tokens, Func<List<Token>, Token?, List<Token>> rewrite)
    {
        var (open, level) = (new Stack<(Token Opener, List<Token> Before)>(), new List<Token>());
        foreach (var token in tokens)
        {
            if (token.Kind == TokenKind.Open)
            {
                open.Push((token, level));
                token.Site.RequireDepth(open.Count, Latex.Depth);
                level = [];
            }
            else if (token.Kind == TokenKind.Close)
            {
                var (opener, before) = open.Count > 0 ? open.Pop() : throw Unopened(token);
                if (token.Text[0] != Closer(opener))
                {
                    throw token.Text is ")" or "]" && opener.Text is not ("(" or "[" or "{")
                        ? Unopened(token)
                        : Unclosed(opener);
                }

                before.Add(
                    new Bracket(opener.Text[0], rewrite(level, opener), opener.Site.With(token.Site), opener.Tight)
                );
                level = before;
            }
            else if (token.Kind != TokenKind.End)
            {
                level.Add(token);
            }
        }

        return open.Count == 0 ? rewrite(level, null) : throw Unclosed(open.Peek().Opener);
    }

    /// <summary>The reverse of <see cref="Nest"/>. An opening bracket keeps the site of the pair.</summary>
    public static List<Token> Flatten(List<Token> tokens)
    {
        var (flat, pending) = (new List<Token>(), new Stack<Token>(Enumerable.Reverse(tokens)));
        while (pending.Count > 0)
        {
            var token = pending.Pop();
            flat.Add(
                token is Bracket
                    ? new Token(token.Kind, token.Text, token.Site, token.Tight) { Respect = token.Respect }
                    : token
            );
            if (token is Bracket bracket)
            {
                var end = token.Site with { Start = token.Site.Start + token.Site.Length - 1, Length = 1 };
                pending.Push(new(TokenKind.Close, Closer(token).ToString(), end, true));
                Enumerable.Reverse(bracket.Inside).ToList().ForEach(pending.Push);
            }
        }

        return flat;
    }

    /// <summary>The parts between the commas.</summary>
    public static List<List<Token>> Split(List<Token> tokens)
    {
        List<List<Token>> parts =
        [
            [],
        ];
        foreach (var token in tokens)
        {
            if (token.Kind == TokenKind.Comma)
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(token);
            }
        }

        return parts;
    }

    private static char Closer(Token opener) => Glyph.Closers[Glyph.Openers.IndexOf(opener.Text[0])];

    private static char Shown(char closer) => closer is ')' or ']' ? closer : '}';

    private static OdeException Unopened(Token closer) =>
        closer.Site.Unreadable(
            $"This '{Shown(closer.Text[0])}' closes nothing. Remove it, or open a bracket before it."
        );

    private static OdeException Unclosed(Token opener) =>
        opener.Site.Unreadable(
            $"This '{(opener.Text is "(" or "[" ? opener.Text : "{")}' is never closed. Add a '{Shown(Closer(opener))}'."
        );
}
