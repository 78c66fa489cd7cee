using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>Sums and products of transseries.</summary>
/// <param name="length">The number of terms of a constant.</param>
/// <param name="budget">Pays for the arithmetic.</param>
internal sealed class TransseriesAlgebra(int length, WorkBudget budget)
{
    /// <summary>The work of comparing two terms.</summary>
    private const int ComparisonCost = 16;

    /// <summary>The largest power of τ by which two terms differed that were added up.</summary>
    public int LongestGap { get; private set; }

    public Transseries Constant(Number value) => Of(new Polynomial(value));

    /// <summary>τ^valuation times a polynomial in τ.</summary>
    public Transseries Of(Polynomial polynomial, int valuation = 0)
    {
        int count = Math.Max(polynomial.Valuation + length, polynomial.Degree + 1);
        return Of(new Laurent(valuation, Enumerable.Range(0, count).Select(k => polynomial[k])));
    }

    public static Transseries Of(Laurent series) => Transseries.Of(TransseriesTerm.Of(new(), 0, 0, series));

    public Transseries Sum(Transseries a, Transseries b) =>
        Collected(a.Terms.Concat(b.Terms), a.Remainder.Concat(b.Remainder));

    public Transseries Product(Transseries a, Transseries b)
    {
        TransseriesTerm Times(TransseriesTerm u, TransseriesTerm v) =>
            new(
                u.Exponential + v.Exponential,
                u.Exponent + v.Exponent,
                u.LogPower + v.LogPower,
                u.Series.Times(v.Series, budget)
            );

        var terms = a.Terms.SelectMany(u => b.Terms.Select(v => Times(u, v)));
        var ofFirst = a.Remainder.SelectMany(u => b.Sizes.Select(v => u * v));
        var ofSecond = b.Remainder.SelectMany(u => a.Sizes.Select(v => u * v));
        return Collected(terms, ofFirst.Concat(ofSecond));
    }

    public Transseries WholePower(Transseries a, int power)
    {
        if (power <= 1)
        {
            return power == 1 ? a : Constant(1);
        }

        var half = WholePower(a, power / 2);
        return power % 2 == 0 ? Product(half, half) : Product(Product(half, half), a);
    }

    /// <summary>Of sizes with the same exponential part, one that covers them all.</summary>
    private static List<GrowthBound> Merged(IEnumerable<GrowthBound> sizes)
    {
        var merged = new List<GrowthBound>();
        foreach (var size in sizes)
        {
            var like = merged.Find(other => (other.Exponential - size.Exponential).IsZero) ?? size;
            merged.Remove(like);
            merged.Add(
                new(size.Exponential, Math.Max(size.Log2Factor, like.Log2Factor), Math.Min(size.Power, like.Power))
            );
        }

        return merged;
    }

    /// <summary>Adds up like terms, and moves those into the remainder that do not outgrow it.</summary>
    private Transseries Collected(IEnumerable<TransseriesTerm> terms, IEnumerable<GrowthBound> remainder)
    {
        var collected = new List<TransseriesTerm>();
        foreach (var term in terms)
        {
            budget.Spend(ComparisonCost * collected.Count);
            var like = collected.Find(other => other.LogPower == term.LogPower && term.OffsetFrom(other) is not null);
            collected.RemoveAll(other => ReferenceEquals(other, like));
            collected.AddRange(like is null ? [term] : Sum(like, term));
        }

        var sizes = Merged(remainder);
        bool IsHidden(TransseriesTerm term) => sizes.Any(size => (size.Exponential - term.Exponential).Trend() >= 0);
        return new(
            collected.FindAll(term => !IsHidden(term)),
            Merged([.. sizes, .. collected.Where(IsHidden).Select(term => term.Size)])
        );
    }

    private TransseriesTerm[] Sum(TransseriesTerm a, TransseriesTerm b)
    {
        int offset = b.OffsetFrom(a)!.Value;
        LongestGap = Math.Max(LongestGap, Math.Abs(offset));
        return TransseriesTerm.Of(
            a.Exponential,
            a.Exponent,
            a.LogPower,
            a.Series + new Laurent(offset, b.Series.Terms)
        );
    }
}
