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

    /// <summary>As few panels as it takes for no curve to flatten another.</summary>
    public static List<Panel> Arrange(IEnumerable<Curve> curves)
    {
        var panels = new List<Panel>();
        for (
            var rest = curves.OrderBy(curve => curve.Size).ToList();
            rest.Count > 0;
            rest.RemoveAll(panels[^1].Curves.Contains)
        )
        {
            // A constant has no shape to lose.
            double smallest = (rest.Find(curve => curve.Low < curve.High) ?? rest[^1]).Size;
            var whole = rest.FindAll(curve => curve.Size <= Spread * smallest);
            double headroom = 2 * whole[^1].Size;
            var cut = rest.Except(whole)
                .Where(curve => curve.Features <= headroom && curve.ShareWithin(headroom) >= Visible)
                .ToList();
            double low = whole
                .Select(curve => curve.Low)
                .Concat(cut.Select(curve => Math.Max(curve.Low, -headroom)))
                .Min();
            double high = whole
                .Select(curve => curve.High)
                .Concat(cut.Select(curve => Math.Min(curve.High, headroom)))
                .Max();
            panels.Add(Around([.. whole, .. cut], low, high));
        }

        return [.. panels.OrderBy(panel => panel.Curves[0].Colour)];
    }

    /// <summary>One panel with a range of which the user gave an end or both.</summary>
    public static Panel Fixed(IReadOnlyList<Curve> curves, double? low, double? high)
    {
        var (bottom, top) = (low ?? curves.Min(curve => curve.Low), high ?? curves.Max(curve => curve.High));
        double height = top > bottom ? top - bottom : Math.Max(1, Math.Abs(low ?? top));
        return new(curves, low ?? top - ((1 + Margin) * height), high ?? bottom + ((1 + Margin) * height));
    }

    private static Panel Around(List<Curve> curves, double low, double high)
    {
        double share = curves.Any(curve => curve.PartialSum is not null) ? MarginForSums : Margin;

        // Rounding errors are not magnified into a shape.
        double size = Math.Max(Math.Abs(low), Math.Abs(high)),
            margin = high - low > 1e-9 * size ? share * (high - low)
            : size > 0 ? size
            : 1;
        return new([.. curves.OrderBy(curve => curve.Colour)], low - margin, high + margin);
    }
}
