using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Cuts the Frobenius form at a station down to a radius, and returns it only if it passes the check.</summary>
internal static class ZoneFitter
{
    /// <summary>The terms that are dropped, and the arithmetic, each err by less than 2^-74 of the size of a sample.</summary>
    private const int KeptBits = 76;

    /// <summary>The size may exceed the scale by this much, 2^18, before that error reaches a quarter of a unit.</summary>
    private const double Cancellation = 1 << 18;

    public static SeriesZone? Fit(SeriesPatch patch, int radius, double atPoint)
    {
        var (station, zone) = (patch.Station, patch.Zone(radius, KeptBits, atPoint));
        var slope = patch.Derivative().Zone(radius, KeptBits, atPoint);
        (int Sign, double Slope) previous = default;

        // Far from the radius only the first term of each series is left, and the samples can thin out.
        for (int power = radius - 1; power >= station.Nearest; power -= 1 + ((radius - power) / 8))
        {
            const double Mantissa = 1.7;
            var sample = zone.SampleAt(Mantissa, power);
            double length = Mantissa * station.RelativeLength(Doubles.Scale(Mantissa, power)) / 4;
            double change =
                length
                * Math.Abs(
                    slope
                        .SampleAt(Mantissa, power)
                        .In(sample.Exponent + (station.Point.IsInfinite ? power : -power))
                        .High
                )
                / sample.Size;
            bool crosses = previous.Sign * sample.Value.High < 0;
            if (
                sample.Size > 0
                && Cancellation * Math.Max(change, crosses ? previous.Slope : Math.Abs(sample.Value.High) / sample.Size)
                    < 1
            )
            {
                return null;
            }

            previous = (Math.Sign(sample.Value.High), change);
        }

        return zone;
    }
}
