using Frobenius.Core.Faults;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// How precisely the constants that are not exact are held. Any operation on them may find that they are not precise
/// enough. It breaks off with a <see cref="PrecisionException"/>, which goes no further than <see cref="Try"/> or
/// <see cref="Raise"/>.
/// </summary>
/// <param name="Trusted">The bits of a result that can be relied on.</param>
/// <param name="Guard">Further bits, for cancellation between constants of very different sizes or lengths.</param>
internal readonly record struct WorkingPrecision(int Trusted, int Guard)
{
    /// <summary>Enough for the first round of continuation, and for constants with up to 16 bits.</summary>
    public static WorkingPrecision Initial { get; } = new(128, 32);

    /// <summary>The precision of an approximate <see cref="Number"/>.</summary>
    public int Bits => BitsFor(Trusted);

    /// <summary>Runs stages that work at this precision. They may end with <see cref="NeedsPrecision"/>.</summary>
    public Outcome<T> Try<T>(Func<Outcome<T>> stages)
        where T : class
    {
        try
        {
            return stages();
        }
        catch (PrecisionException needed)
        {
            return new NeedsPrecision(RaisedTo(needed));
        }
    }

    /// <summary>Runs a computation at ever higher precision until it asks for no more.</summary>
    public T Raise<T>(Func<WorkingPrecision, T> computation)
    {
        var precision = this;
        while (true)
        {
            try
            {
                return computation(precision);
            }
            catch (PrecisionException needed)
            {
                precision = precision.RaisedTo(needed);
            }
        }
    }

    /// <summary>The precision at which <see cref="Number"/> arithmetic gives this many good bits.</summary>
    public int BitsFor(int trusted)
    {
        if (trusted > Trusted)
        {
            throw new PrecisionException(trusted, 0);
        }

        return 2 * (trusted + Guard);
    }

    /// <summary>
    /// Makes sure that a quantity with this many bits, or this far from 1, cannot hide in the rounding of others.
    /// </summary>
    public void Accommodate(int bits)
    {
        if (2 * Math.Abs(bits) > Guard)
        {
            throw new PrecisionException(0, 2 * Math.Abs(bits));
        }
    }

    /// <summary>The part that fell short at least doubles, so that few attempts are needed.</summary>
    private WorkingPrecision RaisedTo(PrecisionException needed)
    {
        bool lacksGuard = needed.Guard > Guard;
        int trusted = lacksGuard ? Trusted : Math.Max(needed.Trusted, 2 * Trusted);
        int guard = lacksGuard ? Math.Max(needed.Guard, 2 * Guard) : Guard;
        if (trusted > 2 * Limits.PrecisionBits || guard > 4 * Limits.ConstantBits)
        {
            throw new OdeException(
                Fault.Inaccurate,
                "The result does not settle at any precision that is allowed. "
                    + "Shorten the interval, or use less extreme constants."
            );
        }

        return new(trusted, guard);
    }
}

/// <summary>The equation must be read again, with its constants at this precision.</summary>
internal sealed record NeedsPrecision(WorkingPrecision Precision) : Shortfall;

/// <summary>Breaks off arithmetic that needs a higher <see cref="WorkingPrecision"/>.</summary>
internal sealed class PrecisionException(int trusted, int guard) : Exception
{
    public int Trusted { get; } = trusted;

    public int Guard { get; } = guard;
}
