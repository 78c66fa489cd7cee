using System.Runtime.InteropServices;
using System.Text;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Frobenius.Cli.Plotting;

/// <summary>Draws a figure with ScottPlot.</summary>
internal static class Picture
{
    private const int Width = 1100;
    private const int FontSize = 15;
    private const int TitleHeight = 50;
    private const int AxisHeight = 60;
    private const int Gap = 12;
    private const int LongestTitle = 90;
    private const int LongestName = 30;

    /// <summary>A generous width of one character, for the room that labels need.</summary>
    private const float Character = 0.62f * FontSize;

    /// <summary>Pixels of a PNG for each unit of length, to stay sharp on a dense screen.</summary>
    private const float Density = 1.5f;

    public static ImageFormat? FormatOf(string file) =>
        Path.GetExtension(file).ToUpperInvariant() switch
        {
            ".PNG" => ImageFormat.Png,
            ".SVG" => ImageFormat.Svg,
            _ => null,
        };

    public static byte[] Of(Figure figure, ImageFormat format)
    {
        try
        {
            BundledFont.Install();
            int panelHeight = Math.Max(200, 540 / figure.Panels.Count),
                height = TitleHeight + (figure.Panels.Count * panelHeight) + AxisHeight;
            void Paint(SKCanvas canvas) => Draw(figure, panelHeight, canvas);
            return format == ImageFormat.Svg ? Svg(height, Paint) : Png(height, Paint);
        }
        catch (Exception failure) when (failure.GetBaseException() is DllNotFoundException)
        {
            throw new PlatformNotSupportedException(
                $"Plots need the Skia library, which cannot be loaded on {RuntimeInformation.RuntimeIdentifier}. "
                    + "Use 'frobenius table', and plot its output with another program.",
                failure
            );
        }
    }

    private static byte[] Png(int height, Action<SKCanvas> draw)
    {
        using var surface = SKSurface.Create(new SKImageInfo((int)(Density * Width), (int)(Density * height)));
        surface.Canvas.Scale(Density);
        draw(surface.Canvas);
        using var image = surface.Snapshot();
        using var data = image.Encode(SKEncodedImageFormat.Png, quality: 100);
        return data.ToArray();
    }

