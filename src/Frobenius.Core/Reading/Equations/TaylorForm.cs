using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>An equation about an ordinary point, as Σ cᵢ(t) y⁽ⁱ⁾ = 0 with power series cᵢ.</summary>
/// <param name="FirstTerms">The first terms of c₀ … cₙ, enough to choose a step.</param>
/// <param name="Log2Radius">log₂ of the longest step on which the series converge fast.</param>
/// <param name="Series">For a precision and the magnitude of a step, all the terms that matter.</param>
internal sealed record TaylorForm(BigFloat[][] FirstTerms, double Log2Radius, Func<int, double, BigFloat[][]> Series)
{
    /// <summary>What takes the place of the 0, in a forced equation.</summary>
    public TaylorRightSide? RightSide { get; init; }
}

/// <summary>The power series on the right of a <see cref="TaylorForm"/>, given in the same two ways.</summary>
internal sealed record TaylorRightSide(BigFloat[] FirstTerms, Func<int, double, BigFloat[]> Series);
