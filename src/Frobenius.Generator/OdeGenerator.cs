using Frobenius.Core.Faults;
using Frobenius.Generator.Diagnostics;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Generator;

/// <summary>Solves each <c>[Ode]</c> and adds its evaluators to the type.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class OdeGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<T> ForEach<T>(string attribute, Func<GeneratorAttributeSyntaxContext, T?> read)
            where T : class =>
            context
                .SyntaxProvider.ForAttributeWithMetadataName(
                    attribute,
                    (node, _) => node is TypeDeclarationSyntax,
                    (target, _) => read(target)
                )
                .Where(value => value is not null)!;

        // The model holds values only, so an edit that merely moves the attribute runs neither step again.
        var cache = new OutcomeCache();
        var outputs = ForEach(Attributes.Ode, OdeModel.Read)
            .Collect()
            .SelectMany((models, cancellation) => cache.Solve(models, cancellation))
            .WithTrackingName("Solve")
            .Select((solved, _) => Output.Of(solved.Model, solved.Outcome))
            .WithTrackingName("Emit");
        context.RegisterSourceOutput(outputs, (sink, output) =>
        {
            foreach (var (name, source) in output.Files)
            {
                sink.AddSource(name, source);
            }
        });

        // Locations travel apart, and meet the problems only to be reported.
        var problems = outputs.Select((output, _) => output.Problem).Where(problem => problem is not null).Collect();
        context.RegisterSourceOutput(ForEach(Attributes.Ode, Declaration.Read).Combine(problems), (sink, pair) =>
        {
            foreach (var problem in pair.Right.Where(problem => problem!.Type == pair.Left.Type))
            {
                sink.ReportDiagnostic(pair.Left.Report(problem!));
            }
        });

        context.RegisterSourceOutput(
            ForEach(Attributes.Solution, target =>
                Attributes.Named(target.TargetSymbol, Attributes.Ode).Any()
                    ? null
                    : Attributes.Syntax(target.Attributes[0])
            ),
            (sink, orphan) =>
                sink.ReportDiagnostic(
                    Diagnostic.Create(
                        Descriptors.Of(Fault.BadSolution),
                        orphan.GetLocation(),
                        "This [Solution] has no equation. Add an [Ode] attribute to the type."
                    )
                )
        );
    }
}
