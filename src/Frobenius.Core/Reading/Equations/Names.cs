namespace Frobenius.Core.Reading.Equations;

/// <summary>The symbols of an equation.</summary>
internal sealed record Names(string Unknown, string Variable, IReadOnlyDictionary<string, LinearForm> Constants);
