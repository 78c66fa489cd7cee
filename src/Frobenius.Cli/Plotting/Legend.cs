using ScottPlot;
using SkiaSharp;

namespace Frobenius.Cli.Plotting;

/// <summary>The lines of one panel, each as a sample beside its name.</summary>
internal sealed class Legend(IReadOnlyList<LegendItem> items, ILettering lettering)
{
    private const float Margin = 24;
    private const float SampleLength = 22;
    private const float Gap = 6;
    private const float RowHeight = 24;

    /// <summary>From the middle of a row to its baseline: half the height of a capital.</summary>
    private const float BaselineDrop = 0.36f * PanelPlot.FontSize;

    public float Width
    {
        get
        {
            float longestName = items.Max(item => lettering.Width(item.LabelText, PanelPlot.FontSize));
            return Margin + SampleLength + Gap + longestName + Margin;
        }
    }

    /// <summary>Draws the legend on the right of a panel. Its rows close up if there are too many for that.</summary>
    public void Draw(SKCanvas canvas, PixelRect panel)
    {
        float rowHeight = Math.Min(RowHeight, panel.Height / items.Count);
        float scale = Math.Min(1, rowHeight / PanelPlot.FontSize);
        float left = panel.Right + Margin;
        float y = panel.VerticalCenter - (rowHeight * (items.Count - 1) / 2);
        using var paint = Paint.NewDisposablePaint();
        foreach (var item in items)
        {
            item.LineStyle.Render(canvas, new PixelLine(left, y, left + SampleLength, y), paint);
            var start = new SKPoint(left + SampleLength + Gap, y + (scale * BaselineDrop));
            lettering.Write(item.LabelText, scale * PanelPlot.FontSize, start, isCentred: false);
            y += rowHeight;
        }
    }
}
