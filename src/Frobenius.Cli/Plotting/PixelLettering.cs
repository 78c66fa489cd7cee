using System.Text;
using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace Frobenius.Cli.Plotting;

/// <summary>Draws each character in a font that has it. One that no font has is spelled out, as [U+6CE2].</summary>
internal sealed class PixelLettering(SKCanvas canvas, Func<Rune, SKTypeface?> typefaceFor) : ILettering
{
    private readonly SortedSet<Rune> missing = [];

    /// <summary>The characters that had to be spelled out.</summary>
    public IReadOnlyCollection<Rune> Missing => missing;

    public float Width(string text, float size) => Runs(text).Sum(run => Width(run, size));

    public void Write(string text, float size, SKPoint point, bool isCentred)
    {
        using var paint = new SKPaint { Color = SKColors.Black, IsAntialias = true };
        float x = isCentred ? point.X - (Width(text, size) / 2) : point.X;
        foreach (var run in Runs(text))
        {
            // The shaper joins the letters of scripts such as Arabic, and sets them from right to left.
            using var font = new SKFont(run.Typeface, size) { Subpixel = true };
            using var shaper = new SKShaper(run.Typeface);
            canvas.DrawShapedText(shaper, run.Text, x, point.Y, SKTextAlign.Left, font, paint);
            x += Width(run, size);
        }
    }

    private static float Width(Run run, float size)
    {
        using var font = new SKFont(run.Typeface, size);
        using var shaper = new SKShaper(run.Typeface);
        return shaper.Shape(run.Text, font).Width;
    }

    private List<Run> Runs(string text)
    {
        var runs = new List<Run>();
        foreach (var character in text.EnumerateRunes())
        {
            var next = RunOf(character);
            if (runs is [.., var last] && last.Typeface == next.Typeface)
            {
                runs[^1] = last with { Text = last.Text + next.Text };
            }
            else
            {
                runs.Add(next);
            }
        }

        return runs;
    }

    private Run RunOf(Rune character)
    {
        if (typefaceFor(character) is { } typeface)
        {
            return new(character.ToString(), typeface);
        }

        missing.Add(character);
        return new($"[U+{character.Value:X4}]", BundledFont.Typeface);
    }

    /// <summary>Characters in a row that have the same font.</summary>
    private sealed record Run(string Text, SKTypeface Typeface);
}
