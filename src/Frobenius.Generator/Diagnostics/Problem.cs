using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;

namespace Frobenius.Generator.Diagnostics;

/// <summary>A refusal of the type with a full name, or a hint. It has no location, so it stays valid when code moves.</summary>
internal sealed record Problem(
    string Type,
    DiagnosticDescriptor Descriptor,
    string Message,
    Site Site,
    EquatableArray<Remedy> Remedies
)
{
    private const double Megabyte = 1 << 20;

    public static Problem Of(OdeModel model, OdeException refusal) =>
        new(model.Type.FullName, Descriptors.Of(refusal.Fault), refusal.Message, refusal.Site, new(refusal.Remedies));

    /// <summary>The hint for tables of more than 1 MB, or null.</summary>
    public static Problem? HintFor(OdeModel model, Plan plan)
    {
        double bytes = plan is TablePlan tables
            ? tables.Functions.Sum(table =>
                (sizeof(double) * table.Rows.Length) + (sizeof(int) * table.Directory.Length)
            )
            : 0;
        return bytes <= Megabyte
            ? null
            : new(
                model.Type.FullName,
                Descriptors.LargeTables,
                FormattableString.Invariant(
                    $"The tables of '{model.Type.FullName}' take {Math.Ceiling(10 * bytes / Megabyte) / 10:F1} MB, which slows the build and enlarges the assembly. "
                ) + "Shorten the interval, or set a looser Tolerance.",
                new(
                    model.Request.To is not null ? Argument.To
                    : model.Request.From is not null ? Argument.From
                    : Argument.Equation
                ),
                new([])
            );
    }
}
