namespace Frobenius.Core.Explaining.Formats;

/// <summary>
/// The content of a report. A format asks for the form that it needs, and the other is never computed.
/// </summary>
internal interface IReport
{
    /// <summary>For people: sentences and formulas. A section may be empty.</summary>
    IReadOnlyList<Section> Sections();

    /// <summary>For programs: named values.</summary>
    JsonObject Data();
}
