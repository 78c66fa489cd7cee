using System.Runtime.CompilerServices;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>A complex ball. Unlike a rectangle, it does not grow when a product turns it.</summary>
internal readonly struct Disc<T>(T re, T im, double radius) : IBall<Disc<T>, T>
    where T : struct, IMidpoint<T>
{
    private const double Tiny = Ball<T>.Tiny;

    private readonly T re = re;
    private readonly T im = im;

    public double Radius { get; } = radius;

    /// <summary>At most a twelfth above the modulus, and never below it.</summary>
    public double Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            double x = Math.Abs(re.Rounded);
            double y = Math.Abs(im.Rounded);
            return (0.7072 * (x + y)) + (0.2929 * Math.Abs(x - y));
        }
    }

    public bool IsZero => Size + Radius == 0;

    public Quantity<T> OfLogarithm => default;

    public Disc<T> Of(in Quantity<T> value)
    {
        var x = value.RealIn(0);
        var y = value.ImaginaryIn(0);
        return new(x.Mid, y.Mid, x.Radius + y.Radius);
    }

    public Quantity<T> Value(in Quantity<T> logarithm) => Quantity<T>.Of(new(re, Radius), new Ball<T>(im, Radius));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Disc<T> Plus(Disc<T> other)
    {
        bool isExact = re.AddsExactly(other.re) && im.AddsExactly(other.im);
        double rounding = isExact ? 0 : 2 * (Size + other.Size) * re.Unit;
        return new(re.Plus(other.re), im.Plus(other.im), Radius + other.Radius + rounding);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Disc<T> Times(Disc<T> other) =>
        new(
            re.Times(other.re).PlusProduct(im.Negated(), other.im).Normalized(),
            re.Times(other.im).PlusProduct(im, other.re).Normalized(),
            RadiusOfProduct(other.Size, other.Radius)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Disc<T> TimesReal(Ball<T> factor) =>
        new(re.Times(factor.Mid), im.Times(factor.Mid), RadiusOfProduct(factor.Size, factor.Radius));

    public Disc<T> Over(Disc<T> other)
    {
        var x = new Ball<T>(other.re, other.Radius);
        var y = new Ball<T>(other.im, other.Radius);
        var conjugate = new Disc<T>(other.re, other.im.Negated(), other.Radius);
        return Times(conjugate).TimesReal(Ball<T>.Exactly(1) / ((x * x) + (y * y)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Disc<T> Index(int k) => new(re.Of(k), default, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Disc<T> TimesIndex(int k)
    {
        bool isExact = re.MultipliesExactly(re.Of(k)) && im.MultipliesExactly(re.Of(k));
        return new(re.Times(k), im.Times(k), (Radius + (isExact ? 0 : Size * re.Unit)) * k);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Disc<T> OverIndex(int k)
    {
        var factor = Reciprocals<T>.Of(k);
        return new(re.Times(factor), im.Times(factor), (Radius + (2 * Size * re.Unit)) / k);
    }

    public Disc<T> Widened(double radius) => new(re, im, Radius + radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double RadiusOfProduct(double otherSize, double otherRadius)
    {
        double size = Size;
        bool mayUnderflow = size * otherSize < Tiny && size + Radius > 0 && otherSize + otherRadius > 0;
        double rounding = mayUnderflow ? Tiny : 4 * size * otherSize * re.Unit;
        return ((size + Radius) * otherRadius) + (Radius * otherSize) + rounding;
    }
}
