using MathNet.Numerics;

namespace Frobenius.Benchmarks;

/// <summary>Times instances of Bessel's equation, for orders that are given at run time, at scattered points of [0, 50].</summary>
internal static class ParametersReport
{
    /// <summary>The points that a new order is evaluated at.</summary>
    private const int Count = 500;

    /// <summary>Each turn goes through the same orders, none of them special.</summary>
    private const int Orders = 16;

    /// <summary>The later calls are repeated, since the other work has pushed their tables out of the cache.</summary>
    private const int Repeats = 50;

    private static readonly double[] Points = Scattered(Count, 50);

    public static void Print()
    {
        Markdown.PrintRow(
            "Orders",
            "MathNet's `BesselJ`",
            "A new order",
            "In calls of MathNet",
            "On the half-line",
            "A later call",
            "Break-even"
        );
        Markdown.PrintRow("---", "--:", "--:", "--:", "--:", "--:", "--:");
        foreach (int largestOrder in new[] { 1, 3, 10 })
        {
            PrintRow(largestOrder);
        }
    }

    private static void PrintRow(int largestOrder)
    {
        double[] orders = Scattered(Orders, largestOrder);
        Bessel[] built = [.. orders.Select(order => new Bessel(order))];
        double[] times = Race.Microseconds(
            TimeSpan.FromSeconds(15),
            () => _ = orders.Sum(order => Points.Sum(x => SpecialFunctions.BesselJ(order, x))),
            () => _ = orders.Sum(order => Sum(new Bessel(order))),
            () => _ = orders.Sum(order => Points.Sum(new WholeBessel(order).J)),
            () => _ = Enumerable.Range(0, Repeats).Sum(_ => built.Sum(Sum)),
            () => _ = orders.Sum(order => Points.Sum(x => Bessel.J(order, x)))
        );

        var (rival, laterCall, staticCall) = (
            times[0] / Orders / Count,
            times[3] / Orders / Count / Repeats,
            times[4] / Orders / Count
        );
        var (newOrder, onHalfLine) = (times[1] / Orders, times[2] / Orders);
        Markdown.PrintRow(
            $"0 to {largestOrder}",
            $"{1000 * rival:F0} ns",
            $"{newOrder / 1000:F2} ms",
            $"{newOrder / rival:F0}",
            $"{onHalfLine / 1000:F2} ms",
            $"{1000 * laterCall:F1} ns",
            $"{newOrder / staticCall:F0} and {onHalfLine / staticCall:F0} calls"
        );
    }

    private static double[] Scattered(int count, double length)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => length * random.NextDouble())];
    }

    private static double Sum(Bessel bessel)
    {
        double sum = 0;
        foreach (double point in Points)
        {
            sum += bessel.J(point);
        }

        return sum;
    }
}
