using Frobenius.Core.Faults;
using Microsoft.CodeAnalysis;

namespace Frobenius.Generator.Diagnostics;

/// <summary>The FROB codes. The engine writes each message, since it depends on the equation.</summary>
internal static class Descriptors
{
    private static readonly Dictionary<Fault, string> Titles = new()
    {
        [Fault.Unreadable] = "The text cannot be read",
        [Fault.IrregularPoint] = "The expansion point is an irregular singular point",
        [Fault.NotLinear] = "The equation is not linear",
        [Fault.UnknownSymbol] = "Unknown symbol or function",
        [Fault.BadOption] = "The interval or an option is invalid",
        [Fault.BranchPoint] = "A coefficient has a branch point at the expansion point",
        [Fault.BadSolution] = "The solution is not well defined",
        [Fault.NotExtensible] = "The type cannot be extended",
        [Fault.LimitExceeded] = "A limit is exceeded",
        [Fault.Inaccurate] = "The accuracy cannot be reached",
    };

    private static readonly Dictionary<Fault, DiagnosticDescriptor> Refusals = Titles.Keys.ToDictionary(
        fault => fault,
        fault => Describe(OdeException.CodeOf(fault), Titles[fault], DiagnosticSeverity.Error)
    );

    public static DiagnosticDescriptor OutsideInterval { get; } =
        Describe("FROB101", "A constant argument lies outside the interval", DiagnosticSeverity.Warning);

    public static DiagnosticDescriptor LargeTables { get; } =
        Describe("FROB102", "The tables are large", DiagnosticSeverity.Info);

    public static DiagnosticDescriptor Of(Fault fault) => Refusals[fault];

    private static DiagnosticDescriptor Describe(string code, string title, DiagnosticSeverity severity)
    {
        string[] tags = severity == DiagnosticSeverity.Error ? UnsuppressibleTags() : [];
        return new(code, title, "{0}", "Frobenius", severity, isEnabledByDefault: true, customTags: tags);
    }

    /// <summary>
    /// The first tag keeps off pragmas, NoWarn and .editorconfig. Only the second keeps off [SuppressMessage], under
    /// which the compiler would hide the error, write no assembly, and report success.
    /// </summary>
    private static string[] UnsuppressibleTags() =>
        [WellKnownDiagnosticTags.NotConfigurable, WellKnownDiagnosticTags.Compiler];
}
