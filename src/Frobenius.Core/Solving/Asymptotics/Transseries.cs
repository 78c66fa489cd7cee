using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>exp(Exponential(1/τ)) · τ^Exponent · ln^LogPower τ · Series(τ). The series starts with a constant that is not 0.</summary>
internal sealed record TransseriesTerm(Polynomial Exponential, Number Exponent, int LogPower, Laurent Series)
{
    /// <summary>Its size, where a logarithm counts as a power.</summary>
    public GrowthBound Size => new(Exponential.Re(), Series.Terms[0].Estimate.Log2, Exponent.ToDouble() - LogPower);

    /// <summary>The term for a series that may start anywhere, or none if all that is known of that vanishes.</summary>
    public static TransseriesTerm[] Of(Polynomial exponential, Number exponent, int logPower, Laurent series) =>
        series.Terms.Count == 0 ? [] : [new(exponential, exponent + series.Valuation, logPower, new(0, series.Terms))];

    /// <summary>The whole power of τ by which it differs from another term, logarithms aside. Null if there is none.</summary>
    public int? OffsetFrom(TransseriesTerm other) =>
        (Exponential - other.Exponential).IsZero ? (int?)(Exponent - other.Exponent).AsInteger() : null;
}

/// <summary>
/// A function as τ goes to 0: a sum of terms, plus a remainder that is exponentially smaller than each of them. Unlike a
/// <see cref="Germ"/>, it may oscillate, and have logarithms and any powers.
/// </summary>
/// <param name="Terms">No two can be added up to one.</param>
/// <param name="Remainder">The sizes of what is left out.</param>
internal sealed record Transseries(IReadOnlyList<TransseriesTerm> Terms, IReadOnlyList<GrowthBound> Remainder)
{
    /// <summary>The sizes of all its parts.</summary>
    public IEnumerable<GrowthBound> Sizes => Terms.Select(term => term.Size).Concat(Remainder);

    public static Transseries Of(params IEnumerable<TransseriesTerm> terms) => new([.. terms], []);

    public Transseries Times(Number factor)
    {
        var terms = Terms.Select(term => term with { Series = new(0, term.Series.Terms.Select(c => c * factor)) });
        return new(
            [.. terms],
            [.. Remainder.Select(size => size with { Log2Factor = size.Log2Factor + factor.Estimate.Log2 })]
        );
    }
}
