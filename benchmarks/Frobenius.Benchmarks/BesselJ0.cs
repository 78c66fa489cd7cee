using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;

namespace Frobenius.Benchmarks;

/// <summary>J0 on [0, 50] at random points, since sorted ones flatter a table. Times are for one point.</summary>
[MemoryDiagnoser]
public class BesselJ0
{
    /// <summary>Too many for a branch predictor to learn, and few enough to stay in the second-level cache.</summary>
    private const int Count = 1 << 15;

    private readonly double[] x = RandomPoints();
    private readonly double[] y = new double[Count];

    /// <summary>The rival.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void Glibc()
    {
        for (int i = 0; i < Count; i++)
        {
            y[i] = J0(x[i]);
        }
    }

    /// <summary>One call for each point.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public void Scalar()
    {
        for (int i = 0; i < Count; i++)
        {
            y[i] = Bessel0.Y1(x[i]);
        }
    }

    /// <summary>One call for all the points.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public void Span() => Bessel0.Y1(x, y);

    /// <summary>Without the transition, the call costs no more than it would from C.</summary>
    [DllImport("libm.so.6", EntryPoint = "j0")]
    [SuppressGCTransition]
    private static extern double J0(double x);

    private static double[] RandomPoints()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).Select(_ => 50 * random.NextDouble())];
    }
}

[Ode("x y'' + y' + x y = 0", From = 0, To = 50)]
internal static partial class Bessel0;
