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
        if (
            context.Operation
                is IInvocationOperation
                {
                    Arguments: [{ Value: { ConstantValue.Value: double x } argument }],
                    TargetMethod: var method
                }
            && Attributes.Named(method, Attributes.Interval).FirstOrDefault()?.ConstructorArguments
                is [{ Value: double from }, { Value: double to }]
            && (x < from || x > to)
        )
        {
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Descriptors.OutsideInterval,
                    argument.Syntax.GetLocation(),
                    $"{method.Name}({Decimals.Shortest(x)}) is NaN, since '{method.ContainingType.Name}' serves only the interval from {Decimals.Shortest(from)} to {Decimals.Shortest(to)}. "
                        + $"Pass a value inside it, or {(x < from ? "lower From" : "raise To")} in the type's [Ode]."
                )
            );
        }
    }
}
