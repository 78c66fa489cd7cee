namespace Frobenius.Cli.Plotting;

/// <summary>Curves that share a vertical axis, and its range.</summary>
internal sealed record Panel(IReadOnlyList<Curve> Curves, double Low, double High)
{
    /// <summary>No curve is drawn on an axis that is more than this many times its size.</summary>
    private const double Spread = 16;

    /// <summary>A curve that blows up may leave a panel, if it stays inside for this share of the interval.</summary>
    private const double Visible = 0.15;

    private const double Margin = 0.06;

    /// <summary>Room to see a partial sum leave its solution.</summary>
    private const double MarginForSums = 0.25;

    /// <summary>
    /// A range below this share of its size is rounding errors, which are not magnified into a shape.
    /// </summary>
    private const double FlatRange = 1e-9;

    /// <summary>As few panels as it takes for no curve to flatten another.</summary>
    public static List<Panel> Arrange(IEnumerable<Curve> curves)
    {
        var panels = new List<Panel>();
        var rest = curves.OrderBy(curve => curve.Size).ToList();
        while (rest.Count > 0)
        {
            var panel = ForSmallest(rest);
            panels.Add(panel);
            rest.RemoveAll(panel.Curves.Contains);
        }

        return [.. panels.OrderBy(panel => panel.Curves[0].Colour)];
    }

    /// <summary>One panel with a range of which the user gave an end or both.</summary>
    public static Panel Fixed(IReadOnlyList<Curve> curves, double? low, double? high)
    {
        double bottom = low ?? curves.Min(curve => curve.Low);
        double top = high ?? curves.Max(curve => curve.High);
        double height = top > bottom ? top - bottom : Math.Max(1, Math.Abs(low ?? top));
        double withMargin = (1 + Margin) * height;
        return new(curves, low ?? top - withMargin, high ?? bottom + withMargin);
    }

    /// <summary>The panel of the smallest curve, with all the others that fit in it whole or cut off.</summary>
    private static Panel ForSmallest(List<Curve> bySize)
    {
        // A constant has no shape to lose.
        var smallest = bySize.Find(curve => curve.Low < curve.High) ?? bySize[^1];
        var whole = bySize.FindAll(curve => curve.Size <= Spread * smallest.Size);
        double cutoff = 2 * whole[^1].Size;
        var cut = bySize.Except(whole).Where(curve => CanBeCutOff(curve, cutoff)).ToList();

        var lows = whole.Select(curve => curve.Low).Concat(cut.Select(curve => Math.Max(curve.Low, -cutoff)));
        var highs = whole.Select(curve => curve.High).Concat(cut.Select(curve => Math.Min(curve.High, cutoff)));
        return Around([.. whole, .. cut], lows.Min(), highs.Max());
    }

    private static bool CanBeCutOff(Curve curve, double cutoff) =>
        curve.FeatureSize <= cutoff && curve.ShareWithin(cutoff) >= Visible;

    private static Panel Around(List<Curve> curves, double low, double high)
    {
        double share = curves.Any(curve => curve.PartialSum is not null) ? MarginForSums : Margin;
        double margin = MarginAround(low, high, share);
        return new([.. curves.OrderBy(curve => curve.Colour)], low - margin, high + margin);
    }

    private static double MarginAround(double low, double high, double share)
    {
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        if (high - low > FlatRange * size)
        {
            return share * (high - low);
        }

        return size > 0 ? size : 1;
    }
}
