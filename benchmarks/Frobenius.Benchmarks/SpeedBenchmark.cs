using BenchmarkDotNet.Attributes;

namespace Frobenius.Benchmarks;

/// <summary>The time for one point, for each function and each way to compute it.</summary>
[MemoryDiagnoser]
public class Evaluation
{
    /// <summary>The contender that is the floor for all functions.</summary>
    public const string Floor = "bare kernel";

    /// <summary>Too many for a branch predictor to learn, and few enough to stay in the second-level cache.</summary>
    private const int Count = 1 << 15;

    private readonly double[] y = new double[Count];
    private double[] x = [];
    private Loop loop = BareKernel.Loop;

    /// <summary>Each as "function: contender".</summary>
    public static IEnumerable<string> Cases =>
        Subjects
            .All.SelectMany(subject => subject.Contenders.Select(contender => $"{subject.Name}: {contender.Name}"))
            .Prepend($"J0: {Floor}");

    /// <summary>The case to time.</summary>
    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = "";

    /// <summary>Picks the points and the loop.</summary>
    [GlobalSetup]
    public void Prepare()
    {
        string[] names = Case.Split(": ");
        var subject = Subjects.All.Single(subject => subject.Name == names[0]);
        x = subject.Points(Count);
        loop =
            names[1] == Floor
                ? BareKernel.Loop
                : subject.Contenders.Single(contender => contender.Name == names[1]).Loop;
    }

    /// <summary>Evaluates all the points.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public void Evaluate() => loop(x, y);
}
