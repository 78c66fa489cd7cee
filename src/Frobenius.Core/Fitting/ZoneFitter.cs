using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Cuts the Frobenius form at a point down to a radius, and returns it only if it passes the check.</summary>
internal static class ZoneFitter
{
    /// <summary>The dropped terms, and the arithmetic, each err by less than 2^-74 of the size of a sample.</summary>
    private const int KeptBits = 76;

    /// <summary>
    /// The size may exceed the scale by this much, 2^18, before that error reaches a quarter of a unit.
    /// </summary>
    private const double Cancellation = 1 << 18;

    /// <summary>
    /// The samples are at this multiple of a power of two, where nothing special is likely to happen.
    /// </summary>
    private const double Mantissa = 1.7;

    /// <summary>The fitter of the quicker form of a zone.</summary>
    public static HornerFormFitter FormFitter(FrobeniusElement series)
    {
        var point = series.Centre;
        double RadiansPerLength(SourceTerm term, double log2S) =>
            Math.Abs(term.Exponent.Im.ToDouble()) * point.RelativeLength(Math.Pow(2, log2S)) / 2;
        return new(point.Variable, [.. series.Terms.Select(term => (new Polynomial(), term))], RadiansPerLength);
    }

    /// <summary>That form for the doubles of a segment whose s is below 2^log2Radius, if it passes its check.</summary>
    public static HornerForm? Form(FrobeniusElement series, int log2Radius, Segment segment)
    {
        var point = series.Centre;

        // Towards infinity, the last binade of pieces comes first. The look-up rounds a distance, so the last doubles are
        // left to the zone.
        double edge = point.Point.IsInfinite
            ? segment.Anchor + (point.Side * Doubles.PowerOfTwo(1 - log2Radius))
            : point.Variable.XAt(log2Radius);
        int inwards = point.Point.IsInfinite ? point.Side : -point.Side;
        double margin = Doubles.PowerOfTwo(
            Doubles.UlpExponent(Math.Max(Math.Abs(edge), Math.Abs(edge - segment.Anchor))) + 1
        );
        edge += inwards * margin;
        var (low, high) =
            inwards > 0 ? (Math.Max(edge, segment.Low), segment.High) : (segment.Low, Math.Min(edge, segment.High));
        return FormFitter(series).Fit(log2Radius, low, high);
    }

    public static SeriesZone? Fit(FrobeniusElement series, int log2Radius, double atPoint)
    {
        var point = series.Centre;
        var zone = series.Zone(log2Radius, KeptBits, atPoint);
        var derivative = series.Derivative().Zone(log2Radius, KeptBits, atPoint);
        int lastSign = 0;
        double lastChange = 0;

        // Far from the radius only the first term of each series is left, and the samples can thin out.
        for (int power = log2Radius - 1; power >= point.Log2Nearest; power -= 1 + ((log2Radius - power) / 8))
        {
            var sample = zone.SampleAt(Mantissa, power);
            var slope = derivative.SampleAt(Mantissa, power).In(sample.Exponent - point.Log2Length(power));
            double length = Mantissa * point.RelativeLength(Doubles.Scale(Mantissa, power)) / 4;

            // Both as shares of the size. Past a zero, only the slope can vouch for the scale on the way.
            double change = length * Math.Abs(slope.High) / sample.Size;
            double value = Math.Abs(sample.Value.High) / sample.Size;
            bool passedZero = lastSign * sample.Value.High < 0;
            double scale = Math.Max(change, passedZero ? lastChange : value);
            if (sample.Size > 0 && Cancellation * scale < 1)
            {
                return null;
            }

            lastSign = Math.Sign(sample.Value.High);
            lastChange = change;
        }

        return zone;
    }
}
