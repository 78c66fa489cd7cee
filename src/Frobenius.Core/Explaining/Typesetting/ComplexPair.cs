using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>The exponents λ ± iμ stand for the real and the imaginary part of the series for λ + iμ.</summary>
internal static class ComplexPair
{
    public static ComplexPart Part(this SymbolicSolution solution) =>
        solution.Half switch
        {
            > 0 => ComplexPart.Real,
            < 0 => ComplexPart.Imaginary,
            _ => ComplexPart.None,
        };

    /// <summary>λ and μ of the solution for λ + iμ, whose conjugate follows it in the basis.</summary>
    public static (Formula Lambda, Formula Mu) ExponentParts(SymbolicBasis basis, SymbolicSolution upper)
    {
        var conjugate = basis.Solutions.SkipWhile(one => !ReferenceEquals(one, upper)).ElementAt(1);
        var i = Number.SquareRoot(-1, basis.Form.Table.Precision.Bits);
        var lambda = (upper.Exponent + conjugate.Exponent) / 2;
        var mu = (upper.Exponent - conjugate.Exponent) / (2 * i);
        return (lambda, mu);
    }

    /// <summary>μ if the basis starts with a complex pair, and otherwise null.</summary>
    public static Formula? LeadingMu(SymbolicBasis basis)
    {
        var first = basis.Solutions[0];
        return first.Part() == ComplexPart.Real ? ExponentParts(basis, first).Mu : null;
    }
}
