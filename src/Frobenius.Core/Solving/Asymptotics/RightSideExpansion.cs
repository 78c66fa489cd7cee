using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// The right side on one side of a point, as the real part of a sum of series exp(E(1/τ)) · τʳ · Σ g[k, j] τᵏ lnʲτ. They
/// are expanded to as many terms as are asked for.
/// </summary>
internal sealed class RightSideExpansion
{
    /// <summary>The first expansion has this many terms in s. What cancels to that order is taken to be zero.</summary>
    private const int FirstTerms = 32;

    /// <summary>Series with up to this many terms in s are exact, unless the constants need more guard bits than these.</summary>
    private const int ExactTerms = 64;
    private const int ExactGuard = 160;

    /// <summary>No more powers of an exponentially small part are kept than this.</summary>
    private const int Deepest = 8;

    private readonly Equation equation;
    private readonly Expression rightSide;
    private readonly EndVariable variable;
    private readonly int depth = 1;
    private int length;
    private Transseries known;

    /// <exception cref="NoExpansionException">There is no such sum.</exception>
    /// <exception cref="RamificationException">There is one in a root of τ.</exception>
    public RightSideExpansion(Expression rightSide, Equation equation, EndVariable variable)
    {
        this.rightSide = rightSide;
        this.equation = equation;
        this.variable = variable;
        int sparsity = rightSide.Sparsity;
        length = (FirstTerms + (2 * sparsity)) * variable.Ramification;
        var first = Expand();
        while (first is not ({ Sum.Terms.Count: > 0 } or { Sum.Remainder.Count: 0 }) && depth < Deepest)
        {
            depth *= 2;
            length += FirstTerms;
            first = Expand();
        }

        if (
            first is null
            || (first.Sum.Terms.Count == 0 && first.Sum.Remainder.Any(size => size.Exponential.Trend() >= 0))
        )
        {
            throw new NoExpansionException("cancels too far to be expanded") { IsOfRightSide = true };
        }

        (known, Range) = (first.Sum, first.Range);
        Remainder = known.Remainder;
        Window = first.LongestGap + ((8 + (2 * sparsity)) * variable.Ramification);
        bool IsFirstOfItsSeries(TransseriesTerm term) =>
            known
                .Terms.Where(other => other.OffsetFrom(term) is not null)
                .OrderBy(other => other.OffsetFrom(term))
                .First() == term;
        Leading = [.. known.Terms.Where(IsFirstOfItsSeries)];
    }

    /// <summary>The first term of each series.</summary>
    public IReadOnlyList<TransseriesTerm> Leading { get; }

    /// <summary>The sizes of what is left out.</summary>
    public IReadOnlyList<GrowthBound> Remainder { get; }

    /// <summary>Where the series converge fast.</summary>
    public ExpansionRange Range { get; }

    /// <summary>A series with this many negligible terms in a row has no more that matter.</summary>
    public int Window { get; }

    private bool IsExact =>
        equation.Precision.Guard <= ExactGuard && (known is null || length <= ExactTerms * variable.Ramification);

    /// <summary>The coefficients j! g[k, j] of the series that starts with one of the <see cref="Leading"/> terms.</summary>
    public Number[] Column(TransseriesTerm leading, int k)
    {
        var column = new List<Number>();
        foreach (var term in known.Terms)
        {
            if (k - term.OffsetFrom(leading) is not (>= 0 and int index))
            {
                continue;
            }

            if (index >= term.Series.Order)
            {
                length += Math.Max(length, index - term.Series.Order);
                known = Expand()!.Sum;
                return Column(leading, k);
            }

            column.AddRange(new Number[Math.Max(0, term.LogPower + 1 - column.Count)]);
            var coefficient =
                equation.Precision.Guard <= ExactGuard
                    ? term.Series[index]
                    : term.Series[index].Round(equation.Precision.Bits);
            column[term.LogPower] = coefficient * Integers.Factorial(term.LogPower);
        }

        return [.. column];
    }

    /// <summary>A real sum is the real part of its real terms, and of twice the first term of each conjugate pair.</summary>
    private static IEnumerable<TransseriesTerm> RealForm(TransseriesTerm term)
    {
        int turn = term.Exponential.Im() is { IsZero: false } phase ? phase.Leading.Sign : term.Exponent.Im.Sign;
        var series = new Laurent(0, term.Series.Terms.Select(c => turn == 0 ? c.Re : c * 2));
        return turn < 0 ? [] : TransseriesTerm.Of(term.Exponential, term.Exponent, term.LogPower, series);
    }

    /// <summary>The expansion at the present length and depth, or null if those are too small.</summary>
    private Expanded? Expand()
    {
        var algebra = new TransseriesAlgebra(length, equation.Budget);
        var functions = new TransseriesFunctions(algebra, depth, IsExact, equation.Precision.Bits, equation.Budget);
        var values = new Dictionary<Expression, Transseries>();
        Transseries OfPolynomial(Polynomial polynomial)
        {
            var (valuation, terms) = variable.Of(polynomial, equation.Budget);
            return algebra.Of(terms, valuation);
        }

        Transseries OfTerm(Monomial term)
        {
            var factors = term.Powers.Select(power =>
                functions.Power(functions.Apply(power.Atom.Function, values[power.Atom.Argument]), power.Exponent)
            );
            var inverse = functions.Power(OfPolynomial(term.Factor.Denominator), -1);
            return factors.Append(inverse).Aggregate(OfPolynomial(term.Factor.Numerator), algebra.Product);
        }

        try
        {
            foreach (var part in rightSide.Parts())
            {
                values[part] = part.Terms.Select(OfTerm).Aggregate(Transseries.Of(), algebra.Sum);
            }
        }
        catch (TooFewTermsException)
        {
            return null;
        }
        catch (NoExpansionException failure)
        {
            throw new NoExpansionException(failure.Message) { IsOfRightSide = true };
        }

        var sum = values[rightSide];
        return new(sum with { Terms = [.. sum.Terms.SelectMany(RealForm)] }, functions.Range, algebra.LongestGap);
    }

    private sealed record Expanded(Transseries Sum, ExpansionRange Range, int LongestGap);
}
