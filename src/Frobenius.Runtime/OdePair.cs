using System.ComponentModel;
using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius;

/// <summary>For generated code: a number as the sum of two doubles, for an exponent or a phase.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct OdePair
{
    private readonly double low;

    /// <summary>high + low.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OdePair(double high, double low)
    {
        High = high;
        this.low = low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal OdePair(PackedPair<OneDouble> pair)
        : this(pair.High.Value, pair.Low.Value) { }

    /// <summary>The larger of the two.</summary>
    public double High { get; }

    internal PackedPair<OneDouble> Packed
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(new(High), new(low));
    }

    /// <summary>This number times a factor, plus an addend.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OdePair MultiplyAdd(OdePair factor, OdePair addend) => new(Packed.MultiplyAdd(factor.Packed, addend.Packed));

    /// <summary>This number times a factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OdePair Times(OdePair factor) => new(Packed.Times(factor.Packed));

    /// <inheritdoc cref="Times(OdePair)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OdePair Times(double factor) => new(Packed.Times(new OneDouble(factor)));
}
