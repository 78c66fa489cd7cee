using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Characters;

/// <summary>What every layer of the reader does with a place in the text.</summary>
internal static class Sites
{
    private const int LongestQuote = 60;
    private const int ShortenedLength = 50;

    /// <summary>The index after the last character.</summary>
    public static int End(this Site site) => site.Start + site.Length;

    /// <summary>The shortest run that covers both, in whichever order a notation wrote them.</summary>
    public static Site With(this Site site, Site other)
    {
        int start = Math.Min(site.Start, other.Start);
        int end = Math.Max(site.End(), other.End());
        return site with { Start = start, Length = end - start };
    }

    public static string In(this Site site, string text) => text.Substring(site.Start, site.Length);

    public static bool BreaksLine(this string text, Site first, Site second) =>
        second.Start > first.Start && text.IndexOf('\n', first.Start, second.Start - first.Start) >= 0;

    /// <summary>A part of the text as a message quotes it.</summary>
    public static string Shortened(this string quote)
    {
        if (quote.Length <= LongestQuote)
        {
            return quote;
        }

        bool splitsPair = char.IsHighSurrogate(quote[ShortenedLength - 1]);
        int length = splitsPair ? ShortenedLength - 1 : ShortenedLength;
        return quote[..length] + "…";
    }

    public static OdeException Unreadable(this Site site, string message) => new(Fault.Unreadable, message, site);

    /// <summary>Guards a recursion against the limit on nesting, and against a thread with a small stack.</summary>
    public static void RequireDepth(this Site site, int depth, int limit = Limits.Nesting)
    {
        if (depth > limit)
        {
            throw Limits.Exceeded("The text is nested more than 200 levels deep, the limit.", site);
        }

        site.RequireStack();
    }

    public static void RequireStack(this Site site)
    {
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }
        catch (InsufficientExecutionStackException)
        {
            throw Limits.Exceeded(
                "The text is nested too deeply for the stack of this thread. Use fewer levels of brackets.",
                site
            );
        }
    }

    public static int RequireOrder(this Site site, int order)
    {
        if (order > Limits.Order)
        {
            throw Limits.Exceeded("The order of this derivative is above 16, the limit.", site);
        }

        return order;
    }
}