    private static byte[] Svg(int height, Action<SKCanvas> draw)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new(0, 0, Width, height), stream))
        {
            draw(canvas);
        }

        // The viewer may lack the font, and needs a view box to scale the picture.
        return Encoding.UTF8.GetBytes(
            Encoding
                .UTF8.GetString(stream.ToArray())
                .Replace(
                    $"font-family=\"{BundledFont.Family}\"",
                    $"font-family=\"{BundledFont.Family}, Helvetica, Arial, sans-serif\""
                )
                .Replace("<svg ", FormattableString.Invariant($"<svg viewBox=\"0 0 {Width} {height}\" "))
        );
    }

    private static void Draw(Figure figure, int panelHeight, SKCanvas canvas)
    {
        var plots = figure.Panels.Select(panel => PlotOf(figure, panel, panelHeight)).ToList();
        float left =
            24
            + (
                Character
                * figure
                    .Panels.SelectMany(panel => VerticalTicks(panel, panelHeight))
                    .Select(tick => tick.Label.Length)
                    .Append(3)
                    .Max()
            );
        float right =
            84 + (Character * plots.SelectMany(plot => plot.Legend.GetItems()).Max(item => item.LabelText.Length));
        plots[0].Title(Shortened(figure.Title, LongestTitle), FontSize + 3);
        plots[^1].XLabel(figure.Variable, FontSize + 1);
        canvas.Clear(SKColors.White);
        float y = 0;
        foreach (var plot in plots)
        {
            using (plot)
            {
                var padding = new PixelPadding(
                    left,
                    right,
                    plot == plots[^1] ? AxisHeight : Gap,
                    plot == plots[0] ? TitleHeight : 0
                );
                float height = padding.Top + panelHeight + (plot == plots[^1] ? AxisHeight : 0);
                plot.Axes.Bottom.TickLabelStyle.IsVisible = plot == plots[^1];
                plot.Layout.Fixed(padding);
                plot.RenderManager.ClearCanvasBeforeEachRender = false;
                plot.Render(canvas, new PixelRect(0, Width, y + height, y));
                y += height;
            }
        }
    }

    private static Plot PlotOf(Figure figure, Panel panel, int height)
    {
        var (plot, x, y) = (new Plot(), new Axis(figure.From, figure.To), new Axis(panel.Low, panel.High));
        void Line(Curve curve, bool isSum)
        {
            Coordinates[] points =
            [
                .. curve.Outline().Select(point => new Coordinates(x.Position(point.X), y.Position(point.Y))),
            ];
            var line = plot.Add.ScatterLine(
                InView(isSum ? WithoutLeaps(points) : points),
                plot.Add.Palette.GetColor(curve.Colour)
            );
            line.LegendText = Shortened(curve.Name, LongestName);
            (line.LineWidth, line.LinePattern) = (2, isSum ? LinePattern.DenselyDashed : LinePattern.Solid);
        }

        void Mark(IReadOnlyList<double> places, string meaning, Color colour, LinePattern pattern)
        {
            foreach (double place in places)
            {
                var line = plot.Add.VerticalLine(x.Position(place), width: 1.5f, colour, pattern);
                line.LegendText = place == places[0] ? meaning : "";
            }
        }

        plot.Add.HorizontalLine(y.Position(0), width: 1, Colors.DarkGray);
        foreach (var curve in panel.Curves)
        {
            Line(curve, isSum: false);
            if (curve.PartialSum is { } sum)
            {
                Line(sum, isSum: true);
            }
        }

        Mark(figure.SingularPoints, "singular point", Colors.Black, LinePattern.DenselyDashed);
        Mark(figure.EdgesOfConvergence, "guaranteed radius", Colors.Gray, LinePattern.Dotted);

        // The margin keeps a mark at an end clear of the frame.
        plot.Axes.SetLimits(-0.015, 1.015, 0, 1);
        plot.Axes.Bottom.TickGenerator = new NumericManual(x.Ticks(most: 12, characters: 80));
        plot.Axes.Left.TickGenerator = new NumericManual(VerticalTicks(panel, height));
        plot.Axes.Bottom.TickLabelStyle.FontSize = plot.Axes.Left.TickLabelStyle.FontSize = FontSize;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.ShowLegend(Edge.Right);
        (plot.Legend.FontSize, plot.Legend.OutlineWidth, plot.Legend.ShadowColor) = (FontSize, 0, Colors.Transparent);

        // A viewer of an SVG may use a wider font.
        plot.Legend.Padding = new(left: 5, right: 20, bottom: 5, top: 5);
        return plot;
    }

    private static Tick[] VerticalTicks(Panel panel, int height) =>
        new Axis(panel.Low, panel.High).Ticks(most: height / 45);

    /// <summary>An SVG would list each dash of a line that is out of view.</summary>
    private static Coordinates[] InView(Coordinates[] points) =>
        [
            .. points.Select(
                (point, i) =>
                    points[Math.Max(i - 1, 0)..Math.Min(i + 2, points.Length)] is var near
                    && (near.All(p => p.Y > 1) || near.All(p => p.Y < 0))
                        ? Coordinates.NaN
                        : point
            ),
        ];

    /// <summary>A partial sum that has failed may cross the panel again, too steeply to be told from the mark of a singular point.</summary>
    private static Coordinates[] WithoutLeaps(Coordinates[] points) =>
        [
            .. points.Select(
                (point, i) => Math.Abs(point.Y - points[Math.Max(i - 1, 0)].Y) > 1 ? Coordinates.NaN : point
            ),
        ];

    /// <summary>One line, with no character that XML forbids.</summary>
    private static string Shortened(string text, int longest) =>
        string.Concat(
            text.EnumerateRunes()
                .Take(longest + 1)
                .Select(
                    (rune, i) =>
                        i == longest ? "…"
                        : Rune.IsControl(rune) ? " "
                        : rune.ToString()
                )
        );
}
