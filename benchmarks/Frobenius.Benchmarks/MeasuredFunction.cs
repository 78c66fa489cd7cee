using Frobenius.Tests.Support;

namespace Frobenius.Benchmarks;

internal delegate void Loop(ReadOnlySpan<double> x, Span<double> y);

/// <summary>A function to measure.</summary>
/// <param name="Name">Its name in the reports.</param>
/// <param name="Reference">Its name in reference.py, or null if it is there for its timing only.</param>
/// <param name="Span">Its span overload.</param>
/// <param name="Scalar">A loop over its scalar overload, written out so that the call is direct, as in a user's code.</param>
/// <param name="Rivals">The same function from other libraries.</param>
internal sealed record Subject(
    string Name,
    string? Reference,
    Loop Span,
    Loop Scalar,
    params (string Name, Func<double, double>? Function)[] Rivals
)
{
    /// <summary>Turns a uniform number in [0, 1) into a point. By default the points are uniform on the interval.</summary>
    public Func<double, double>? Spread { get; init; }

    public OdeTable Table => new GeneratedType(Span.Method.DeclaringType).Table(Span.Method.Name);

    /// <summary>Frobenius in both forms, then each rival that is installed.</summary>
    public IEnumerable<(string Name, Loop Loop)> Contenders =>
        [
            ("scalar", Scalar),
            ("span", Span),
            .. Rivals
                .Where(rival => rival.Function is not null)
                .Select(rival => (rival.Name, LoopOver(rival.Function!))),
        ];

    /// <summary>Random points, since sorted ones flatter a table.</summary>
    public double[] Points(int count)
    {
        var (random, table) = (new Random(1), Table);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => random.NextDouble())
                .Select(Spread ?? (u => table.From + ((table.To - table.From) * u))),
        ];
    }

    private static Loop LoopOver(Func<double, double> function) =>
        (x, y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = function(x[i]);
            }
        };
}
