using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Cli.Input;

/// <summary>The finite part of an interval that a table or a plot shows.</summary>
internal static class Window
{
    /// <summary>As far as the default interval goes to either side.</summary>
    private const int LeastReach = 10;

    /// <summary>
    /// The interval, with each infinite end some way beyond both the expansion point and the other end.
    /// </summary>
    /// <param name="interval">The interval.</param>
    /// <param name="at">The expansion point, or null for 0.</param>
    /// <param name="reach">How far beyond. By default it is 10, or the distance from 0 if that is more.</param>
    public static (Constant From, Constant To) Of(
        (Constant From, Constant To) interval,
        Constant? at,
        Number? reach = null
    )
    {
        var (from, to) = interval;
        Constant[] places = [from, to, at ?? Constant.Of(0)];
        var finite = places
            .Where(place => place.IsFinite)
            .DefaultIfEmpty(Constant.Of(0))
            .OrderBy(place => place.Value)
            .ToList();
        return (from.IsFinite ? from : Beyond(finite[0], -1, reach), to.IsFinite ? to : Beyond(finite[^1], 1, reach));
    }

    private static Constant Beyond(Constant place, int direction, Number? reach)
    {
        var usual = Math.Abs(place.Value) > LeastReach ? place.Precise * place.Precise.Sign : LeastReach;
        return Constant.Of(place.Precise + (direction * (reach ?? usual)));
    }
}
