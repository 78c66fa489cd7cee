using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A coarse and a fine run of one solution, side by side. Their difference measures the digits that are lost.</summary>
internal sealed class RunPair<T>
    where T : struct, IReal<T>
{
    /// <summary>A weight that is still noise at this precision is zero, even where its solution blows up.</summary>
    private const int Conclusive = 448;

    private readonly List<Patch>[] patches =
    [
        [],
        [],
    ];
    private readonly Route route;
    private readonly Equation equation;
    private readonly Agreement agreement;
    private readonly int precision;
    private readonly Run<T> coarse;
    private readonly Run<T> fine;

    public RunPair(Route route, IReadOnlyList<Number> weights, Agreement agreement, int coarseBits, int fineBits)
    {
        (this.route, equation, this.agreement, precision) = (
            route,
            route.Legs[0].Start.Basis.Exact.Equation,
            agreement,
            fineBits
        );
        Run<T> Start(int bits) => new(equation, bits, [.. weights.Select(weight => Real.Of<T>(weight, bits).Re)]);
        (coarse, fine) = (Start(coarseBits), Start(fineBits));
    }

    /// <summary>For y and for y′, the patches in the order of the route.</summary>
    public IReadOnlyList<IReadOnlyList<Patch>> Patches => patches;

    /// <summary>The series of the last step.</summary>
    public IReadOnlyList<T> LastTerms { get; private set; } = [];

    /// <summary>The solution next to the last station.</summary>
    public Expansion<T>? LastExpansion { get; private set; }

    /// <summary>How far the runs agree.</summary>
    public BigFloat Reached { get; private set; }

    /// <summary>Goes along the route for as long as the runs agree, and returns whether that is to its end.</summary>
    public bool Follow() => route.Legs.All(Follow);

    private bool Follow(Leg leg)
    {
        Reached = leg.Start.Node;
        if (!Visit(leg.Start))
        {
            return false;
        }

        coarse.Depart(leg.Start);
        fine.Depart(leg.Start);
        foreach (var step in leg.Steps)
        {
            // The fine run goes first, so that the coarse one can round its coefficients instead of expanding them again.
            var (terms, rough) = (fine.Take(step), coarse.Take(step));
            if (!agreement.Holds(rough, terms, equation.Order, step.Length.Magnitude))
            {
                return false;
            }

            (LastTerms, Reached) = (terms, step.Origin);
            var (values, slopes) = TaylorPatch.Of(step, terms, Math.Max(equation.Order, 2));
            patches[0].Add(values);
            patches[1].Add(slopes);
        }

        return leg.End is null || (coarse.Arrive(leg.End) && fine.Arrive(leg.End) && Settle() && Visit(leg.End));
    }

    /// <summary>Makes a connection coefficient that is only noise exactly zero, once the precision can tell. Pairs of doubles never can.</summary>
    private bool Settle()
    {
        var settled = fine.Weights.Select((weight, i) => agreement.Settle(coarse.Weights[i], weight)).ToList();
        bool dropped = settled
            .Where(
                (weight, i) =>
                    weight is { IsZero: true }
                    && !(fine.Weights[i].IsZero && coarse.Weights[i].IsZero && precision > PairFloat.Wide)
            )
            .Any();
        if (
            settled.Any(weight => weight is null)
            || (dropped && precision < 2 * (Agreement.Margin + equation.Precision.Guard))
        )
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
            agreement.Holds(
                coarse.Jet(station, power),
                fine.Jet(station, power),
                equation.Order,
                station.Point.IsInfinite ? -power : power
            );
        if (!Agrees(station.Reach) || !Agrees(Math.Min(station.Reach, station.Nearest)))
        {
            return false;
        }

        DropFromCoarse();
        LastExpansion = fine.At(station)[0];
        patches[0].Add(SeriesPatch.Of(station, LastExpansion));
        patches[1].Add(SeriesPatch.Of(station, fine.At(station)[1]));
        return true;
    }

    private void DropFromCoarse()
    {
        if (coarse.Weights.Where((weight, i) => fine.Weights[i].IsZero && !weight.IsZero).Any())
        {
            coarse.Weights = [.. coarse.Weights.Select((weight, i) => fine.Weights[i].IsZero ? default : weight)];
        }
    }
}
