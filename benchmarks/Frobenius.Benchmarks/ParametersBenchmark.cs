using BenchmarkDotNet.Attributes;
using MathNet.Numerics;

namespace Frobenius.Benchmarks;

/// <summary>Bessel's J for an order that is given at run time, at scattered points of [0, 50].</summary>
public class ParametersBenchmark
{
    /// <summary>The points that a new order is evaluated at.</summary>
    public const int Count = 500;

    /// <summary>Each invocation goes through the same orders, none of them special.</summary>
    private const int Orders = 16;

    private readonly double[] x = Scattered(Count, 50);
    private double[] orders = [];
    private Bessel[] built = [];

    /// <summary>The orders lie between 0 and this. MathNet is quickest for small ones.</summary>
    [Params(1, 10)]
    public int LargestOrder { get; set; }

    /// <summary>Builds the orders for <see cref="LaterCall"/>.</summary>
    [GlobalSetup]
    public void Prepare()
    {
        orders = Scattered(Orders, LargestOrder);
        built = [.. orders.Select(order => new Bessel(order))];
    }

    /// <summary>The constructor and the calls at all the points.</summary>
    [Benchmark(OperationsPerInvoke = Orders)]
    public double NewOrder() => orders.Sum(order => Sum(new Bessel(order)));

    /// <summary>The same for a type that serves the whole half-line.</summary>
    [Benchmark(OperationsPerInvoke = Orders)]
    public double NewOrderOnHalfLine() => orders.Sum(order => x.Sum(new WholeBessel(order).J));

    /// <summary>One call, once the table is built.</summary>
    [Benchmark(OperationsPerInvoke = Orders * Count)]
    public double LaterCall() => built.Sum(Sum);

    /// <summary>One call of the rival.</summary>
    [Benchmark(OperationsPerInvoke = Orders * Count)]
    public double MathNet() => orders.Sum(order => x.Sum(point => SpecialFunctions.BesselJ(order, point)));

    private static double[] Scattered(int count, double length)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => length * random.NextDouble())];
    }

    private double Sum(Bessel bessel)
    {
        double sum = 0;
        foreach (double point in x)
        {
            sum += bessel.J(point);
        }

        return sum;
    }
}
