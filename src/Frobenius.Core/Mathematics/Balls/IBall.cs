namespace Frobenius.Core.Mathematics.Balls;

/// <summary>What the terms of a series are made of: real balls, complex ones, or balls with a logarithm.</summary>
internal interface IBall<TSelf, T>
    where TSelf : struct, IBall<TSelf, T>
    where T : struct, IMidpoint<T>
{
    /// <summary>The size of the midpoint.</summary>
    double Size { get; }

    double Radius { get; }

    /// <summary>Whether it is exactly zero.</summary>
    bool IsZero { get; }

    /// <summary>The factor of the logarithm in <see cref="Value"/>.</summary>
    Quantity<T> OfLogarithm { get; }

    TSelf Of(in Quantity<T> value);

    /// <summary>The value, where the logarithm of the series has this one.</summary>
    Quantity<T> Value(in Quantity<T> logarithm);

    TSelf Plus(TSelf other);

    TSelf Times(TSelf other);

    TSelf TimesReal(Ball<T> factor);

    TSelf Over(TSelf other);

    /// <summary>The index k of a term.</summary>
    TSelf Index(int k);

    /// <summary>The product with <see cref="Index"/>.</summary>
    TSelf TimesIndex(int k);

    /// <summary>The quotient by <see cref="Index"/>.</summary>
    TSelf OverIndex(int k);

    TSelf Widened(double radius);
}
