using ScottPlot;
using SkiaSharp;

namespace Frobenius.Cli.Plotting;

/// <summary>Lays the panels of a figure out, one above the other, and draws them on a canvas.</summary>
internal sealed class Picture(Figure figure)
{
    public const int Width = 1100;

    private const int TitleHeight = 50;
    private const int AxisHeight = 60;
    private const int HeightOfAllPanels = 540;
    private const int LeastPanelHeight = 200;
    private const int GapBetweenPanels = 12;

    /// <summary>The room on the left that is not for the characters of labels.</summary>
    private const int TickRoom = 24;

    /// <summary>The same on the right, for the samples of lines in the legend.</summary>
    private const int LegendRoom = 84;

    private const int ShortestTickLabel = 3;
    private const int LongestTitle = 90;

    /// <summary>A generous width of one character, for the room that labels need.</summary>
    private const float CharacterWidth = 0.62f * PanelPlot.FontSize;

    private readonly int panelHeight = Math.Max(LeastPanelHeight, HeightOfAllPanels / figure.Panels.Count);

    public int Height => TitleHeight + (figure.Panels.Count * panelHeight) + AxisHeight;

    public void Draw(SKCanvas canvas)
    {
        var plots = figure.Panels.Select(panel => PanelPlot.Of(figure, panel, panelHeight)).ToList();
        float left = LeftMargin();
        float right = RightMargin(plots);
        plots[0].Title(Captions.Shortened(figure.Title, LongestTitle), PanelPlot.FontSize + 3);
        plots[^1].XLabel(figure.Variable, PanelPlot.FontSize + 1);
        canvas.Clear(SKColors.White);

        float y = 0;
        for (int i = 0; i < plots.Count; i++)
        {
            // The first panel has the title, and the last has the labels of the horizontal axis.
            bool isLast = i == plots.Count - 1;
            float top = i == 0 ? TitleHeight : 0;
            float bottom = isLast ? AxisHeight : GapBetweenPanels;
            float height = top + panelHeight + (isLast ? AxisHeight : 0);

            using var plot = plots[i];
            plot.Axes.Bottom.TickLabelStyle.IsVisible = isLast;
            plot.Layout.Fixed(new PixelPadding(left, right, bottom, top));
            plot.RenderManager.ClearCanvasBeforeEachRender = false;
            plot.Render(canvas, new PixelRect(0, Width, y + height, y));
            y += height;
        }
    }

    private float LeftMargin()
    {
        var ticks = figure.Panels.SelectMany(panel => PanelPlot.VerticalTicks(panel, panelHeight));
        int longestLabel = ticks.Select(tick => tick.Label.Length).Append(ShortestTickLabel).Max();
        return TickRoom + (CharacterWidth * longestLabel);
    }

    private static float RightMargin(IEnumerable<Plot> plots)
    {
        int longestName = plots.SelectMany(plot => plot.Legend.GetItems()).Max(item => item.LabelText.Length);
        return LegendRoom + (CharacterWidth * longestName);
    }
}
