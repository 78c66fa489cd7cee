namespace Frobenius.Core.Explaining.Formats;

/// <summary>
/// Named values, in the order in which they were set. A value is null, a truth value, a whole number, a string, a
/// member of an enumeration, an object, or a sequence of these. A sequence is not enumerated until it is written.
/// </summary>
internal sealed class JsonObject
{
    private readonly List<(string Name, object? Value)> members = [];

    public IReadOnlyList<(string Name, object? Value)> Members => members;

    /// <summary>Adds a member.</summary>
    public object? this[string name]
    {
        set => members.Add((name, value));
    }
}
