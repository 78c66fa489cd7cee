using Frobenius.Core.Equations;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Series;

namespace Frobenius.Core.Continuation;

/// <summary>
/// A solution along a route. Two runs go side by side, and the precision doubles until they agree everywhere: a
/// solution that decays among growing ones loses digits on the way.
/// </summary>
internal sealed class Track
{
    /// <summary>The coarse run has this many more bits than must agree, for the rounding errors of many steps.</summary>
    private const int Headroom = 36;

    /// <summary>A weight that is still noise at this precision is zero, even where its solution blows up.</summary>
    private const int Conclusive = 448;

    private readonly List<Patch>[] patches = [[], []];
    private readonly Equation equation;
    private readonly Agreement agreement;
    private readonly int precision;
    private readonly Run coarse;
    private readonly Run fine;
    private double reached;

    private Track(Equation equation, IReadOnlyList<Number> weights, Agreement agreement, int precision)
    {
        (this.equation, this.agreement, this.precision) = (equation, agreement, precision);
        Run Start(int bits) => new(equation, bits, [.. weights.Select(weight => weight.Approximate(bits).Re)]);
        (coarse, fine) = (Start(precision - Agreement.Margin), Start(precision));
    }

    /// <summary>For y and for y′, the patches in the order of the route.</summary>
    public IReadOnlyList<IReadOnlyList<Patch>> Patches => patches;

    /// <summary>The series of the last step.</summary>
    public IReadOnlyList<BigFloat> LastTerms { get; private set; } = [];

    /// <summary>The solution next to the last station.</summary>
    public Expansion? LastExpansion { get; private set; }

    /// <summary>Follows Σ weights[i] · yᵢ along a route. The weights are asked for with the good bits that they need.</summary>
    public static Track Of(Route route, Func<int, IReadOnlyList<Number>> weights, Agreement agreement)
    {
        var equation = route.Legs[0].Start.Basis.Exact.Equation;
        for (int precision = agreement.Bits + Headroom + Agreement.Margin; ; precision *= 2)
        {
            var track = new Track(equation, weights(precision), agreement, precision);
            if (route.Legs.All(track.Follow))
            {
                return track;
            }

            if (2 * precision > Limits.PrecisionBits + agreement.Bits)
            {
                throw new TooFarException(Fault.Inaccurate, "a solution loses more than 16,384 bits among faster growing ones", track.reached);
            }
        }
    }

    private bool Follow(Leg leg)
    {
        reached = leg.Start.Node.ToDouble();
        if (!Visit(leg.Start))
        {
            return false;
        }

        coarse.Depart(leg.Start);
        fine.Depart(leg.Start);
        foreach (var step in leg.Steps)
        {
            // The fine run goes first, so that the coarse one can round its weights instead of expanding them again.
            var (terms, rough) = (fine.Take(step), coarse.Take(step));
            if (!agreement.Holds(rough, terms, equation.Order, step.Length.Magnitude))
            {
                return false;
            }

            (LastTerms, reached) = (terms, step.Origin.ToDouble());
            var inverse = 1 / step.Length.Round(precision);
            patches[0].Add(new TaylorPatch(step, terms, Math.Max(equation.Order, 2)));
            patches[1].Add(new TaylorPatch(step, [.. terms.Skip(1).Select((term, k) => (term * (k + 1)).Round(128) * inverse.Round(128))], Math.Max(equation.Order, 2)));
        }

        return leg.End is null || (coarse.Arrive(leg.End) && fine.Arrive(leg.End) && Settle() && Visit(leg.End));
    }

    /// <summary>Makes a connection coefficient that is only noise exactly zero, once the precision can tell.</summary>
    private bool Settle()
    {
        var settled = fine.Weights.Select((weight, i) => agreement.Settle(coarse.Weights[i], weight)).ToList();
        bool dropped = settled.Where((weight, i) => weight is { IsZero: true } && !(fine.Weights[i].IsZero && coarse.Weights[i].IsZero)).Any();
        if (settled.Any(weight => weight is null) || (dropped && precision < 2 * (Agreement.Margin + equation.Precision.Guard)))
        {
            return false;
        }

        fine.Weights = [.. settled.Select(weight => weight!.Value)];
        if (precision >= Conclusive + equation.Precision.Guard)
        {
            DropFromCoarse();
        }

        return true;
    }

    /// <summary>Compares the runs at both ends of a station's reach. Noise left in the coarse run shows that dropping it is harmless.</summary>
    private bool Visit(Station station)
    {
        bool Agrees(int power) =>
            agreement.Holds(coarse.Jet(station, power), fine.Jet(station, power), equation.Order, station.Point.IsInfinite ? -power : power);
        if (!Agrees(station.Reach) || !Agrees(Math.Min(station.Reach, station.Nearest)))
        {
            return false;
        }

        DropFromCoarse();
        LastExpansion = fine.At(station);
        patches[0].Add(new SeriesPatch(station, LastExpansion));
        patches[1].Add(new SeriesPatch(station, LastExpansion.Derivative()));
        return true;
    }

    private void DropFromCoarse() => coarse.Weights = [.. coarse.Weights.Select((weight, i) => fine.Weights[i].IsZero ? default : weight)];
}
