using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>A linear equation as y⁽ⁿ⁾ + Σ pᵢ(x) y⁽ⁱ⁾ = g(x).</summary>
/// <param name="Coefficients">p₀ … pₙ₋₁.</param>
/// <param name="RightSide">g, the part without the unknown.</param>
internal sealed record NormalForm(IReadOnlyList<Expression> Coefficients, Expression RightSide)
{
    public int Order => Coefficients.Count;

    public bool HasRationalCoefficients => Coefficients.All(p => p.AsRational is not null);

    /// <summary>The equation form = 0, divided by the factor of its highest derivative.</summary>
    public static NormalForm Of(LinearForm form, ExpressionAlgebra algebra)
    {
        int order = form.Factors.Count - 1;
        var inverse = algebra.Power(form.Factors[order], -1);
        Expression[] coefficients = [.. form.Factors.Take(order).Select(factor => algebra.Multiply(factor, inverse))];
        var rightSide = algebra.Multiply(ExpressionAlgebra.Scale(form.Rest, -1), inverse);
        return new(coefficients, rightSide);
    }

    /// <summary>The largest <see cref="Number.Extent"/> of a number in any polynomial of the equation.</summary>
    public int LargestExtent()
    {
        var parts = Coefficients.Append(RightSide).SelectMany(expression => expression.Parts());
        var factors = parts.SelectMany(part => part.Terms).Select(term => term.Factor);
        var numbers = factors.SelectMany(factor =>
            factor.Numerator.Coefficients.Concat(factor.Denominator.Coefficients)
        );
        return numbers.Select(number => number.Extent).Append(0).Max();
    }
}
