using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;

namespace Frobenius.Core.Direct.Running;

/// <summary>
/// One call of a family by its <see cref="FastPath"/>. It is tried in pairs of doubles, and then with more and more
/// digits, until its ball is narrow enough. An instance is the scratch space of one thread.
/// </summary>
internal sealed class DirectCall
{
    [ThreadStatic]
    private static DirectCall? ofThisThread;

    private readonly CallAttempt<Pair> inPairs = new();
    private double[] arguments = [];

    public static DirectCall OfThisThread => ofThisThread ??= new();

    /// <summary>The bits that the last call took, or 0 if it was left to the full engine.</summary>
    public int Bits { get; private set; }

    /// <summary>Where the caller puts the values of the parameters.</summary>
    public double[] Arguments(int count)
    {
        Scratch.Reserve(ref arguments, count);
        return arguments;
    }

    /// <summary>The function at x, or null if the full engine has to answer.</summary>
    public double? Value(FastPath path, int function, double x)
    {
        Bits = default(Pair).Bits;
        var progress = inPairs.Run(path, function, arguments, x, Effort.Quick, out double value);
        progress =
            progress == Progress.Lost ? inPairs.Run(path, function, arguments, x, Effort.Full, out value) : progress;
        progress = progress == Progress.Lost ? InMultiprecision<Bits200>(path, function, x, out value) : progress;
        progress = progress == Progress.Lost ? InMultiprecision<Bits400>(path, function, x, out value) : progress;
        progress = progress == Progress.Lost ? InMultiprecision<Bits800>(path, function, x, out value) : progress;
        Bits = progress == Progress.Arrived ? Bits : 0;
        return progress == Progress.Arrived ? value : null;
    }

    private Progress InMultiprecision<TPrecision>(FastPath path, int function, double x, out double value)
        where TPrecision : struct, IPrecision
    {
        Bits = default(TPrecision).Bits;
        return new CallAttempt<Wide<TPrecision>>().Run(
            path,
            function,
            arguments,
            x,
            Effort.Using<Wide<TPrecision>>(),
            out value
        );
    }
}
