using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>
/// A floating-point number of a fixed precision, as the centre of a <see cref="Ball{T}"/>. <c>default</c> is zero, and
/// gives the members that would be static if netstandard2.0 allowed that.
/// </summary>
internal interface IMidpoint<T>
    where T : struct, IMidpoint<T>
{
    /// <summary>The bits that a result keeps.</summary>
    int Bits { get; }

    /// <summary>2^−Bits. An operation errs by at most this share of its operands.</summary>
    double Unit { get; }

    /// <summary>The nearest double.</summary>
    double Rounded { get; }

    /// <summary>The number, with all its bits.</summary>
    BigFloat Exact { get; }

    T Of(double x);

    T Nearest(BigFloat x);

    T Plus(T other);

    T Times(T other);

    T Times(double other);

    T Over(T other);

    T Negated();

    /// <summary>x · 2^power.</summary>
    T Scaled(int power);

    bool AddsExactly(T other);

    bool MultipliesExactly(T other);

    /// <summary>x + a · b, as a link in a chain of such sums. The last one needs <see cref="Normalized"/>.</summary>
    T PlusProduct(T a, T b);

    T Normalized();

    /// <summary>e^x, as the result times 2^<paramref name="power"/>.</summary>
    T Exp(out int power);

    /// <summary>ln x, for an x between 1/2 and 2.</summary>
    T Log();

    (T Sin, T Cos) SinCos();

    /// <summary>The angle of the point (x, this).</summary>
    T Atan2(T x);
}
