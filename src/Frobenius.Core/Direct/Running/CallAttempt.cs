using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>One call at one precision, and the judgement of its result.</summary>
internal sealed class CallAttempt<T>
    where T : struct, IMidpoint<T>
{
    /// <summary>2^-55. The bound is 2^-50, and rounding to a double takes 2^-53 of that.</summary>
    private const double Accepted = 1.0 / (1L << 55);

    /// <summary>What is below 2 to this power rounds to 0.</summary>
    private const int LeastMagnitude = -1077;

    /// <summary>A ball that reaches beyond 2 to this power, and is clear of 0, holds nothing but infinities.</summary>
    private const int GreatestMagnitude = 1026;

    private readonly TapeValues<T> values;
    private readonly Route<T> route;

    /// <summary>The route to the points that definitions speak of, and the call that it serves.</summary>
    private Route<T>? toPoints;
    private (FastPath Path, Effort Effort) current;

    public CallAttempt()
    {
        values = new() { AtPoint = AtPoint };
        route = new(values);
    }

    /// <summary>It has arrived only if the value keeps the error bound.</summary>
    public Progress Run(FastPath path, int function, double[] arguments, double x, Effort effort, out double value)
    {
        var solution = path.Solutions[function / 2];
        int derivative = function % 2;
        bool hasScale =
            effort.IsThorough && Doubles.IsFinite(x) && !solution.IsForced && derivative < solution.Operator.Order;
        values.Start(path.Tape, arguments);
        current = (path, effort);
        var progress = values.Meet(path.Requirements)
            ? route.Follow(path, solution, x, derivative + (hasScale ? 2 : 1), effort)
            : Progress.Unserved;
        ref readonly var result = ref route.Derivatives[derivative];
        value = result.Rounded;
        if (progress != Progress.Arrived || result.RelativeError <= Accepted)
        {
            return progress;
        }

        bool underflows = result.IsKnown && result.Magnitude < LeastMagnitude;
        bool overflows = result.IsCertainlyNonzero && result.Magnitude > GreatestMagnitude;
        if (underflows || overflows || (hasScale && KeepsLocalScale(path, solution, derivative, x)))
        {
            value = result.IsCertainlyNonzero ? value : 0;
            return Progress.Arrived;
        }

        return Progress.Lost;
    }

    /// <summary>It is unknown unless the point is a double and the value finite.</summary>
    private Quantity<T> AtPoint(PointValue wanted)
    {
        var (path, effort) = current;
        ref readonly var point = ref values[wanted.Point];
        double x = wanted.IsInfinite ? point.Rounded * double.PositiveInfinity : point.Rounded;
        if (!wanted.IsInfinite && !(Doubles.IsFinite(x) && (point - x).IsZero))
        {
            return Quantity<T>.Unknown;
        }

        toPoints ??= new(values);
        var progress = toPoints.Follow(path, path.Solutions[wanted.Solution], x, wanted.Derivative + 1, effort);
        ref readonly var value = ref toPoints.Derivatives[wanted.Derivative];
        return progress == Progress.Arrived && value.Magnitude < LeadingFactor<T>.Log2Vast / 2
            ? value
            : Quantity<T>.Unknown;
    }

    /// <summary>Whether the error is small against ℓ times the slope, as it is next to a simple zero.</summary>
    private bool KeepsLocalScale(FastPath path, FastSolution solution, int derivative, double x)
    {
        var coefficients = solution.Operator.Coefficients;
        int order = solution.Operator.Order;
        var leading = values.Polynomial(coefficients[order], x);
        double length = Math.Abs(double.IsInfinity(path.Domain.At) ? x : x - path.Domain.At);
        for (int j = 0; j < order; j++)
        {
            double size = (values.Polynomial(coefficients[j], x) / leading).Bound;
            length = Math.Min(length, Math.Pow(size, -1.0 / (order - j)));
        }

        // At a singular point the length is 0, and an infinite slope vouches for nothing.
        var share = route.Derivatives[derivative].Error / route.Derivatives[derivative + 1];
        return share.Bound < Accepted * length;
    }
}
