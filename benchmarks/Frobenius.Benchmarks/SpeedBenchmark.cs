using BenchmarkDotNet.Attributes;

namespace Frobenius.Benchmarks;

/// <summary>The time for one point, for each function and each way to compute it.</summary>
[MemoryDiagnoser]
public class SpeedBenchmark
{
    /// <summary>The floor for all functions, at the points of J0.</summary>
    internal const string BareKernelCase = $"J0{Separator}bare kernel";

    private const string Separator = ": ";

    /// <summary>Too many for a branch predictor to learn, and few enough to stay in the second-level cache.</summary>
    private const int Count = 1 << 15;

    private readonly double[] y = new double[Count];
    private double[] x = [];
    private Loop loop = BareKernel.Loop;

    /// <summary>Each as "function: contender".</summary>
    public static IEnumerable<string> Cases => MeasuredFunctions.All.SelectMany(CasesOf).Prepend(BareKernelCase);

    /// <summary>The case to time.</summary>
    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = "";

    /// <summary>Picks the points and the loop.</summary>
    [GlobalSetup]
    public void Prepare()
    {
        var names = Split(Case);
        var function = MeasuredFunctions.All.Single(function => function.Name == names.Function);
        x = function.Points(Count);
        if (Case != BareKernelCase)
        {
            loop = function.Contenders().Single(contender => contender.Name == names.Contender).Loop;
        }
    }

    /// <summary>Evaluates all the points.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public void Evaluate() => loop(x, y);

    internal static string CaseName(string function, string contender) => function + Separator + contender;

    internal static (string Function, string Contender) Split(string caseName)
    {
        string[] names = caseName.Split(Separator);
        return (names[0], names[1]);
    }

    private static IEnumerable<string> CasesOf(MeasuredFunction function) =>
        function.Contenders().Select(contender => CaseName(function.Name, contender.Name));
}
