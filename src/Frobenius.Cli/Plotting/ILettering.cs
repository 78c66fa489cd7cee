using SkiaSharp;

namespace Frobenius.Cli.Plotting;

/// <summary>
/// Writes the texts that hold the user's names, in any script. ScottPlot has one font for a text, and draws a box for
/// each character that the font lacks.
/// </summary>
internal interface ILettering
{
    /// <summary>The room that a text needs.</summary>
    float Width(string text, float size);

    /// <summary>Writes one line, with the left end or the middle of its baseline at a point.</summary>
    void Write(string text, float size, SKPoint point, bool isCentred);
}
