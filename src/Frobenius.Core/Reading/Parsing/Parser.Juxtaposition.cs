using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Factors with no sign between them, and the cases in which that has a second reading.</summary>
internal sealed partial class Parser
{
    private bool? isLatex;

    /// <summary>Whether no space shows before the current token. The one that ends a command, as in <c>\pi x</c>, does not.</summary>
    private bool Adjoins =>
        Current.Tight || (Previous.Kind == TokenKind.Name && text[Previous.Site.Start] == '\\' && FollowsCommandSpace);

    private bool FollowsCommandSpace =>
        Previous.Site.Start + Previous.Site.Length is var end
        && Current.Site.Start == end + 1
        && text[end] == ' '
        && char.IsLetter(text[end - 1]);

    /// <summary>LaTeX prints no typed space, so <c>1/2 \omega</c> shows as 1/2ω. One such as <c>\,</c> does show.</summary>
    private bool AdjoinsInPrint =>
        Adjoins
        || (
            (isLatex ??= Latex.IsUsedIn(text))
            && Previous.Site.Start + Previous.Site.Length is var end
            && Current.Site.Start >= end
            && text[end..Current.Site.Start].All(char.IsWhiteSpace)
        );

    /// <summary>A factor with no operator before it. Without a space it might belong to a divisor or an exponent.</summary>
    private Syntax Juxtaposed(List<Factor> factors)
    {
        var (before, first, start, last) = (Previous, Current, position, factors[^1]);
        bool adjoins = last.Divides ? AdjoinsInPrint : Adjoins;
        RefuseStrayNumber(last.Node);
        var factor = Power();
        if (
            before.Kind == TokenKind.Number
            && last.Node is NumberSyntax { Value.IsInteger: true }
            && first.Text is [Glyph.OpenFraction]
            && factor is ProductSyntax { Factors: [(NumberSyntax, _), (NumberSyntax, _)] }
        )
        {
            var site = last.Node.Site.With(factor.Site);
            throw Ambiguity.Between(
                Source(site),
                site,
                $"({Source(last.Node.Site)} + {Source(factor.Site)})",
                $"{Source(last.Node.Site)}*{Source(factor.Site)}"
            );
        }

        if (!adjoins || HasUnknown(start) || factor is OperatorSyntax)
        {
            return factor;
        }

        // A copy from a PDF turns e^x into ex, and x^½ into x½.
        if (
            before.Site.Start + before.Site.Length == first.Site.Start
            && last is { Divides: false, Node: SymbolSyntax }
            && (
                first is { Text: [Glyph.OpenFraction], Site.Length: 1 }
                || (IsEuler(last.Node) && vocabulary.IsVariable(first.Symbol))
            )
        )
        {
            var site = before.Site.With(first.Site);
            throw Ambiguity.Between(
                Source(site),
                site,
                $"{Source(before.Site)}^{Source(first.Site)}",
                $"{Source(before.Site)}*{Source(first.Site)}"
            );
        }

        if (last.Divides)
        {
            var (run, numerator) = (Run(factor.Site), factors[^2]);
            var site = numerator.Node.Site.With(run);
            string top = Source(numerator.Node.Site),
                bottom = Source(last.Node.Site),
                next = Source(run);
            throw Ambiguity.Between(
                Source(site),
                site,
                $"{(top == "1" && factors.Count == 2 ? next : top + " " + next)}/{bottom}",
                $"{top}/({Source(last.Node.Site.With(run))})"
            );
        }

        // x^2y is x² y to everyone, but e^2x is e^(2x) to most.
        if (
            (last.Node is SumSyntax { Terms: [var signed] } ? signed.Term : last.Node) is PowerSyntax power
            && before.Kind != TokenKind.Close
            && first.Tight
        )
        {
            bool isExponential = IsEuler(power.Base);
            if (
                first.Kind == TokenKind.Open
                    ? isExponential && before.Kind == TokenKind.Number && first.Text == "("
                    : isExponential || power.Base is NumberSyntax || before.Kind == TokenKind.Name
            )
            {
                var run = Run(factor.Site);
                var site = power.Site.With(run);
                throw Ambiguity.Between(
                    Source(site),
                    site,
                    $"{Source(power.Base.Site)}^({Source(power.Exponent.Site.With(run))})",
                    $"{Source(power.Site)} {Source(run)}"
                );
            }
        }

        return factor;
    }

    /// <summary>A factor together with the known names that adjoin it, so that a remedy settles <c>1/2ax</c> at once.</summary>
    private Site Run(Site site)
    {
        while (Current.Kind == TokenKind.Name && AdjoinsInPrint && !vocabulary.Solutions.Contains(Current.Symbol))
        {
            site = site.With(Power().Site);
        }

        return site;
    }

    /// <summary>A copy from a PDF drops the superscript of x², which leaves a number where no writer puts one.</summary>
    private void RefuseStrayNumber(Syntax last)
    {
        if (Current.Kind != TokenKind.Number || last is OperatorSyntax)
        {
            return;
        }

        if (Previous.Kind == TokenKind.Number || (Current.Tight && Current.Text[0] == '.'))
        {
            var both = Previous.Site.With(Current.Site);
            throw both.Unreadable($"'{Source(both)}' is two numbers in a row. Put an operator between them.");
        }

        bool isBase = tokens[position + 1].Kind == TokenKind.Power && !(Previous.Text == "x" && Current.Text == "10");
        if (
            !isBase
            && (Previous.Kind is TokenKind.Name or TokenKind.Prime || (Previous.Text is ")" or "]" && Current.Tight))
        )
        {
            var site = last.Site.With(Current.Site);
            throw Ambiguity.Between(
                Source(site),
                site,
                $"{Source(last.Site)}^{Current.Text}",
                $"{Source(last.Site)}*{Current.Text}"
            );
        }
    }

    /// <summary>TeX prints <c>2{x + 1}</c> as 2x + 1, so its braces must not decide the meaning.</summary>
    private void RequireVisible(int start, Syntax inside)
    {
        var (open, before) = (tokens[start], start > 0 ? tokens[start - 1] : null);
        bool isRaised =
            Current.Kind is TokenKind.Power or TokenKind.Prime or TokenKind.Factorial
            && Current.Text is not [Glyph.Dot];
        bool isFactor =
            before?.Kind is not (null or TokenKind.Plus or TokenKind.Equals or TokenKind.Open or TokenKind.Comma)
            || Current.Kind is TokenKind.Times or TokenKind.Divide
            || StartsFactor(Current);
        bool isQuotient =
            inside is ProductSyntax { Factors: [_, (_, true)] }
            && Previous.Kind == TokenKind.Close
            && tokens[position - 2].Kind == TokenKind.Close;
        bool isSigned =
            tokens[start + 1].Kind is TokenKind.Plus or TokenKind.Minus
            && before?.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Prime or TokenKind.Close;
        bool matters = inside is SumSyntax { Terms.Count: > 1 }
            ? isRaised || isFactor
            : inside is ProductSyntax or SumSyntax && isRaised && !isQuotient;
        if (open.Text is [Glyph.OpenHidden] && (matters || isSigned))
        {
            throw open.Site.Unreadable(
                $"LaTeX does not print the braces of '{Source(open.Site).Shortened()}', so it is not clear that they are brackets. "
                    + "Write round ones, or none."
            );
        }
    }
}
