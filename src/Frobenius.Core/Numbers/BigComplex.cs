namespace Frobenius.Core.Numbers;

/// <summary>A complex number of any precision. Real values cost little more than a <see cref="BigFloat"/>.</summary>
internal readonly struct BigComplex(BigFloat re, BigFloat im) : IField<BigComplex>
{
    public BigFloat Re { get; } = re;

    public BigFloat Im { get; } = im;

    public bool IsZero => Re.IsZero && Im.IsZero;

    public int Magnitude => Math.Max(Re.Magnitude, Im.Magnitude);

    public BigFloat Norm => (Re * Re) + (Im * Im);

    /// <summary>log₂|z|.</summary>
    public double Log2 => Im.IsZero ? Re.Log2 : Norm.Log2 / 2;

    public BigComplex Conjugate => new(Re, -Im);

    public static implicit operator BigComplex(BigFloat real) => new(real, default);

    public static BigComplex operator -(BigComplex a) => new(-a.Re, -a.Im);

    public static BigComplex operator +(BigComplex a, BigComplex b) => new(a.Re + b.Re, b.Im.IsZero ? a.Im : a.Im + b.Im);

    public static BigComplex operator -(BigComplex a, BigComplex b) => a + -b;

    public static BigComplex operator *(BigComplex a, BigComplex b) =>
        a.Im.IsZero && b.Im.IsZero ? a.Re * b.Re : new BigComplex((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re));

    public static BigComplex operator /(BigComplex a, BigComplex b) =>
        b.Im.IsZero ? new(a.Re / b.Re, a.Im.IsZero ? a.Im : a.Im / b.Re) : a * b.Conjugate / b.Norm;

    public BigComplex Plus(BigComplex other) => this + other;

    public BigComplex Times(BigComplex other) => this * other;

    public BigComplex Over(BigComplex other) => this / other;

    public BigComplex Negated() => -this;

    public BigComplex Round(int precision) => new(Re.Round(precision), Im.Round(precision));

    /// <summary>z · 2^power.</summary>
    public BigComplex Scaled(int power) => new(Re.Scaled(power), Im.Scaled(power));
}
