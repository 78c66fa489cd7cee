using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// A part [Low, High] of the interval on one side of an anchor, towards which its pieces can shrink geometrically.
/// </summary>
internal sealed record Segment(double Anchor, int Side, double Low, double High)
{
    /// <summary>log₂ of the number of doubles below which a piece is trimmed to its very own.</summary>
    private const int FewDoubles = 6;

    /// <summary>The smallest distance from the anchor, rounded as the look-up rounds it.</summary>
    public double Near => Side > 0 ? Low - Anchor : Anchor - High;

    /// <summary>The largest.</summary>
    public double Far => Side > 0 ? High - Anchor : Anchor - Low;

    /// <summary>The part between two points, or null if there is none.</summary>
    public Segment? Within(double from, double to)
    {
        var part = this with { Low = Math.Max(Low, from), High = Math.Min(High, to) };
        return part.Low < part.High ? part : null;
    }

    /// <summary>
    /// A range that holds each double of the segment whose rounded distance from the anchor is at least near and below
    /// far. If there is none, Low may exceed High.
    /// </summary>
    public (double Low, double High) Between(double near, double far)
    {
        double inner = Anchor + (Side * near);
        double outer = Anchor + (Side * far);

        // Where doubles are denser than distances, some just inside a distance round up to it.
        if (near > 0 && Math.Abs(inner) < near)
        {
            inner -= Side * Doubles.PowerOfTwo(Doubles.UlpExponent(near));
        }

        // Next to a singular point one double more or less decides whether a polynomial fits.
        if (Math.Abs(outer - inner) < Doubles.PowerOfTwo(Doubles.UlpExponent(outer) + FewDoubles))
        {
            inner = Side * (inner - Anchor) < near ? Doubles.Next(inner, Side) : inner;
            outer = Side * (outer - Anchor) >= far ? Doubles.Next(outer, -Side) : outer;
        }

        var (low, high) = Side > 0 ? (inner, outer) : (outer, inner);
        return (Math.Max(Low, low), Math.Min(High, high));
    }
}
