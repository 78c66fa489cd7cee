using Frobenius.Core.Mathematics.Algebra;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// Rest + Σ Factors[i] · uᵢ. In an equation uᵢ is the i-th derivative of the unknown; in a definition it is the weight
/// of a basis solution.
/// </summary>
internal sealed class LinearForm(Expression rest, params IEnumerable<Expression> factors)
{
    public Expression Rest { get; } = rest;

    /// <summary>The last one is not zero.</summary>
    public IReadOnlyList<Expression> Factors { get; } = WithoutTrailingZeros(factors);

    public bool HasUnknown => Factors.Count > 0;

    public Expression this[int index] => index >= 0 && index < Factors.Count ? Factors[index] : Expression.Zero;

    /// <summary>The form u_index.</summary>
    public static LinearForm Unit(int index) =>
        new(Expression.Zero, [.. Enumerable.Repeat(Expression.Zero, index), Expression.Of(1)]);

    public LinearForm Map(Func<Expression, Expression> map) => new(map(Rest), [.. Factors.Select(map)]);

    /// <summary>Combines the rests, and then the factors of each uᵢ.</summary>
    public LinearForm Zip(LinearForm other, Func<Expression, Expression, Expression> combine)
    {
        var combinedRest = combine(Rest, other.Rest);
        var indices = Enumerable.Range(0, Math.Max(Factors.Count, other.Factors.Count));
        return new(combinedRest, indices.Select(i => combine(this[i], other[i])));
    }

    private static Expression[] WithoutTrailingZeros(IEnumerable<Expression> factors)
    {
        Expression[] all = [.. factors];
        Array.Resize(ref all, Array.FindLastIndex(all, factor => !factor.IsZero) + 1);
        return all;
    }
}
