using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>
/// A real number that lies within a radius of a midpoint. An operation that does not round leaves the radius 0. One that
/// overflows, or divides by what may be zero, gives a radius that is infinite or NaN, so no test of accuracy passes.
/// </summary>
internal readonly struct Ball<T>(T mid, double radius) : IBall<Ball<T>, T>
    where T : struct, IMidpoint<T>
{
    /// <summary>A result below this may have lost digits to underflow.</summary>
    public const double Tiny = 1e-280;

    public readonly T Mid = mid;

    public static Ball<T> Unknown => new(default, double.PositiveInfinity);

    public double Radius { get; } = radius;

    public double Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Abs(Mid.Rounded);
    }

    /// <summary>No number in the ball is larger.</summary>
    public double Bound
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Size + Radius;
    }

    public bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bound == 0;
    }

    public Quantity<T> OfLogarithm => default;

    /// <summary>1 or −1 if that is certain, 0 for an exact zero, and otherwise null.</summary>
    public int? Sign =>
        IsZero ? 0
        : Size > 2 * Radius ? (Mid.Rounded < 0 ? -1 : 1)
        : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball<T> operator -(Ball<T> a) => new(a.Mid.Negated(), a.Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball<T> operator +(Ball<T> a, Ball<T> b) => a.Plus(b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball<T> operator -(Ball<T> a, Ball<T> b) => a.Plus(-b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball<T> operator *(Ball<T> a, Ball<T> b) => a.Times(b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball<T> operator /(Ball<T> a, Ball<T> b) => a.Over(b);

    /// <summary>A finite double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball<T> Exactly(double x) => new(default(T).Of(x), 0);

    public Ball<T> Of(in Quantity<T> value) => value.RealIn(0);

    public Quantity<T> Value(in Quantity<T> logarithm) => Quantity<T>.Of(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> Plus(Ball<T> other)
    {
        double rounding = Mid.AddsExactly(other.Mid) ? 0 : (Size + other.Size) * Mid.Unit;
        return new(Mid.Plus(other.Mid), Radius + other.Radius + rounding);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> Times(Ball<T> other)
    {
        double size = Size * other.Size;
        double rounding = Mid.MultipliesExactly(other.Mid) ? 0 : size * Mid.Unit;
        if (size < Tiny && !IsZero && !other.IsZero)
        {
            rounding = Tiny;
        }

        return new(Mid.Times(other.Mid), (Bound * other.Radius) + (Radius * other.Size) + rounding);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> TimesReal(Ball<T> factor) => Times(factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> Over(Ball<T> other)
    {
        if (!(other.Size > 2 * other.Radius))
        {
            return Unknown;
        }

        var quotient = Mid.Over(other.Mid);
        double size = Math.Abs(quotient.Rounded);
        double rounding = (size < Tiny || Size < Tiny) && !IsZero ? Tiny + (Tiny / other.Size) : 2 * size * Mid.Unit;
        return new(quotient, ((Radius + (size * other.Radius)) / (other.Size - other.Radius)) + rounding);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> Index(int k) => Exactly(k);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> TimesIndex(int k)
    {
        double rounding = Mid.MultipliesExactly(Mid.Of(k)) ? 0 : Size * Mid.Unit;
        return new(Mid.Times(k), (Radius + rounding) * k);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> OverIndex(int k) => new(Mid.Times(Reciprocals<T>.Of(k)), (Radius + (2 * Size * Mid.Unit)) / k);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> Widened(double radius) => new(Mid, Radius + radius);

    /// <summary>x · 2^power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> Scaled(int power) => power == 0 || IsZero ? this : Rescaled(power);

    private Ball<T> Rescaled(int power)
    {
        var scaled = new Ball<T>(Mid.Scaled(power), Doubles.Scale(Radius, power));
        return power < 0 && scaled.Size < Tiny ? scaled.Widened(Tiny) : scaled;
    }
}
