global using BigComplex = Frobenius.Core.Mathematics.Numbers.Complex<Frobenius.Core.Mathematics.Numbers.BigFloat>;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>A complex number. Real values cost little more than their real part.</summary>
internal readonly struct Complex<T>(T re, T im) : IField<Complex<T>>
    where T : struct, IReal<T>
{
    public readonly T Re = re;
    public readonly T Im = im;

    public bool IsZero => Re.IsZero && Im.IsZero;

    public int Magnitude => Math.Max(Re.Magnitude, Im.Magnitude);

    /// <summary>|z|².</summary>
    public T Norm => (Re * Re) + (Im * Im);

    /// <summary>log₂|z|.</summary>
    public double Log2 => Im.IsZero ? Re.Log2 : Norm.Log2 / 2;

    public Complex<T> Conjugate => new(Re, -Im);

    public static implicit operator Complex<T>(T real) => new(real, default);

    public static Complex<T> operator -(Complex<T> a) => new(-a.Re, -a.Im);

    public static Complex<T> operator +(Complex<T> a, Complex<T> b) =>
        new(a.Re + b.Re, b.Im.IsZero ? a.Im : a.Im + b.Im);

    public static Complex<T> operator -(Complex<T> a, Complex<T> b) => a + -b;

    public static Complex<T> operator *(Complex<T> a, Complex<T> b)
    {
        if (a.Im.IsZero && b.Im.IsZero)
        {
            return a.Re * b.Re;
        }

        return new((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re));
    }

    public static Complex<T> operator /(Complex<T> a, Complex<T> b)
    {
        if (b.Im.IsZero)
        {
            return new(a.Re / b.Re, a.Im.IsZero ? a.Im : a.Im / b.Re);
        }

        return a * b.Conjugate / b.Norm;
    }

    public Complex<T> Plus(Complex<T> other) => this + other;

    public Complex<T> Times(Complex<T> other) => this * other;

    public Complex<T> Over(Complex<T> other) => this / other;

    public Complex<T> Negated() => -this;

    public Complex<T> Round(int precision) => new(Re.Round(precision), Im.Round(precision));

    /// <summary>z · 2^power.</summary>
    public Complex<T> Scaled(int power) => new(Re.Scaled(power), Im.Scaled(power));
}
