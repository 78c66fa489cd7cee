using Frobenius.Tests.Support;

namespace Frobenius.Benchmarks;

/// <summary>A generated function to measure, and the same function from other libraries that have it.</summary>
/// <param name="Name">Its name in the reports.</param>
/// <param name="Span">Its span overload.</param>
/// <param name="Scalar">A loop over its scalar overload.</param>
internal sealed record MeasuredFunction(string Name, Loop Span, Loop Scalar)
{
    /// <summary>Its name in reference.py, or null if it is there for its timing only.</summary>
    public string? Reference { get; init; }

    public Func<double, double>? InGlibc { get; init; }

    public Func<double, double>? InMathNet { get; init; }

    public Func<double, double>? InGsl { get; init; }

    /// <summary>
    /// Turns a uniform number in [0, 1) into a point. The name then says where they are. By default they are uniform on the pieces.
    /// </summary>
    public Func<double, double>? Spread { get; init; }

    /// <summary>Its table, if it is solved at build time.</summary>
    public OdeTable Table => new GeneratedType(Span.Method.DeclaringType).Table(Span.Method.Name);

    /// <summary>Frobenius in both forms, then each rival that is installed.</summary>
    public IEnumerable<Contender> Contenders()
    {
        yield return new(Contender.Scalar, Scalar);
        yield return new(Contender.Span, Span);
        if (InGlibc is not null && Glibc.IsInstalled)
        {
            yield return Contender.Calling(Contender.Glibc, InGlibc);
        }

        if (InMathNet is not null)
        {
            yield return Contender.Calling(Contender.MathNet, InMathNet);
        }

        if (InGsl is not null && Gsl.IsInstalled)
        {
            yield return Contender.Calling(Contender.Gsl, InGsl);
        }
    }

    /// <summary>Random points, since sorted ones flatter a table.</summary>
    public double[] Points(int count)
    {
        var spread = Spread ?? Uniform(Table);
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => spread(random.NextDouble()))];
    }

    private static Func<double, double> Uniform(OdeTable table) => u => table.From + ((table.To - table.From) * u);
}
