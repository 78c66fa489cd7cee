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

    /// <summary>Whether the step halfway there is so short that the second half alone has too many.</summary>
    private static bool IsPlainlyTooFar(PathRequest request)
    {
        if (request.Equation is not RationalEquation || request.Start.IsInfinite)
        {
            return false;
        }

        double halfway = ((request.Start.Location + request.Destination.Location) / 2).ToDouble();
        double way = Math.Abs(request.Destination.Location.ToDouble() - halfway);
        if (way <= Limits.Steps || request.Equation.SingularPointRoundingTo(halfway) is not null)
        {
            return false;
        }

        var step = new TaylorStep(request.Equation, BigFloat.Of(halfway), BigFloat.Of(halfway + way), Math.Log(way, 2));
        return way / Math.Pow(2, step.Log2SafeLength) > Limits.Steps;
    }

    private static ContinuationPath? ToInfinity(PathRequest request)
    {
        var path = Outcome.WithinLimits(() => ContinuationPath.Of(request with { Destination = Point.Infinity })).Value;
        return path?.Tail is { } tail && request.IsOnTheWay(tail.Node.ToFraction()) ? path : null;
    }
}
