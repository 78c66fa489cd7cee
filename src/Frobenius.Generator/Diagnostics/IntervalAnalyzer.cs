using System.Collections.Immutable;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Frobenius.Generator.Diagnostics;

/// <summary>
/// Warns where an evaluator is called with a constant outside its interval. Each evaluator states that interval in an
/// attribute, so it may come from another assembly.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class IntervalAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.OutsideInterval);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        if (context.Operation is not IInvocationOperation call)
        {
            return;
        }

        // The static method of a family takes x last.
        var argument = call.Arguments.FirstOrDefault(one => one.Parameter?.Ordinal == call.Arguments.Length - 1);
        if (argument?.Value.ConstantValue.Value is not double x || IntervalOf(call.TargetMethod) is not var (from, to))
        {
            return;
        }

        if (x < from || x > to)
        {
            var location = argument.Value.Syntax.GetLocation();
            string message = Message(call.TargetMethod, x, from, to);
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.OutsideInterval, location, message));
        }
    }

    /// <summary>The interval that an evaluator serves, or null for any other method.</summary>
    private static (double From, double To)? IntervalOf(IMethodSymbol method)
    {
        var attribute = Attributes.Named(method, Attributes.Interval).FirstOrDefault();
        return attribute?.ConstructorArguments is [{ Value: double from }, { Value: double to }] ? (from, to) : null;
    }

    private static string Message(IMethodSymbol method, double x, double from, double to)
    {
        string remedy = x < from ? "lower From" : "raise To";
        return $"{method.Name}({Decimals.Shortest(x)}) is NaN, since '{method.ContainingType.Name}' serves only "
            + $"the interval from {Decimals.Shortest(from)} to {Decimals.Shortest(to)}. "
            + $"Pass a value inside it, or {remedy} in the type's [Ode]. An end can be infinite.";
    }
}
