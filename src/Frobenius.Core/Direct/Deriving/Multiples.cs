using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Running;
using Frobenius.Core.Mathematics.Balls;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>
/// Finds the solutions that are a multiple of one solution at a singular point, though they are defined elsewhere, as
/// Bessel's J is if it is given at infinity. Steps towards that point would lose all their digits to the other solutions.
/// </summary>
/// <remarks>
/// The weights of the others must be meromorphic in the parameters. Then if they vanish to hundreds of bits for values that are
/// nothing special, they vanish for all.
/// </remarks>
internal static class Multiples
{
    /// <summary>The share of the bits that must be left for a ball that holds 0 to count as 0.</summary>
    private const double ConclusiveShare = 0.6;

    public static FastPath Mark(FastPath path, int parameters)
    {
        FastSolution Marked(FastSolution solution)
        {
            var ends = solution.Operator.Ends.Where(end =>
                end.Centre is not null && end.Centre != solution.Anchor.Centre
            );
            foreach (var end in ends)
            {
                foreach (var local in end.Solutions.Where(local => !local.Diverges && local.Exponential.Length == 0))
                {
                    if (
                        AreProportional<Pair>(path, solution, end, local, Sample(parameters, 1))
                        && AreProportional<Wide<Bits400>>(path, solution, end, local, Sample(parameters, 2))
                    )
                    {
                        return solution with { MultipleOf = (end, local) };
                    }
                }
            }

            return solution;
        }

        return path with
        {
            Solutions = [.. path.Solutions.Select(Marked)],
        };
    }

    /// <summary>Values between 0 and 1 that have no relation with small whole numbers.</summary>
    private static double[] Sample(int parameters, int seed) =>
        [.. Enumerable.Range(0, parameters).Select(i => Math.Sqrt(Math.PI * (seed + (2 * i) + Math.E)) % 1)];

    private static bool AreProportional<T>(
        FastPath path,
        FastSolution solution,
        LocalPoint end,
        LocalSolution local,
        double[] sample
    )
        where T : struct, IMidpoint<T>
    {
        var values = new TapeValues<T>();
        values.Start(path.Tape, sample);
        var effort = Effort.Using<T>();
        var series = new LocalSeries<T>(values) { Tolerance = effort.Tolerance };
        var route = new Route<T>(values);
        int order = solution.Operator.Order;
        double x = series.NearestWithinReach(
            end,
            local,
            values[end.Centre!.Value].Rounded + (end.Side * 4.0),
            new(Peak: 16)
        );
        if (
            order == 1
            || double.IsNaN(x)
            || !values.Meet(path.Requirements)
            || route.Follow(path, solution, x, order, effort) != Progress.Arrived
        )
        {
            return false;
        }

        var ofLocal = new Quantity<T>[order];
        series.Evaluate(end, local, logPower: 0, x, order, ofLocal);
        var ratios = ofLocal.Select((value, j) => route.Derivatives[j] / value).ToList();
        double conclusive = Math.Pow(default(T).Unit, ConclusiveShare);
        return ratios.All(ratio => ratio.RelativeError < conclusive && !(ratio - ratios[0]).IsCertainlyNonzero);
    }
}
