namespace Frobenius.Core.Reading.Parsing;

/// <summary>A constant that gets its value at run time.</summary>
/// <param name="Name">Its spelled name.</param>
/// <param name="Identifier">Its name in C#: as it was written if that is an identifier, or else as spelled.</param>
internal sealed record Parameter(string Name, string Identifier);
