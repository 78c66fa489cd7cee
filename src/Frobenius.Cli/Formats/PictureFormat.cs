using System.Runtime.InteropServices;
using System.Text;
using Frobenius.Cli.Plotting;
using SkiaSharp;

namespace Frobenius.Cli.Formats;

/// <summary>A format of <c>plot</c>.</summary>
/// <param name="Extension">The end of a file's name that picks it.</param>
/// <param name="Encode">Draws a picture.</param>
internal sealed record PictureFormat(string Extension, Func<Picture, PictureFile> Encode)
{
    /// <summary>Pixels of a PNG for each unit of length, to stay sharp on a dense screen.</summary>
    private const float Density = 1.5f;

    /// <summary>Every format. The help and the error of <c>--output</c> follow this list.</summary>
    public static IReadOnlyList<PictureFormat> All { get; } = [new(".png", Png), new(".svg", Svg)];

    public static PictureFormat? Of(string file)
    {
        string extension = Path.GetExtension(file);
        return All.FirstOrDefault(format => format.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase));
    }

    public PictureFile Render(Figure figure)
    {
        try
        {
            BundledFont.Install();
            return Encode(new Picture(figure));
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

    private static PictureFile Png(Picture picture)
    {
        var pixels = new SKImageInfo((int)(Density * Picture.Width), (int)(Density * picture.Height));
        using var surface = SKSurface.Create(pixels);
        surface.Canvas.Scale(Density);
        var lettering = new PixelLettering(surface.Canvas, Typefaces.For);
        picture.Draw(surface.Canvas, lettering);
        using var image = surface.Snapshot();
        using var data = image.Encode(SKEncodedImageFormat.Png, quality: 100);
        return new(data.ToArray(), lettering.Missing);
    }

    private static PictureFile Svg(Picture picture)
    {
        var lettering = new SvgLettering();
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, Picture.Width, picture.Height), stream))
        {
            picture.Draw(canvas, lettering);
        }

        // The viewer may lack the font, and needs a view box to scale the picture.
        const string Font = $"font-family=\"{BundledFont.Family}\"";
        string viewBox = FormattableString.Invariant($"viewBox=\"0 0 {Picture.Width} {picture.Height}\"");
        string svg = Encoding.UTF8.GetString(stream.ToArray());
        svg = svg.Replace(Font, SvgLettering.FontFamily).Replace("<svg ", $"<svg {viewBox} ");
        svg = svg.Replace("</svg>", lettering.Elements + "</svg>");
        return new(Encoding.UTF8.GetBytes(svg), Missing: []);
    }
}
