using Frobenius.Core.Faults;
using Microsoft.CodeAnalysis;

namespace Frobenius.Generator.Diagnostics;

/// <summary>The FROB codes. The engine writes each message, since it depends on the equation.</summary>
internal static class Descriptors
{
    private static readonly Dictionary<Fault, DiagnosticDescriptor> All = new Dictionary<Fault, string>
    {
        [Fault.Unreadable] = "The text cannot be read",
        [Fault.IrregularPoint] = "The expansion point is an irregular singular point",
        [Fault.NotLinear] = "The equation is not linear and homogeneous",
        [Fault.UnknownSymbol] = "Unknown symbol or function",
        [Fault.BadOption] = "The interval or an option is invalid",
        [Fault.BranchPoint] = "A coefficient has a branch point at the expansion point",
        [Fault.BadSolution] = "The solution is not well defined",
        [Fault.NotExtensible] = "The type cannot be extended",
        [Fault.LimitExceeded] = "A limit is exceeded",
        [Fault.Inaccurate] = "The accuracy cannot be reached",
    }.ToDictionary(title => title.Key, title => new DiagnosticDescriptor(OdeException.CodeOf(title.Key), title.Value, "{0}", "Frobenius", DiagnosticSeverity.Error, isEnabledByDefault: true));

    /// <summary>A message may quote several lines of the user's text, and a build log has one line for it.</summary>
    public static Diagnostic Create(Fault fault, Location location, string message) => Diagnostic.Create(All[fault], location, Emitting.CSharpText.OneLine(message));
}
