namespace Frobenius.Cli.Plotting;

/// <summary>What a picture shows: panels, one above the other, over one interval.</summary>
internal sealed record Figure(string Title, string Variable, double From, double To, IReadOnlyList<Panel> Panels)
{
    public IReadOnlyList<double> SingularPoints { get; init; } = [];

    /// <summary>
    /// Where the circle through the nearest singular point meets the interval. The series converge at least inside it.
    /// </summary>
    public IReadOnlyList<double> EdgesOfConvergence { get; init; } = [];
}
