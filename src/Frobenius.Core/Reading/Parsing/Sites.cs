using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>What every layer of the reader does with a place in the text.</summary>
internal static class Sites
{
    /// <summary>The shortest run that covers both, in whichever order a notation wrote them.</summary>
    public static Site With(this Site site, Site other)
    {
        int start = Math.Min(site.Start, other.Start);
        return site with
        {
            Start = start,
            Length = Math.Max(site.Start + site.Length, other.Start + other.Length) - start,
        };
    }

    public static string In(this Site site, string text) => text.Substring(site.Start, site.Length);

    public static bool BreaksLine(this string text, Site first, Site second) =>
        second.Start > first.Start && text.IndexOf('\n', first.Start, second.Start - first.Start) >= 0;

    /// <summary>A part of the text as a message quotes it.</summary>
    public static string Shortened(this string quote) =>
        quote.Length <= 60 ? quote : quote[..(char.IsHighSurrogate(quote[49]) ? 49 : 50)] + "…";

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

    public static int RequireOrder(this Site site, int order) =>
        order <= Limits.Order
            ? order
            : throw Limits.Exceeded("The order of this derivative is above 16, the limit.", site);
}
