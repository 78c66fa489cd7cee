using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Spectra;

/// <summary>One side of an eigenfunction, as a request whose one named solution it is.</summary>
internal sealed record EigenfunctionPart(EquationSource Source, Request Request)
{
    /// <summary>Its number among the functions of the request, after the two of the basis and their derivatives.</summary>
    public const int Function = 4;

    public Interval Interval => new(Request.At, Request.From!.Value, Request.To!.Value);
}

/// <summary>Turns the solution that a shot follows on one side into a request for the engine.</summary>
/// <param name="shooting">The problem.</param>
/// <param name="trial">The eigenvalue.</param>
/// <param name="shot">The shot from end to end.</param>
/// <param name="bits">Its precision.</param>
internal sealed class PartBuilder(Shooting shooting, Trial trial, Shot shot, int bits)
{
    private EigenvalueProblem Problem => shooting.Problem;

    /// <param name="side">0 for the left part, and 1 for the right.</param>
    /// <param name="factor">What the solution of the shot is multiplied by.</param>
    public EigenfunctionPart On(int side, BigFloat factor)
    {
        var end = shooting.Ends[side];
        var start = shot.Path.Starts[side];
        var scale = factor * ArrivalOf(shot, side).Sign;
        Number Location(WorkingPrecision precision) =>
            Problem.With(precision.Trusted, form => form.Ends[side].Point.Location);
        DefinedSolution InitialValues(Start values, int wanted) =>
            new([Precise(values.Y * scale, wanted), Precise(values.Slope * scale, wanted)], [], IsForced: false);

        if (start.IsCut)
        {
            var outermost = shot.Path.Steps[side == 0 ? 0 : ^1].End(end.Mesh.Direction);
            return Part(
                outermost.ToDouble(),
                outermost.ToDouble(),
                _ => outermost.ToFraction(),
                wanted => InitialValues(start, wanted)
            );
        }

        double far = end.Condition.X;
        if (end is RegularEnd)
        {
            return Part(far, far, Location, wanted =>
                InitialValues(end.StartAt(trial, wanted + 64, leastNode: 0), wanted)
            );
        }

        if (start.Weights![0].IsZero && Problem.With(bits: 0, form => SmallerSolution(form, side)) is var (index, sign))
        {
            Number[] Weights(int wanted) =>
                [.. BasisValues.Unit(index, order: 2).Select(unit => unit * Precise(scale * sign, wanted))];
            return Part(far, far, Location, wanted => new(Weights(wanted), [], IsForced: false));
        }

        var junction = shot.Junction.X;
        return Part(junction.ToDouble(), far, _ => junction.ToFraction(), wanted => FromJunction(side, factor, wanted));
    }

    private static Arrival ArrivalOf(Shot shot, int side) => side == 0 ? shot.Left : shot.Right;

    private static Number Precise(BigFloat value, int bits) => value.IsZero ? 0 : Number.Of(value, (2 * bits) + 64);

    /// <summary>
    /// At a finite end that has a Frobenius basis, the index of its smaller solution and the sign of that on this side.
    /// </summary>
    private (int Index, int Sign)? SmallerSolution(SturmLiouvilleForm form, int side)
    {
        var (point, direction) = form.Ends[side].Approach;
        var equation = EquationReader.Read(Problem.SourceAt(trial.Exactly), form.Precision, Problem.Budget);
        if (point.IsInfinite || equation.Classify(point).Kind == PointKind.IrregularSingular)
        {
            return null;
        }

        var basis = new FrobeniusBasis(equation, point);
        int index = basis.IsOrdinary ? 1 : 0;
        return (index, basis.Solutions[index].Exponent.AsInteger() is { IsEven: false } ? direction : 1);
    }

    /// <summary>The values at the junction. The weights of the formal solutions let the engine follow a decaying one inward.</summary>
    private DefinedSolution FromJunction(int side, BigFloat factor, int wanted)
    {
        // Through a barrier, a shot loses about the bits that the eigenvalue needed beyond the least.
        int needed = wanted + bits - Cell.LeastBits + RootSearch.LostBits;
        var precise = wanted <= Cell.LeastBits ? shot : shooting.Whole(trial, needed, shot.Junction);
        var arrival = ArrivalOf(precise, side);
        var (point, approach) = shooting.Ends[side].Condition.Approach;
        VanishingModes[] vanishing = precise.Path.Starts[side].Weights![0].IsZero
            ? [new(point, approach, [0]) { Weights = [0, Precise(factor * arrival.Sign, wanted)] }]
            : [];
        return new(
            [Precise(arrival.Y * factor, wanted), Precise(arrival.Slope * factor, wanted)],
            vanishing,
            IsForced: false
        );
    }

    private EigenfunctionPart Part(
        double at,
        double far,
        Func<WorkingPrecision, Number> centre,
        Func<int, DefinedSolution> solution
    )
    {
        double junction = shot.Junction.X.ToDouble();
        var source = Problem.SourceAt(trial.Exactly);
        var text = source.Syntax.Text with { Centre = centre };
        return new(
            new SourceWithSolution(source with { Syntax = source.Syntax with { Text = text } }, solution),
            new(text, at, Math.Min(far, junction), Math.Max(far, junction))
        );
    }
}
