using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>The Taylor series of some expressions about the origins of steps.</summary>
internal sealed class TaylorExpansions(
    IReadOnlyList<Expression> expressions,
    WorkingPrecision precision,
    WorkBudget budget
)
{
    /// <summary>The good bits of a series that only decides the length of a step.</summary>
    public const int RoughBits = 24;

    private const double FewestTermsPerBit = 0.15;

    /// <summary>The next step is expected to need a tenth more terms than the last.</summary>
    private const double TermsMargin = 1.1;

    private readonly int sparsity = expressions.Max(expression => expression.Sparsity);

    /// <summary>What the last step needed, as a guess for the next.</summary>
    private double termsPerBit = 2 * FewestTermsPerBit;

    private SingularFactors SingularFactors =>
        field ??= new(expressions, new ExpressionAlgebra(precision, budget), budget);

    /// <summary>The first terms of each, and log₂ of the longest step on which their series converge fast.</summary>
    public (BigFloat[][] FirstTerms, double Log2Radius) Rough(Point point)
    {
        var expander = Expander(point, RoughBits);
        return (Terms(expander, SingularFactors.TermsForRadius + sparsity), SingularFactors.Log2Radius(expander));
    }

    /// <summary>Terms are added until the last ones no longer matter on the step.</summary>
    public BigFloat[][] Converged(Point point, int bits, double log2Step)
    {
        int window = 4 + sparsity;
        int count = (int)(bits * termsPerBit) + window;
        while (true)
        {
            var all = Terms(Expander(point, bits), count);
            int needed = all.Max(series => TermsThatMatter(series, bits, log2Step));
            if (needed + window <= count)
            {
                termsPerBit = Math.Max(TermsMargin * needed / bits, FewestTermsPerBit);
                return all;
            }

            count += count / 3;
        }
    }

    /// <summary>The number of terms up to the last that is, on the step, within this many bits of the largest.</summary>
    private static int TermsThatMatter(BigFloat[] series, int bits, double log2Step)
    {
        double Log2Size(BigFloat term, int m) =>
            term.IsZero ? double.NegativeInfinity : term.Magnitude + (m * log2Step);

        var log2Sizes = series.Select(Log2Size).ToList();
        double negligible = log2Sizes.Max() - bits;
        return log2Sizes.FindLastIndex(size => size > negligible) + 1;
    }

    private SeriesExpander Expander(Point point, int trusted) =>
        new(point, precision.BitsFor(trusted), exact: false, budget);

    private BigFloat[][] Terms(SeriesExpander expander, int count)
    {
        BigFloat[] Of(Laurent series) => [.. Enumerable.Range(0, count).Select(k => series[k].Estimate.Re)];
        return [.. expressions.Select(expression => Of(expander.Expand(expression, count)))];
    }
}
