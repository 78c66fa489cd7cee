using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>A precision as a type, so that no operation has to be told it.</summary>
internal interface IPrecision
{
    int Bits { get; }
}

internal readonly struct Bits200 : IPrecision
{
    public int Bits => 200;
}

internal readonly struct Bits400 : IPrecision
{
    public int Bits => 400;
}

/// <summary>With many more bits, the radius of a ball would leave the range of a double.</summary>
internal readonly struct Bits800 : IPrecision
{
    public int Bits => 800;
}

/// <summary>A multiprecision number as a midpoint.</summary>
internal readonly struct Wide<TPrecision> : IMidpoint<Wide<TPrecision>>
    where TPrecision : struct, IPrecision
{
    /// <summary>A <see cref="BigFloat"/> is cut, not rounded, so its errors all lean one way.</summary>
    private const int GuardBits = 12;

    private readonly BigFloat value;

    private Wide(BigFloat value)
    {
        this.value = value;
        Rounded = value.ToDouble();
    }

    public int Bits => default(TPrecision).Bits;

    public double Unit => Doubles.PowerOfTwo(-Bits);

    public double Rounded { get; }

    public BigFloat Exact => value.Round(0);

    private int Carried => Bits + GuardBits;

    public Wide<TPrecision> Of(double x) => Nearest(BigFloat.Of(x));

    public Wide<TPrecision> Nearest(BigFloat x) => new(x.Round(Carried));

    public Wide<TPrecision> Plus(Wide<TPrecision> other) => new(value + other.value);

    public Wide<TPrecision> Times(Wide<TPrecision> other) => new(value * other.value);

    public Wide<TPrecision> Times(double other) => new(value * BigFloat.Of(other));

    public Wide<TPrecision> Over(Wide<TPrecision> other) => new(value / other.value);

    public Wide<TPrecision> Negated() => new(-value);

    public Wide<TPrecision> Scaled(int power) => new(value.Scaled(power));

    public bool AddsExactly(Wide<TPrecision> other)
    {
        if (value.IsZero || other.value.IsZero)
        {
            return true;
        }

        int lowest = Math.Min(value.Magnitude - value.Length, other.value.Magnitude - other.value.Length);
        return Math.Max(value.Magnitude, other.value.Magnitude) - lowest < Carried;
    }

    public bool MultipliesExactly(Wide<TPrecision> other) => value.Length + other.value.Length <= Carried;

    public Wide<TPrecision> PlusProduct(Wide<TPrecision> a, Wide<TPrecision> b) => new(value + (a.value * b.value));

    public Wide<TPrecision> Normalized() => this;

    public Wide<TPrecision> Exp(out int power)
    {
        var result = BigMath.Exp(value.Round(Carried));
        power = result.Magnitude;
        return new(result.Scaled(-power));
    }

    public Wide<TPrecision> Log() => new(BigMath.Log(value));

    public (Wide<TPrecision> Sin, Wide<TPrecision> Cos) SinCos()
    {
        var turned = BigMath.Exp(new(default, value), Carried);
        return (Nearest(turned.Im), Nearest(turned.Re));
    }

    public Wide<TPrecision> Atan2(Wide<TPrecision> x) => Nearest(BigMath.Atan2(value, x.value));
}
