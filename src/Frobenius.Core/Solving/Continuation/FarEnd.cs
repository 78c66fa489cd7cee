using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A finite end that is too far for pieces is served by the tail towards infinity. Pieces are much quicker, so they keep
/// every interval that they can serve.
/// </summary>
internal static class FarEnd
{
    /// <summary>The path to the destination, or else one to infinity whose tail holds the destination.</summary>
    public static Outcome<ContinuationPath> PathFor(PathRequest request)
    {
        if (request.Destination.IsInfinite || !request.Estimate.IsForWrittenInterval)
        {
            return ContinuationPath.Of(request);
        }

        bool isPlainlyTooFar = IsPlainlyTooFar(request);
        if (isPlainlyTooFar && ToInfinity(request) is { } atOnce)
        {
            return atOnce;
        }

        var direct = ContinuationPath.Of(request);
        bool isTooFar = direct.FellShort ? direct.Shortfall is StoppedAt : !request.Estimate.MayAfford(direct.Value);
        return (isTooFar && !isPlainlyTooFar ? ToInfinity(request) : null) ?? direct;
    }

    /// <summary>
    /// Whether the step halfway there is so short that the second half alone has too many. Steps with a right side are
    /// costly to list, so there it is enough that the tables could not cover them.
    /// </summary>
    private static bool IsPlainlyTooFar(PathRequest request)
    {
        var equation = request.Equation;
        if (request.Start.IsInfinite)
        {
            return false;
        }

        double halfway = ((request.Start.Location + request.Destination.Location) / 2).ToDouble();
        double way = Math.Abs(request.Destination.Location.ToDouble() - halfway);
        bool isNear = equation is ForcedEquation ? halfway + way == halfway : way <= Limits.Steps;
        if (isNear || equation.SingularPointRoundingTo(halfway) is not null)
        {
            return false;
        }

        var step = Outcome.WithinLimits<TaylorStep>(() =>
            new TaylorStep(equation, BigFloat.Of(halfway), BigFloat.Of(halfway + way), Math.Log(way, 2))
        );
        int most = equation is ForcedEquation ? request.Estimate.AffordableSteps : Limits.Steps;
        return step.FellShort || way / Math.Pow(2, step.Value.Log2SafeLength) > most;
    }

    private static ContinuationPath? ToInfinity(PathRequest request)
    {
        var path = Outcome.WithinLimits(() => ContinuationPath.Of(request with { Destination = Point.Infinity })).Value;
        return path?.Tail is { } tail && request.IsOnTheWay(tail.Node.ToFraction()) ? path : null;
    }
}
