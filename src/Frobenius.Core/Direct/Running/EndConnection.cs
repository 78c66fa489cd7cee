using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;

namespace Frobenius.Core.Direct.Running;

/// <summary>
/// Writes a solution in the basis at an end. That saves the steps to a far x, or to one that is very
/// near a singular point.
/// </summary>
internal sealed class EndConnection<T>(LocalSeries<T> series)
    where T : struct, IMidpoint<T>
{
    private const int Width = Room.Order + 1;

    /// <summary>A row for each derivative: that of each solution of the basis, and then that of the solution to be written.</summary>
    private readonly Quantity<T>[] matrix = new Quantity<T>[Room.Order * Width];
    private readonly WeightedSolution<T>[] terms = new WeightedSolution<T>[Room.Order];
    private readonly Quantity<T>[] part = new Quantity<T>[Room.Derivatives];

    /// <summary>The solution as a sum of those at an end, from its values where a march has come within their reach.</summary>
    public ArraySegment<WeightedSolution<T>> Weights(LocalPoint end, TaylorMarch<T> march)
    {
        int order = end.Solutions.Length;
        for (int i = 0; i <= order; i++)
        {
            if (i < order)
            {
                terms[i] = new(end.Solutions[i], series.Repeats(end.Solutions[i]), Weight: default);
                series.Evaluate(end, terms[i].Solution, terms[i].LogPower, march.X, order, part);
            }

            for (int j = 0; j < order; j++)
            {
                matrix[(j * Width) + i] = i < order ? part[j] : march[j];
            }
        }

        Solve(order);
        return new(terms, 0, order);
    }

    /// <summary>The same for a solution that is known to be a multiple of one solution there.</summary>
    public ArraySegment<WeightedSolution<T>> Weight(LocalPoint end, LocalSolution solution, TaylorMarch<T> march)
    {
        int order = end.Solutions.Length;
        series.Evaluate(end, solution, logPower: 0, march.X, order, part);
        var weight = Quantity<T>.Unknown;
        for (int j = 0; j < order; j++)
        {
            var ratio = march[j] / part[j];
            weight = ratio.RelativeError < weight.RelativeError ? ratio : weight;
        }

        terms[0] = new(solution, LogPower: 0, weight);
        return new(terms, 0, 1);
    }

    /// <summary>Gaussian elimination. The rows have units of their own, so the pivot is the entry with the most digits.</summary>
    private void Solve(int order)
    {
        for (int column = 0; column < order; column++)
        {
            int pivot = column;
            for (int row = column + 1; row < order; row++)
            {
                pivot = Doubt(row, column) < Doubt(pivot, column) ? row : pivot;
            }

            for (int i = column; i <= order; i++)
            {
                (Entry(column, i), Entry(pivot, i)) = (Entry(pivot, i), Entry(column, i));
            }

            for (int row = column + 1; row < order; row++)
            {
                var multiple = Entry(row, column) / Entry(column, column);
                for (int i = column + 1; i <= order; i++)
                {
                    Entry(row, i) -= multiple * Entry(column, i);
                }
            }
        }

        for (int row = order - 1; row >= 0; row--)
        {
            var rest = Entry(row, order);
            for (int i = row + 1; i < order; i++)
            {
                rest -= Entry(row, i) * terms[i].Weight;
            }

            terms[row] = terms[row] with { Weight = rest / Entry(row, row) };
        }
    }

    private ref Quantity<T> Entry(int row, int column) => ref matrix[(row * Width) + column];

    private double Doubt(int row, int column) =>
        Entry(row, column).IsCertainlyNonzero ? Entry(row, column).RelativeError : double.PositiveInfinity;
}
