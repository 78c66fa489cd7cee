using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Powers, primes and factorials, and the superscripts that may be something else or end elsewhere.</summary>
internal sealed partial class Parser
{
    private Syntax Power()
    {
        int start = cursor.Position;
        var operand = Postfix(Primary());
        if (Current.Kind != TokenKind.Power)
        {
            return operand;
        }

        bool raisesUnknown = !IsDefinition && cursor.HasSolutionSince(start) && operand is not OperatorSyntax;
        var caret = cursor.Next();
        var first = Current;

        // A bracket counts as a level by itself.
        int levels = first.Kind == TokenKind.Open ? 0 : 1;
        Descend(levels, first.Site);
        var exponent = Signed();
        depth -= levels;
        var site = operand.Site.With(exponent.Site);
        if (caret.Text == "^")
        {
            RefusePrimeAfter(exponent);
            RefuseDoubleSuperscript(exponent, caret, first, site);
            RefuseSlashAfter(operand, exponent, first);

            // With an exponent of 1 these would pass as linear: y^(n - 1), and the P_l^m(x) of Legendre.
            if (raisesUnknown && (first.IsCallBracket || cursor.AtVariableInBrackets()))
            {
                throw PowerOfUnknown(site);
            }
        }

        return Operators.Power(operand, exponent, site);
    }

    private Syntax Postfix(Syntax operand)
    {
        if (Current.IsPrime)
        {
            if (Previous.IsNumber)
            {
                throw Current.Site.Unreadable(
                    "A prime cannot follow a number. Put brackets around what is differentiated."
                );
            }

            operand = Primes(Operators.RequireFunction(operand));
        }

        return Current.Kind == TokenKind.Factorial ? Factorial(operand) : operand;
    }

    private Syntax Factorial(Syntax operand)
    {
        var sign = cursor.Next();
        if (Current.Kind == TokenKind.Factorial)
        {
            var both = sign.Site.With(Current.Site);
            throw both.Unreadable("A double factorial is not known. Write it with gamma.");
        }

        return WrittenOut("factorial", Operators.RequireFunction(operand), operand.Site.With(sign.Site));
    }

    /// <summary>An operand with the primes that come next, if any.</summary>
    private Syntax Primes(Syntax operand)
    {
        int order = 0;
        var site = operand.Site;
        while (Current.IsPrime)
        {
            var prime = cursor.Next();
            order += prime.Order;
            site = site.With(prime.Site);
        }

        bool isLeibniz = order > 0 && Previous.Text == Derivatives.LeibnizNotation;
        return isLeibniz ? Operators.Leibniz(operand, order, site) : Differentiated(operand, order, site);
    }

    private static Syntax Differentiated(Syntax operand, int order, Site site)
    {
        var derivative = order == 0 ? operand : new DerivativeSyntax(operand, site.RequireOrder(order), site);
        return derivative with { Site = site };
    }

    private OdeException PowerOfUnknown(Site site) =>
        new(
            Fault.NotLinear,
            $"'{Source(site).Shortened()}' is a power of the unknown, which is not linear. "
                + "Write a derivative with primes or as y^(4), and leave out a superscript that is only a label.",
            site
        );

    /// <summary>As in e^x'.</summary>
    private void RefusePrimeAfter(Syntax exponent)
    {
        if (Previous.IsPrime && exponent is DerivativeSyntax && !cursor.HasSolutionSince(cursor.Position - 2))
        {
            throw Previous.Site.Unreadable(
                "This prime can belong to the exponent or to the power. Put brackets around what is differentiated."
            );
        }
    }

    /// <summary>As in x²^3 or x^{2}^3.</summary>
    private void RefuseDoubleSuperscript(Syntax exponent, Token caret, Token first, Site whole)
    {
        bool isTypeset =
            first.Is(Glyph.OpenGroup) && (first.Site.Start == caret.Site.Start || text[first.Site.Start] == '{');
        if (isTypeset && exponent is PowerSyntax second && second.Base.Site == first.Site && second.Site != first.Site)
        {
            throw whole.Unreadable("This has two exponents in a row. Write (x^2)^3 or x^(2^3).");
        }
    }

    /// <summary>Nobody means a half of x^1 by x^1/2, and few mean a half of e^-x by e^-x/2.</summary>
    private void RefuseSlashAfter(Syntax operand, Syntax exponent, Token first)
    {
        if (first.Kind == TokenKind.Open || !AtTightConstantDivisor() || !InvitesDivisor(operand, exponent))
        {
            return;
        }

        var divisor = cursor.Peek(1).Site;
        string dividedExponent = $"{Source(operand)}^({Source(exponent.Site.With(divisor))})";
        string dividedPower = $"{Source(operand)}^({Source(exponent)})/{Source(divisor)}";
        throw Ambiguous(operand.Site.With(divisor), dividedExponent, dividedPower);
    }

    private bool AtTightConstantDivisor() =>
        Current is { Kind: TokenKind.Divide, Tight: true }
        && cursor.Peek(1) is { Tight: true } divisor
        && (divisor.IsNumber || vocabulary.IsConstant(divisor.Symbol))
        && cursor.Peek(2).Kind != TokenKind.Power;

    /// <summary>Whether the exponent is ±1, or the power is one such as e^-x.</summary>
    private bool InvitesDivisor(Syntax operand, Syntax exponent) =>
        exponent switch
        {
            NumberSyntax => Source(exponent) == "1",
            SumSyntax { Terms: [(NumberSyntax magnitude, true)] } => Source(magnitude) == "1",
            SumSyntax { Terms: [(_, true)] } => IsEulersNumber(operand) && Source(operand) != "E",
            _ => false,
        };

    private bool IsEulersNumber(Syntax node) => node is SymbolSyntax { Name: "e" } && !vocabulary.IsDeclared("e");
}
