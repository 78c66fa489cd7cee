using System.Diagnostics.CodeAnalysis;

namespace Frobenius.Core.Faults;

/// <summary>Why a stage has no result. Its caller may try again in another way, or turn it into a refusal.</summary>
internal abstract record Shortfall;

/// <summary>A stage ran into one of the <see cref="Limits"/>.</summary>
internal sealed record LimitReached(OdeException Refusal) : Shortfall;

/// <summary>The result of a stage that can fall short: a value, or the reason why there is none.</summary>
internal readonly struct Outcome<T>
    where T : class
{
    private Outcome(T? value, Shortfall? shortfall)
    {
        Value = value;
        Shortfall = shortfall;
    }

    public T? Value { get; }

    public Shortfall? Shortfall { get; }

    [MemberNotNullWhen(true, nameof(Shortfall))]
    [MemberNotNullWhen(false, nameof(Value))]
    public bool FellShort => Value is null;

    public static implicit operator Outcome<T>(T value) => new(value, null);

    public static implicit operator Outcome<T>(Shortfall shortfall) => new(null, shortfall);

    /// <summary>Hands the value to the next stage. A shortfall is passed on as it is.</summary>
    public Outcome<TNext> Then<TNext>(Func<T, Outcome<TNext>> stage)
        where TNext : class => FellShort ? Shortfall : stage(Value);
}

internal static class Outcome
{
    /// <summary>Runs a stage. Any arithmetic in it may hit a limit, which becomes its result.</summary>
    public static Outcome<T> WithinLimits<T>(Func<Outcome<T>> stage)
        where T : class
    {
        try
        {
            return stage();
        }
        catch (OdeException refusal) when (refusal.Fault == Fault.LimitExceeded)
        {
            return new LimitReached(refusal);
        }
    }
}
