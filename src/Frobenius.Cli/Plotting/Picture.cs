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

    private const int ShortestTickLabel = 3;
    private const int LongestTitle = 200;
    private const int LongestVariable = 30;

    private const float TitleSize = PanelPlot.FontSize + 3;
    private const float VariableSize = PanelPlot.FontSize + 1;

    /// <summary>The room between the picture's edges and the title or the name of the variable.</summary>
    private const int EdgeRoom = 16;

    /// <summary>A generous width of one character, for the room that labels need.</summary>
    private const float CharacterWidth = 0.62f * PanelPlot.FontSize;

    private readonly int panelHeight = Math.Max(LeastPanelHeight, HeightOfAllPanels / figure.Panels.Count);

    public int Height => TitleHeight + (figure.Panels.Count * panelHeight) + AxisHeight;

    public void Draw(SKCanvas canvas, ILettering lettering)
    {
        var plots = figure.Panels.Select(panel => PanelPlot.Of(figure, panel, panelHeight)).ToList();
        var legends = plots.ConvertAll(plot => new Legend(plot.Legend.GetItems(), lettering));
        float left = LeftMargin();
        float right = Math.Min(legends.Max(legend => legend.Width), Width / 2);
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
            legends[i].Draw(canvas, new PixelRect(left, Width - right, y + height - bottom, y + top));
            y += height;
        }

        float middle = (left + Width - right) / 2;
        WriteTitle(lettering, middle);
        string variable = Captions.Shortened(figure.Variable, LongestVariable);
        lettering.Write(variable, VariableSize, new(middle, Height - EdgeRoom), isCentred: true);
    }

    /// <summary>A title that is too long to stand over the middle of the panels moves right, and then shrinks.</summary>
    private void WriteTitle(ILettering lettering, float middle)
    {
        string title = Captions.Shortened(figure.Title, LongestTitle);
        float fullWidth = lettering.Width(title, TitleSize);
        float width = Math.Min(fullWidth, Width - (2 * EdgeRoom));
        float x = Math.Max(middle, EdgeRoom + (width / 2));
        lettering.Write(title, TitleSize * width / fullWidth, new(x, TitleHeight - EdgeRoom), isCentred: true);
    }

    private float LeftMargin()
    {
        var ticks = figure.Panels.SelectMany(panel => PanelPlot.VerticalTicks(panel, panelHeight));
        int longestLabel = ticks.Select(tick => tick.Label.Length).Append(ShortestTickLabel).Max();
        return TickRoom + (CharacterWidth * longestLabel);
    }
}
