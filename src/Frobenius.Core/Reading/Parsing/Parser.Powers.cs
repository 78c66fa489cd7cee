using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Powers, and the superscripts that may be something else or end elsewhere.</summary>
internal sealed partial class Parser
{
    private Syntax Power()
    {
        int start = position;
        var operand = Postfix(Primary());
        bool raisesUnknown = !IsDefinition && HasSolution(start) && operand is not OperatorSyntax;
        if (!Take(TokenKind.Power))
        {
            return operand;
        }

        // A bracket counts as a level by itself.
        int first = position,
            level = Current.Kind == TokenKind.Open ? 0 : 1;
        Current.Site.RequireDepth(depth += level);
        var exponent = Signed();
        depth -= level;
        if (tokens[first - 1].Text == "^")
        {
            RefuseDoubtfulEnd(operand, exponent, tokens[first - 1], tokens[first]);

            // With an exponent of 1 these would pass as linear: y^(n - 1), and the P_l^m(x) of Legendre.
            if (raisesUnknown && (tokens[first].Text is "(" or "[" || IsVariableInBrackets(position)))
            {
                throw PowerOfUnknown(operand.Site.With(exponent.Site));
            }
        }

        return Operators.Power(operand, exponent, operand.Site.With(exponent.Site));
    }

    private OdeException PowerOfUnknown(Site site) =>
        new(
            Fault.NotLinear,
            $"'{Source(site).Shortened()}' is a power of the unknown, which is not linear. "
                + "Write a derivative with primes or as y^(4), and leave out a superscript that is only a label.",
            site
        );

    private void RefuseDoubtfulEnd(Syntax operand, Syntax exponent, Token caret, Token first)
    {
        if (Previous.Kind == TokenKind.Prime && exponent is DerivativeSyntax && !HasSolution(position - 2))
        {
            throw Previous.Site.Unreadable(
                "This prime can belong to the exponent or to the power. Put brackets around what is differentiated."
            );
        }

        bool isRaised =
            first.Text is [Glyph.OpenGroup] && (first.Site.Start == caret.Site.Start || text[first.Site.Start] == '{');
        if (isRaised && exponent is PowerSyntax second && second.Base.Site == first.Site && second.Site != first.Site)
        {
            throw operand
                .Site.With(exponent.Site)
                .Unreadable("This has two exponents in a row. Write (x^2)^3 or x^(2^3).");
        }

        // Nobody means a half of x^1, and few mean a half of e^-x.
        var (size, isNegative) = exponent is SumSyntax { Terms: [(var term, true)] } ? (term, true) : (exponent, false);
        if (
            first.Kind != TokenKind.Open
            && Current is { Kind: TokenKind.Divide, Tight: true }
            && tokens[position + 1] is { Tight: true } divisor
            && (divisor.Kind == TokenKind.Number || vocabulary.IsConstant(divisor.Symbol))
            && tokens[position + 2].Kind != TokenKind.Power
            && (
                size is NumberSyntax
                    ? Source(size.Site) == "1"
                    : isNegative && IsEuler(operand) && Source(operand.Site) != "E"
            )
        )
        {
            var (site, whole) = (operand.Site.With(divisor.Site), exponent.Site.With(divisor.Site));
            string raised = Source(operand.Site) + "^";
            throw Ambiguity.Between(
                Source(site),
                site,
                $"{raised}({Source(whole)})",
                $"{raised}({Source(exponent.Site)})/{Source(divisor.Site)}"
            );
        }
    }

    private bool IsEuler(Syntax node) => node is SymbolSyntax { Name: "e" } && !vocabulary.IsDeclared("e");
}
