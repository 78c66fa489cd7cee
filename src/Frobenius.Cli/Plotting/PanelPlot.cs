using ScottPlot;
using ScottPlot.TickGenerators;

namespace Frobenius.Cli.Plotting;

/// <summary>Turns one panel into a plot of ScottPlot, with both axes drawn from 0 to 1.</summary>
internal sealed class PanelPlot(Plot plot, Axis x, Axis y)
{
    public const int FontSize = 15;

    private const int LongestName = 30;
    private const int HeightPerTick = 45;

    /// <summary>It keeps a mark at an end of the interval clear of the frame.</summary>
    private const double SideMargin = 0.015;

    public static Plot Of(Figure figure, Panel panel, int height)
    {
        var plot = new Plot();
        var drawing = new PanelPlot(plot, new Axis(figure.From, figure.To), new Axis(panel.Low, panel.High));
        drawing.AddCurves(panel.Curves);
        drawing.AddMarks(figure.SingularPoints, "singular point", Colors.Black, LinePattern.DenselyDashed);
        drawing.AddMarks(figure.EdgesOfConvergence, "guaranteed radius", Colors.Gray, LinePattern.Dotted);
        drawing.SetAxes(VerticalTicks(panel, height));
        plot.FigureBackground.Color = Colors.Transparent;
        plot.HideLegend();
        return plot;
    }

    public static Tick[] VerticalTicks(Panel panel, int height) =>
        new Axis(panel.Low, panel.High).Ticks(most: height / HeightPerTick);

    private void AddCurves(IEnumerable<Curve> curves)
    {
        plot.Add.HorizontalLine(y.Position(0), width: 1, Colors.DarkGray);
        foreach (var curve in curves)
        {
            AddLine(curve, Points(curve), LinePattern.Solid);
            if (curve.PartialSum is { } sum)
            {
                AddLine(sum, WithoutLeaps(Points(sum)), LinePattern.DenselyDashed);
            }
        }
    }

    private Coordinates[] Points(Curve curve) =>
        [.. curve.Outline().Select(point => new Coordinates(x.Position(point.X), y.Position(point.Y)))];

    private void AddLine(Curve curve, Coordinates[] points, LinePattern pattern)
    {
        var line = plot.Add.ScatterLine(InView(points), plot.Add.Palette.GetColor(curve.Colour));
        line.LegendText = Captions.Shortened(curve.Name, LongestName);
        line.LineWidth = 2;
        line.LinePattern = pattern;
    }

    /// <summary>Vertical lines, with one entry in the legend.</summary>
    private void AddMarks(IReadOnlyList<double> places, string meaning, Color colour, LinePattern pattern)
    {
        foreach (double place in places)
        {
            var line = plot.Add.VerticalLine(x.Position(place), width: 1.5f, colour, pattern);
            line.LegendText = place == places[0] ? meaning : "";
        }
    }

    private void SetAxes(Tick[] verticalTicks)
    {
        plot.Axes.SetLimits(-SideMargin, 1 + SideMargin, 0, 1);
        plot.Axes.Bottom.TickGenerator = new NumericManual(x.Ticks(most: 12, characters: 80));
        plot.Axes.Bottom.TickLabelStyle.FontSize = FontSize;
        plot.Axes.Left.TickGenerator = new NumericManual(verticalTicks);
        plot.Axes.Left.TickLabelStyle.FontSize = FontSize;
    }

    /// <summary>An SVG would list each dash of a line that is out of view.</summary>
    private static Coordinates[] InView(Coordinates[] points) => WithBreaks(points, i => IsOutOfView(points, i));

    private static bool IsOutOfView(Coordinates[] points, int i)
    {
        var withNeighbours = points[Math.Max(i - 1, 0)..Math.Min(i + 2, points.Length)];
        return withNeighbours.All(point => point.Y > 1) || withNeighbours.All(point => point.Y < 0);
    }

    /// <summary>
    /// A partial sum that has failed may cross the panel again, too steeply to be told from the mark of a singular
    /// point.
    /// </summary>
    private static Coordinates[] WithoutLeaps(Coordinates[] points) =>
        WithBreaks(points, i => i > 0 && Math.Abs(points[i].Y - points[i - 1].Y) > 1);

    private static Coordinates[] WithBreaks(Coordinates[] points, Func<int, bool> isBreak) =>
        [.. points.Select((point, i) => isBreak(i) ? Coordinates.NaN : point)];
}
