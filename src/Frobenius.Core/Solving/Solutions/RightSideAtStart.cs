using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>Checks that the right side has a series at <c>At</c>, on the sides that are to be served.</summary>
internal static class RightSideAtStart
{
    /// <summary>A written interval needs a series on each of its sides. Any other request makes do with one side.</summary>
    /// <exception cref="OdeException">It has none.</exception>
    public static void Require(ForcedBasis basis, Request request)
    {
        var written = request.CheckOptions();
        var reaches = (written ?? Interval.WholeLine(request.At)).Reaches.Reverse().ToList();
        bool HasSeries(int side) => !basis.On(side).FellShort;
        if (written is null ? reaches.Any(reach => HasSeries(reach.Side)) : reaches.All(reach => HasSeries(reach.Side)))
        {
            return;
        }

        var failure = reaches.Select(reach => basis.On(reach.Side).Shortfall).OfType<NoFormalSolutions>().First();
        string place = Classification.Describe(basis.Exact.Equation, basis.Exact.Point);
        if (failure.Reason == NoFormalSolutions.NotReal)
        {
            throw written is not null && !basis.Exact.Point.IsInfinite && HasSeries(-failure.Side)
                ? NotRealOnOneSide(place, failure.Side, written)
                : new(
                    Fault.BadOption,
                    $"The right side is not real at {place}. Choose At where each root and logarithm has a positive argument.",
                    new(Argument.At)
                );
        }

        var remedies = Relocation.Remedies(basis.Exact.Equation, request.At, written);
        string advice = Irregularity.Advice(remedies.Length > 0 ? "At = " + remedies[0].Replacement : null);
        var fault =
            basis.Classified.RightSidePole == ClassifiedPoint.Essential ? Fault.IrregularPoint : Fault.BranchPoint;
        throw new OdeException(
            fault,
            $"At {place} {failure.Cause}, so the particular solution has no series there. {advice}"
        )
        {
            Remedies = remedies,
        };
    }

    private static OdeException NotRealOnOneSide(string place, int side, Interval written)
    {
        var end = side > 0 ? Argument.To : Argument.From;
        string value = Decimals.Shortest(written.At);
        var shrink = new Remedy($"Shrink the interval to {end} = {value}", new(end), value);
        string message =
            $"The right side is not real to the {(side > 0 ? "right" : "left")} of {place}. The interval can go as far as {end} = {value}.";
        return new(Fault.BadOption, message, new(end))
        {
            Remedies = written.From < written.At && written.At < written.To ? [shrink] : [],
        };
    }
}
