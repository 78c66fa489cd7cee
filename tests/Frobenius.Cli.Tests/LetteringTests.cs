using System.Text;
using Frobenius.Cli.Plotting;
using SkiaSharp;

namespace Frobenius.Cli.Tests;

public class LetteringTests
{
    [Fact]
    public void The_bundled_font_has_the_signs_of_a_title_and_the_European_alphabets() =>
        Assert.All("′″‴⁻⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉−·…αωΨνЖяéłğ".EnumerateRunes(), character =>
            Assert.Same(BundledFont.Typeface, Typefaces.For(character))
        );

    [Fact]
    public void A_character_that_no_font_has_is_drawn_as_its_code_point()
    {
        var (pixels, missing) = DrawWithBundledFont("u波");
        Assert.Equal([new Rune('波')], missing);
        Assert.Contains(SKColors.Black, pixels);
        Assert.Equal(DrawWithBundledFont("u[U+6CE2]").Pixels, pixels);
    }

    private static (SKColor[] Pixels, IReadOnlyCollection<Rune> Missing) DrawWithBundledFont(string text)
    {
        using var bitmap = new SKBitmap(200, 40);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        var font = BundledFont.Typeface;
        var lettering = new PixelLettering(canvas, character => Typefaces.Has(font, character) ? font : null);
        lettering.Write(text, size: 30, new(0, 30), isCentred: false);
        return (bitmap.Pixels, lettering.Missing);
    }
}
