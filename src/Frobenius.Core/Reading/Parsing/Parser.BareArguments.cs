using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>An argument without brackets is read only where all readers would end it in the same place.</summary>
internal sealed partial class Parser
{
    /// <summary>Constants and then the variable, as in cos 2ωt. The unknown, a function or a sign ends it.</summary>
    private Syntax BareArgument(Token name)
    {
        if (!StartsFactor(Current))
        {
            throw NoArgument(name);
        }

        var head = name.Site.With(Previous.Site);
        bool isRadicalSign = text[name.Site.Start] is '√' or '∛' or '∜';
        var call = new BareCall(name, head, cursor.Position, Current.Is(Glyph.OpenHidden), isRadicalSign);

        // Braces count as a level by themselves.
        int levels = call.IsBraced ? 0 : 1;
        Descend(levels, Current.Site);
        call.Factors.Add(Operators.RequireFunction(call.IsBraced ? Bracketed() : Power()));
        ReadFurtherFactors(call);
        RefuseSignAfter(call);
        depth -= levels;
        return call.Argument();
    }

    private void ReadFurtherFactors(BareCall call)
    {
        bool hasSpace = false;
        while (MayContinue(call))
        {
            if (cursor.HasSolutionAhead())
            {
                RefuseSolutionAfter(call);
                break;
            }

            bool isComplete = call.IsBraced && cursor.HasVariableSince(call.Start);
            if (isComplete || (call.IsRadicalSign && !cursor.Adjoins))
            {
                break;
            }

            RefuseStrayNumber(call.Factors[^1]);
            hasSpace |= !cursor.Adjoins;
            bool belongs = NextFactorBelongsTo(call);
            var factor = Operators.RequireFunction(Power());
            if (!belongs)
            {
                throw InsideOrOutside(call, factor.Site);
            }

            call.Factors.Add(factor);
        }

        // Spaces are passed over only on the way to the variable: cos ω t is clear, but cos a b is not.
        if (hasSpace && !cursor.HasVariableSince(call.Start))
        {
            var last = call.Factors[^1];
            call.Factors.RemoveAt(call.Factors.Count - 1);
            throw InsideOrOutside(call, last.Site);
        }
    }

    private bool MayContinue(BareCall call) =>
        Current.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Open && !cursor.HasSolutionSince(call.Start);

    /// <summary>Whether every reader takes the factor that comes next for a part of the argument.</summary>
    private bool NextFactorBelongsTo(BareCall call)
    {
        if (cursor.HasVariableSince(call.Start) || Current.IsWrittenBracket || call.IsBraced || call.IsRoot)
        {
            return false;
        }

        return call.IsTrigonometric || (cursor.Adjoins && Current.Kind != TokenKind.Open);
    }

    /// <summary>sin xy and sin 2 y may be functions of the unknown.</summary>
    private void RefuseSolutionAfter(BareCall call)
    {
        bool isUnknownItself =
            Current.IsName && !cursor.Peek(1).IsPrime && tokens.RaisedOrder(cursor.Position + 1) is null;
        if (!isUnknownItself || IsDefinition || call.IsBraced || call.IsRoot)
        {
            return;
        }

        bool joinsVariable = Current.Tight && !cursor.IsCommand(Current);
        bool joinsConstant = cursor.Adjoins || call.IsTrigonometric;
        if (cursor.HasVariableSince(call.Start) ? joinsVariable : joinsConstant)
        {
            throw InsideOrOutside(call, Current.Site);
        }
    }

    /// <summary>As in sin x/2, sin 2*x and <c>\sin{x}^2</c>.</summary>
    private void RefuseSignAfter(BareCall call)
    {
        bool isPowerOfBraces = call.IsBraced && Current.Kind == TokenKind.Power;
        bool mayContinueProduct = !call.IsBraced && AtProductSign() && !SignEndsArgument(call);
        if (isPowerOfBraces || mayContinueProduct)
        {
            string sign = cursor.Next().Text;
            throw InsideOrOutside(call, Signed().Site, sign);
        }
    }

    /// <summary>Whether the * or / that comes next is clearly outside the argument: sin x/x and sin x/cos x.</summary>
    private bool SignEndsArgument(BareCall call)
    {
        var next = cursor.Peek(1);
        if (cursor.HasSolutionSince(call.Start) || next.Kind == TokenKind.Function || call.IsRadicalSign)
        {
            return true;
        }

        bool hasVariable = cursor.HasVariableSince(call.Start);
        if (Current.Kind == TokenKind.Times)
        {
            return hasVariable || cursor.HasSolutionAhead(1);
        }

        return hasVariable && next.IsName && vocabulary.IsVariable(next.Symbol);
    }

    private OdeException InsideOrOutside(BareCall call, Site next, string sign = " ")
    {
        string outside = $"{Source(call.Head)}({Source(call.ArgumentSite)}){sign}{Source(next)}";
        string inside = $"{Source(call.Head)}({Source(call.ArgumentSite.With(next))})";
        return Ambiguous(call.Head.With(next), outside, inside);
    }
}
