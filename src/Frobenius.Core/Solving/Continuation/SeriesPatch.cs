using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A function between a station and its node, in Frobenius form.</summary>
internal sealed class SeriesPatch : Patch
{
    private readonly double[] point;
    private readonly Expansion<PairFloat> regrouped;
    private readonly SeriesZone whole;

    private SeriesPatch(Station station, Expansion<PairFloat> expansion, Expansion<PairFloat> regrouped)
        : base(
            station.Point.IsInfinite ? station.X : station.Point.Location.Round(128).Estimate.Re.ToDoubleDouble(),
            station.Node.ToDoubleDouble()
        )
    {
        (Station, Expansion, this.regrouped) = (station, expansion, regrouped);
        point = [station.X, 0, 0];
        var rest = station.Point.Location.Round(256).Estimate.Re;
        for (int i = 1; i < point.Length && !station.Point.IsInfinite; i++)
        {
            rest -= BigFloat.Of(point[i - 1]);
            point[i] = rest.ToDouble();
        }

        whole = Zone(station.Reach, keptBits: 88, double.NaN);
    }

    public Station Station { get; }

    public Expansion<PairFloat> Expansion { get; }

    /// <summary>Whether the point is a double.</summary>
    public bool IsOnDouble => !Station.Point.IsInfinite && point[1] == 0;

    /// <summary>The terms are regrouped before they are rounded, since that is where they cancel.</summary>
    public static SeriesPatch Of<T>(Station station, Expansion<T> expansion)
        where T : struct, IReal<T> => new(station, expansion.ToPairs(), expansion.Regrouped().ToPairs());

    public SeriesPatch Derivative() => Of(Station, regrouped.Derivative());

    public override Sample SampleAt(DoubleDouble x) => whole.SampleAt(x);

    public override double LengthAt(DoubleDouble x)
    {
        double distance = Math.Abs(
            Station.Point.IsInfinite ? x.High : DoubleDouble.Difference(x, new(point[0], point[1])).High
        );
        return distance * Station.RelativeLength(Station.Point.IsInfinite ? 1 / distance : distance);
    }

    /// <summary>The form for s up to 2^radius, without the terms that matter less than 2^-keptBits of their series.</summary>
    public SeriesZone Zone(int radius, int keptBits, double atPoint) =>
        new(
            point,
            Station.Side,
            radius,
            atPoint,
            [
                // Re(c s^(iμ)) = Re c · cos(μ ln s) − Im c · sin(μ ln s).
                .. from term in regrouped.Terms
                from sign in term.Exponent.IsReal ? [1] : new[] { 1, -1 }
                let scaled = term.Coefficients.Select((c, k) => (sign > 0 ? c.Re : -c.Im).Scaled(k * radius)).ToList()
                let largest = scaled.Max(c => c.Magnitude)
                where largest > BigFloat.ZeroMagnitude
                let scale = Math.Abs(largest) < 200 ? 0 : largest
                let count = scaled.FindLastIndex(c => c.Magnitude >= largest - keptBits) + 1
                select new ZoneTerm(
                    Pair(term.Exponent.Re),
                    Pair(term.Exponent.Im * sign),
                    term.LogPower,
                    scale,
                    [.. scaled.Take(count).Select(c => c.ToDoubleDouble(scale))]
                ),
            ]
        );

    private static DoubleDouble Pair(Number real) => real.Round(128).Estimate.Re.ToDoubleDouble();
}
