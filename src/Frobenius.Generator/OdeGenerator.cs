using System.Collections.Immutable;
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
        // The model holds values only, so an edit that merely moves the attribute neither solves nor emits again.
        var models = ReadTypesWith(context, Attributes.Ode, OdeModel.Read);
        var cache = new PlanCache();
        var solved = models.Collect().SelectMany(cache.Solve).WithTrackingName("Solve");
        var outputs = solved.Select((type, _) => TypeOutput.Of(type.Model, type.Result)).WithTrackingName("Emit");
        context.RegisterSourceOutput(outputs, AddFiles);

        // Locations travel apart, and meet the diagnostics only to be reported.
        var diagnostics = WithoutNulls(outputs.Select((output, _) => output.Diagnostic)).Collect();
        var locations = ReadTypesWith(context, Attributes.Ode, AttributeLocations.Read);
        context.RegisterSourceOutput(locations.Combine(diagnostics), ReportDiagnostics);

        var strays = ReadTypesWith(context, Attributes.Solution, SolutionWithoutEquation);
        context.RegisterSourceOutput(strays, ReportMissingEquation);
    }

    /// <summary>What <paramref name="read"/> makes of each type with an attribute, unless that is null.</summary>
    private static IncrementalValuesProvider<T> ReadTypesWith<T>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, T?> read
    )
        where T : class
    {
        var values = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            (node, _) => node is TypeDeclarationSyntax,
            (target, _) => read(target)
        );
        return WithoutNulls(values);
    }

    private static IncrementalValuesProvider<T> WithoutNulls<T>(IncrementalValuesProvider<T?> values)
        where T : class => values.Where(value => value is not null)!;

    private static void AddFiles(SourceProductionContext context, TypeOutput output)
    {
        foreach (var file in output.Files)
        {
            context.AddSource(file.Name, file.Source);
        }
    }

    private static void ReportDiagnostics(
        SourceProductionContext context,
        (AttributeLocations Locations, ImmutableArray<PendingDiagnostic> OfAllTypes) input
    )
    {
        foreach (var diagnostic in input.OfAllTypes)
        {
            if (diagnostic.TypeName == input.Locations.TypeName)
            {
                context.ReportDiagnostic(input.Locations.Place(diagnostic));
            }
        }
    }

    private static AttributeSyntax? SolutionWithoutEquation(GeneratorAttributeSyntaxContext target)
    {
        bool hasEquation = Attributes.Named(target.TargetSymbol, Attributes.Ode).Any();
        return hasEquation ? null : Attributes.Syntax(target.Attributes[0]);
    }

    private static void ReportMissingEquation(SourceProductionContext context, AttributeSyntax solution)
    {
        const string Message = "This [Solution] has no equation. Add an [Ode] attribute to the type.";
        context.ReportDiagnostic(Diagnostic.Create(Descriptors.Of(Fault.BadSolution), solution.GetLocation(), Message));
    }
}
