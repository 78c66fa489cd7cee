using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Factors with no sign between them, and the cases in which that has a second reading.</summary>
internal sealed partial class Parser
{
    /// <summary>A factor with no sign before it. Without a space it might belong to a divisor or an exponent.</summary>
    private Syntax Juxtaposed(List<Factor> factors)
    {
        var before = Previous;
        var first = Current;
        int start = cursor.Position;
        var last = factors[^1];
        bool adjoins = last.Divides ? cursor.AdjoinsInPrint : cursor.Adjoins;
        RefuseStrayNumber(last.Node);
        var factor = Power();
        if (before.IsNumber && first.Is(Glyph.OpenFraction))
        {
            RefuseMixedNumber(last.Node, factor);
        }

        if (!adjoins || HasUnknownSince(start) || factor is OperatorSyntax)
        {
            return factor;
        }

        if (last.Divides)
        {
            throw AboveOrBelowSlash(factors, factor);
        }

        RefuseLostSuperscript(last.Node, before, first);
        RefuseLongerExponent(last.Node, factor, before, first);
        return factor;
    }

    /// <summary>Whether a solution was read. In a combination, a value such as <c>y2(1)</c> is a constant.</summary>
    private bool HasUnknownSince(int start)
    {
        if (!IsDefinition || HasConditions)
        {
            return cursor.HasSolutionSince(start);
        }

        var afterSolutions = cursor.IndicesSince(start).Where(cursor.IsSolution).Select(cursor.AfterPrimes);
        return !afterSolutions.All(StartsPoint);
    }

    private bool StartsPoint(int index) =>
        tokens[index] is { Kind: TokenKind.Open, Tight: true } && !cursor.IsVariableInBrackets(index);

    /// <summary>2½ can be a sum.</summary>
    private void RefuseMixedNumber(Syntax whole, Syntax fraction)
    {
        bool isOfNumbers = fraction is ProductSyntax { Factors: [(NumberSyntax, _), (NumberSyntax, _)] };
        if (isOfNumbers && whole is NumberSyntax { Value.IsInteger: true })
        {
            string sum = $"({Source(whole)} + {Source(fraction)})";
            throw Ambiguous(whole.Site.With(fraction.Site), sum, $"{Source(whole)}*{Source(fraction)}");
        }
    }

    /// <summary>The refusal of 1/2x.</summary>
    private OdeException AboveOrBelowSlash(List<Factor> factors, Syntax factor)
    {
        var run = WithAdjoiningNames(factor.Site);
        var numerator = factors[^2].Node;
        var divisor = factors[^1].Node;
        bool isReciprocal = factors.Count == 2 && Source(numerator) == "1";
        string widerNumerator = isReciprocal ? Source(run) : $"{Source(numerator)} {Source(run)}";
        string above = $"{widerNumerator}/{Source(divisor)}";
        string below = $"{Source(numerator)}/({Source(divisor.Site.With(run))})";
        return Ambiguous(numerator.Site.With(run), above, below);
    }

    /// <summary>A copy from a PDF turns e^x into ex, and x^½ into x½.</summary>
    private void RefuseLostSuperscript(Syntax last, Token before, Token first)
    {
        if (last is not SymbolSyntax || before.Site.End() != first.Site.Start)
        {
            return;
        }

        bool isVulgarFraction = first is { Text: [Glyph.OpenFraction], Site.Length: 1 };
        if (isVulgarFraction || (IsEulersNumber(last) && vocabulary.IsVariable(first.Symbol)))
        {
            throw PowerOrProduct(before.Site, first.Site, Source(first.Site));
        }
    }

    /// <summary>x^2y is x² y to everyone, but e^2x is e^(2x) to most.</summary>
    private void RefuseLongerExponent(Syntax last, Syntax factor, Token before, Token first)
    {
        var unsigned = last is SumSyntax { Terms: [var signed] } ? signed.Term : last;
        if (unsigned is not PowerSyntax power || !MayContinueExponent(power, before, first))
        {
            return;
        }

        var run = WithAdjoiningNames(factor.Site);
        string longerExponent = $"{Source(power.Base)}^({Source(power.Exponent.Site.With(run))})";
        throw Ambiguous(power.Site.With(run), longerExponent, $"{Source(power)} {Source(run)}");
    }

    private bool MayContinueExponent(PowerSyntax power, Token exponentEnd, Token next)
    {
        if (exponentEnd.Kind == TokenKind.Close || !next.Tight)
        {
            return false;
        }

        bool isExponential = IsEulersNumber(power.Base);
        if (next.Kind == TokenKind.Open)
        {
            return isExponential && exponentEnd.IsNumber && next.Text == "(";
        }

        return isExponential || power.Base is NumberSyntax || exponentEnd.IsName;
    }

    /// <summary>Reads the known names that adjoin a factor, so that a remedy settles <c>1/2ax</c> at once.</summary>
    private Site WithAdjoiningNames(Site factor)
    {
        var site = factor;
        while (Current.IsName && cursor.AdjoinsInPrint && !vocabulary.IsSolution(Current.Symbol))
        {
            site = site.With(Power().Site);
        }

        return site;
    }

    /// <summary>A copy from a PDF drops the superscript of x², and leaves a number where no writer puts one.</summary>
    private void RefuseStrayNumber(Syntax last)
    {
        if (!Current.IsNumber || last is OperatorSyntax)
        {
            return;
        }

        if (Previous.IsNumber || (Current.Tight && Current.Text[0] == '.'))
        {
            var both = Previous.Site.With(Current.Site);
            throw both.Unreadable($"'{Source(both)}' is two numbers in a row. Put an operator between them.");
        }

        // A number may be the base of a power, but the x of 3 x 10^8 is a sign.
        bool isTimesTen = Previous.Text == "x" && Current.Text == "10";
        bool isBase = cursor.Peek(1).Kind == TokenKind.Power && !isTimesTen;
        bool mayBeExponent = Previous.IsName || Previous.IsPrime || (Previous.Text is ")" or "]" && Current.Tight);
        if (mayBeExponent && !isBase)
        {
            throw PowerOrProduct(last.Site, Current.Site, Current.Text);
        }
    }

    private OdeException PowerOrProduct(Site left, Site right, string rightText) =>
        Ambiguous(left.With(right), $"{Source(left)}^{rightText}", $"{Source(left)}*{rightText}");
}
