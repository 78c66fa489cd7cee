namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>Breaks off an expansion in τ. It goes no further than <see cref="FormalBasis.At"/>.</summary>
/// <param name="reason">What a coefficient does, as in "oscillates for ever".</param>
internal sealed class NoExpansionException(string reason) : Exception(reason)
{
    /// <summary>Whether it is the right side that does so.</summary>
    public bool IsOfRightSide { get; init; }
}

/// <summary>Breaks off an expansion that needs a root of τ, and starts it again with that root as the variable.</summary>
internal sealed class RamificationException(int factor) : Exception
{
    public int Factor { get; } = factor;
}

/// <summary>Breaks off an expansion whose known terms have all cancelled, and starts it again with more.</summary>
internal sealed class TooFewTermsException : Exception;
