using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>A pair of doubles as a midpoint.</summary>
internal readonly struct Pair(DoubleDouble value) : IMidpoint<Pair>
{
    private readonly DoubleDouble value = value;

    public DoubleDouble Value => value;

    public int Bits => 103;

    public double Unit => 9.860761315262648e-32;

    public double Rounded => value.High;

    public BigFloat Exact => BigFloat.Of(value.High) + BigFloat.Of(value.Low);

    public Pair Of(double x) => new(x);

    public Pair Nearest(BigFloat x) => new(x.ToDoubleDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair Plus(Pair other) => new(value + other.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair Times(Pair other) => new(value * other.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair Times(double other) => new(value * other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair Over(Pair other) => new(value / other.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair Negated() => new(-value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair Scaled(int power) => new(value.Scaled(power));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AddsExactly(Pair other) => Math.Abs(value.Low) + Math.Abs(other.value.Low) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MultipliesExactly(Pair other) => AddsExactly(other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair PlusProduct(Pair a, Pair b) => new(DoubleDouble.MultiplyAdd(a.value, b.value, value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair Normalized() => new(value.Normalized());

    public Pair Exp(out int power) => new(DoubleDoubleMath.Exp(value, out power, full: true));

    /// <summary>The logarithm of the library, and ln(1 + z) for the z that it misses by.</summary>
    public Pair Log()
    {
        double first = Math.Log(value.High);
        var inverse = DoubleDoubleMath.Exp(-first, out int power, full: true);
        var z = DoubleDouble.Difference((value * inverse).Scaled(power), 1);
        return new(first + z - (z.High * z.High / 2));
    }

    public (Pair Sin, Pair Cos) SinCos()
    {
        var (sin, cos) = DoubleDoubleMath.SinCos(value);
        return (new(sin), new(cos));
    }

    /// <summary>The angle of the library, and the small one that is left after turning back by it.</summary>
    public Pair Atan2(Pair x)
    {
        double first = Math.Atan2(value.High, x.value.High);
        var (sin, cos) = DoubleDoubleMath.SinCos(first);
        return new(first + (((value * cos) - (x.value * sin)) / ((x.value * cos) + (value * sin))));
    }
}
