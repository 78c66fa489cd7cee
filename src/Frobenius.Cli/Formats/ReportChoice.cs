namespace Frobenius.Cli.Formats;

/// <summary>A format of <c>solve</c> and <c>points</c>. The engine writes the report; this only offers it.</summary>
/// <param name="Name">The value of <c>--format</c>.</param>
/// <param name="OdeFormat">What to ask the engine for.</param>
/// <param name="SummarizesRefusal">Whether its summary of a refused point says more than the error does.</param>
internal sealed record ReportChoice(string Name, OdeFormat OdeFormat, bool SummarizesRefusal = false) : INamedFormat
{
    /// <summary>Every format, the default first. The option, its help and its error follow this list.</summary>
    public static IReadOnlyList<ReportChoice> All { get; } =
    [
        new("text", OdeFormat.Text),
        new("latex", OdeFormat.Latex),
        // JSON has the kind of point.
        new("json", OdeFormat.Json, SummarizesRefusal: true),
    ];
}
