using System.Collections.Immutable;
using System.Composition;
using Frobenius.Core.Faults;
using Frobenius.Generator.Diagnostics;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.CodeFixes;

/// <summary>
/// Offers the edits that cure a refusal: the engine's remedies for the attributes, and changes to the type's modifiers.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(OdeCodeFixProvider))]
[Shared]
public sealed class OdeCodeFixProvider : CodeFixProvider
{
    private const string NotExtensible = "FROB008";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(
            "FROB001",
            "FROB002",
            "FROB003",
            "FROB004",
            "FROB005",
            "FROB006",
            "FROB007",
            NotExtensible,
            "FROB009",
            "FROB010"
        );

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var model = await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        if (model is null || TypeAt(model, context.Span.Start, context.CancellationToken) is not { } type)
        {
            return;
        }

        var solution = context.Document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            bool isOfType = diagnostic.Id == NotExtensible;
            var fixes = isOfType ? ModifierFixes(type) : RemedyFixes(diagnostic, type, model.Compilation);
            foreach (var fix in fixes.Where(fix => fix.IsPossibleIn(solution)))
            {
                context.RegisterCodeFix(fix.ToCodeAction(solution), diagnostic);
            }
        }
    }

    private static INamedTypeSymbol? TypeAt(SemanticModel model, int position, CancellationToken cancellation)
    {
        var token = model.SyntaxTree.GetRoot(cancellation).FindToken(position);
        var declaration = token.Parent?.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        return declaration is null ? null : model.GetDeclaredSymbol(declaration, cancellation) as INamedTypeSymbol;
    }

    private static IEnumerable<Fix> ModifierFixes(INamedTypeSymbol type)
    {
        yield return new("Add 'partial'", [.. Modifiers.AddPartial(type)]);

        var options = Attributes.Named(type, Attributes.Ode).SelectMany(ode => ode.NamedArguments);
        bool hasParameters = options.Any(option => option.Key == nameof(Argument.Parameters) && HasText(option.Value));
        if (hasParameters && !Modifiers.NeedsStatic(type))
        {
            yield return new("Remove 'static'", [.. Modifiers.RemoveStatic(type)]);
        }
    }

    private static bool HasText(TypedConstant constant) =>
        constant is { Kind: TypedConstantKind.Primitive, Value: string text } && !string.IsNullOrWhiteSpace(text);

    /// <summary>The remedies that share a title are one fix.</summary>
    private static IEnumerable<Fix> RemedyFixes(Diagnostic diagnostic, INamedTypeSymbol type, Compilation compilation)
    {
        bool isOutOfDate = RemedyProperties.AttributeValues(diagnostic.Properties) != Attributes.Values(type);
        if (isOutOfDate)
        {
            yield break;
        }

        foreach (var remedies in RemedyProperties.Remedies(diagnostic.Properties).GroupBy(remedy => remedy.Title))
        {
            // Parameters need a constructor, which a static type cannot have.
            bool addsParameters = remedies.Any(remedy => remedy.Site.Argument == Argument.Parameters);
            if (addsParameters && Modifiers.NeedsStatic(type))
            {
                continue;
            }

            var edits = EditArguments(remedies, type, compilation).ToList();
            if (addsParameters)
            {
                edits.AddRange(Modifiers.RemoveStatic(type));
            }

            yield return new(remedies.Key, edits);
        }
    }

    /// <summary>One edit for each argument that the remedies change.</summary>
    private static IEnumerable<Edit> EditArguments(
        IEnumerable<Remedy> remedies,
        INamedTypeSymbol type,
        Compilation compilation
    )
    {
        var edits = new ArgumentEdits(compilation);
        foreach (var ofArgument in remedies.GroupBy(remedy => remedy.Site with { Start = 0, Length = 0 }))
        {
            var site = ofArgument.Key;
            yield return edits.Of(AttributeOf(site, type), site.Argument, [.. ofArgument]);
        }
    }

    private static AttributeSyntax AttributeOf(Site site, INamedTypeSymbol type)
    {
        if (Attributes.IsOfSolution(site.Argument))
        {
            return Attributes.Syntax(Attributes.Named(type, Attributes.Solution).ElementAt(site.Solution))!;
        }

        return Attributes.Syntax(Attributes.Named(type, Attributes.Ode).First())!;
    }
}
