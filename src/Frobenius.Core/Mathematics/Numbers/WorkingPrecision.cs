using Frobenius.Core.Faults;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// How precisely the constants that are not exact are held. A stage that needs more throws
/// <see cref="PrecisionException"/>, and <see cref="Raise"/> starts over from the text.
/// </summary>
/// <param name="Trusted">The bits of a result that can be relied on.</param>
/// <param name="Guard">Further bits, for cancellation between constants of very different sizes or lengths.</param>
internal readonly record struct WorkingPrecision(int Trusted, int Guard)
{
    /// <summary>Enough for the first round of continuation, and for constants with up to 16 bits.</summary>
    public static WorkingPrecision Initial { get; } = new(128, 32);

    /// <summary>The precision of an approximate <see cref="Number"/>.</summary>
    public int Bits => BitsFor(Trusted);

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
            catch (PrecisionException shortfall)
            {
                precision =
                    shortfall.Guard > precision.Guard
                        ? precision with
                        {
                            Guard = Math.Max(shortfall.Guard, 2 * precision.Guard),
                        }
                        : precision with
                        {
                            Trusted = Math.Max(shortfall.Trusted, 2 * precision.Trusted),
                        };
                if (precision.Trusted > 2 * Limits.PrecisionBits || precision.Guard > 4 * Limits.ConstantBits)
                {
                    throw new OdeException(
                        Fault.Inaccurate,
                        "The result does not settle at any precision that is allowed. Shorten the interval, or use less extreme constants."
                    );
                }
            }
        }
    }

    /// <summary>The precision at which <see cref="Number"/> arithmetic gives results with this many good bits.</summary>
    public int BitsFor(int trusted) =>
        trusted <= Trusted ? 2 * (trusted + Guard) : throw new PrecisionException(trusted, 0);

    /// <summary>Makes sure that a quantity with this many bits, or this far from 1, cannot hide in the rounding of others.</summary>
    public void Accommodate(int bits)
    {
        if (2 * Math.Abs(bits) > Guard)
        {
            throw new PrecisionException(0, 2 * Math.Abs(bits));
        }
    }
}

/// <summary>Asks for a higher <see cref="WorkingPrecision"/>.</summary>
internal sealed class PrecisionException(int trusted, int guard) : Exception
{
    public int Trusted { get; } = trusted;

    public int Guard { get; } = guard;
}
