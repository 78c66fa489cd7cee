using System.Globalization;
using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;

namespace Frobenius.Generator.Diagnostics;

/// <summary>
/// A refusal or a hint for the type with a full name. It has no location yet, so it stays valid when code moves.
/// </summary>
internal sealed record PendingDiagnostic(
    string TypeName,
    DiagnosticDescriptor Descriptor,
    string Message,
    Site Site,
    EquatableArray<Remedy> Remedies
)
{
    private const double Megabyte = 1 << 20;

    public static PendingDiagnostic OfRefusal(OdeModel model, OdeException refusal) =>
        new(model.Type.FullName, Descriptors.Of(refusal.Fault), refusal.Message, refusal.Site, new(refusal.Remedies));

    /// <summary>The hint for tables of more than 1 MB, or null.</summary>
    public static PendingDiagnostic? LargeTablesHint(OdeModel model, Plan plan, IReadOnlyList<string?> methods)
    {
        double bytes = plan is TablePlan tables
            ? MemberNames.Generated(methods).Sum(method => SizeInBytes(tables.Functions[method.Index]))
            : 0;
        if (bytes <= Megabyte)
        {
            return null;
        }

        double roundedUp = Math.Ceiling(10 * bytes / Megabyte) / 10;
        string megabytes = roundedUp.ToString("F1", CultureInfo.InvariantCulture);
        string message =
            $"The tables of '{model.Type.FullName}' take {megabytes} MB, which slows the build and enlarges the "
            + "assembly. Shorten the interval, or set a looser Tolerance.";
        var site = new Site(ArgumentThatSetsInterval(model.Request));
        return new(model.Type.FullName, Descriptors.LargeTables, message, site, Remedies: new([]));
    }

    private static int SizeInBytes(PieceTable table) =>
        (sizeof(double) * table.Rows.Length) + (sizeof(int) * table.Directory.Length);

    private static Argument ArgumentThatSetsInterval(Request request) =>
        request switch
        {
            { To: not null } => Argument.To,
            { From: not null } => Argument.From,
            _ => Argument.Equation,
        };
}
