namespace Frobenius.Core.Reading.Equations;

/// <summary>The symbols of an equation.</summary>
internal sealed record Names(string Unknown, string Variable, IReadOnlyDictionary<string, LinearForm> Constants)
{
    /// <summary>The built-in functions that its text calls, which are printed as they were typed.</summary>
    public IReadOnlyList<string> Functions { get; init; } = [];

    /// <summary>Whether some constants are parameters, so that other values may give it a right side.</summary>
    public bool HasParameters { get; init; }
}
