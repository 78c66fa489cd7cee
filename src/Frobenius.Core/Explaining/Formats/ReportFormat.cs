using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Formats;

/// <summary>
/// An output format: a notation for formulas, and a layout for reports. A new one is a subclass, a member of
/// <see cref="OdeFormat"/>, and a line in <see cref="Of"/>.
/// </summary>
internal abstract class ReportFormat
{
    public abstract Notation Notation { get; }

    /// <exception cref="ArgumentOutOfRangeException">There is no such format.</exception>
    public static ReportFormat Of(OdeFormat format) =>
        format switch
        {
            OdeFormat.Text => new TextFormat(),
            OdeFormat.Latex => new LatexFormat(),
            OdeFormat.Json => new JsonFormat(),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "This is no member of OdeFormat."),
        };

    /// <summary>A name that the user gave to a solution, as part of a formula.</summary>
    public virtual string SolutionName(string name) => name;

    /// <summary>Lays out a report whose formulas are in <see cref="Notation"/>.</summary>
    public abstract string Write(IReport report);
}
