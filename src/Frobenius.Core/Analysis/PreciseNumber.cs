using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius;

/// <summary>
/// An exponent or a coefficient: a fraction, a quadratic irrational, or any other number to at least 30 digits.
/// </summary>
public sealed class PreciseNumber
{
    private const int Digits = 32;

    private readonly Number value;

    internal PreciseNumber(Number value) => this.value = value;

    /// <summary>Whether the number is held exactly, as a fraction or as a + b√d with fractions a and b.</summary>
    public bool IsExact => value.IsExact;

    /// <summary>The nearest double, or NaN if the number is not real.</summary>
    public double ToDouble() => value.IsReal ? value.ToDouble() : double.NaN;

    /// <summary>The nearest complex number.</summary>
    public Complex ToComplex() => value.ToComplex();

    /// <summary>The number as text, such as <c>-2/5</c>, <c>1/2 + sqrt(5)/2</c> or <c>2i</c>.</summary>
    public override string ToString() => Print(Notation.Plain);

    /// <summary>The number as a LaTeX formula, without delimiters.</summary>
    public string ToLatex() => Print(Notation.Latex);

    private string Print(Notation notation) => new NumberPrinter(notation, Digits, longest: int.MaxValue).Number(value);
}
