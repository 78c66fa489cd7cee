namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// A binary floating-point number that carries its precision, so that continuation is written once. A result has the
/// larger precision of its operands. <c>Of</c> stands for a static member, which netstandard2.0 does not allow here.
/// </summary>
internal interface IReal<T> : IField<T>
    where T : struct, IReal<T>
{
    int Precision { get; }

    /// <summary>The number of bits in use, which decides what a product costs.</summary>
    int Length { get; }

    int Sign { get; }

    /// <summary>The m with 2^(m − 1) ≤ |x| &lt; 2^m, or <see cref="BigFloat.ZeroMagnitude"/>.</summary>
    int Magnitude { get; }

    /// <summary>log₂|x|.</summary>
    double Log2 { get; }

    T Of(BigFloat value, int precision);

    /// <summary>An integer, which takes on the precision of what it meets.</summary>
    T Of(int integer);

    T Round(int precision);

    /// <summary>x · 2^power.</summary>
    T Scaled(int power);

    T Log();

    /// <summary>e^(x + i · angle).</summary>
    Complex<T> Exp(T angle, int precision);

    PairFloat ToPair();
}
