using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A solution on a stretch, in multiprecision. At the doubles next to a zero, a function is too small for the 80
/// bits of a <see cref="FunctionElement"/>.
/// </summary>
/// <param name="OneEnd">An end of the stretch.</param>
/// <param name="OtherEnd">The other.</param>
/// <param name="Derivatives">For an x and a count, y, y′ and so on, or null if they are not known.</param>
internal sealed record PreciseElement(double OneEnd, double OtherEnd, Func<BigFloat, int, BigFloat[]?> Derivatives)
{
    public static PreciseElement Of(TaylorStep step, BigFloat[] terms, WorkBudget budget)
    {
        var length = step.Length.Round(terms.Max(term => term.Precision));
        BigFloat[] Derivatives(BigFloat x, int count)
        {
            // The k-th coefficient about u is hᵏ y⁽ᵏ⁾ / k!.
            var derivatives = DenseAlgorithms.TaylorShift(terms, (x - step.Origin) / length, count);
            BigFloat factor = 1;
            for (int k = 0; k < count; k++)
            {
                derivatives[k] *= factor;
                factor = factor * (k + 1) / length;
            }

            return step.Drift?.Restored(derivatives, x - step.Origin, length.Precision, budget) ?? derivatives;
        }

        return new(step.Origin.ToDouble(), step.End.ToDouble(), Derivatives);
    }

    public static PreciseElement Of(ExpansionPoint point, Expansion<BigFloat> series)
    {
        List<Expansion<BigFloat>> known = [];
        BigFloat[] Derivatives(BigFloat x, int count)
        {
            known = known.Count < count ? series.Derivatives(count) : known;
            var s = point.Distance(x, series.Precision);
            return [.. known.Take(count).Select(y => y.ValueAt(s))];
        }

        // The series may have no value at the point itself.
        double nearest = point.Point.IsInfinite ? point.X : Doubles.Next(point.X, point.Side);
        return new(nearest, point.Node.ToDouble(), Derivatives);
    }

    public bool Contains(double x) => x >= Math.Min(OneEnd, OtherEnd) && x <= Math.Max(OneEnd, OtherEnd);
}
