using System.Collections.Immutable;
using System.Composition;
using Frobenius.Core.Faults;
using Frobenius.Generator.Diagnostics;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.CodeFixes;

/// <summary>Offers the edits that cure a refusal: the engine's remedies for the attributes, and changes to the type's modifiers.</summary>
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
        var root = model?.SyntaxTree.GetRoot(context.CancellationToken);
        if (
            root?.FindToken(context.Span.Start).Parent?.FirstAncestorOrSelf<TypeDeclarationSyntax>()
                is not { } declaration
            || model!.GetDeclaredSymbol(declaration, context.CancellationToken) is not INamedTypeSymbol type
        )
        {
            return;
        }

        var solution = context.Document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            var fixes =
                diagnostic.Id == NotExtensible
                    ? ModifierFixes(type)
                    : RemedyFixes(diagnostic, type, model!.Compilation);
            foreach (
                var (title, edits) in fixes.Where(fix =>
                    fix.Edits.Count > 0 && fix.Edits.All(edit => edit.IsPossibleIn(solution))
                )
            )
            {
                context.RegisterCodeFix(
                    CodeAction.Create(title, _ => Task.FromResult(Edit.Apply(solution, edits)), equivalenceKey: title),
                    diagnostic
                );
            }
        }
    }

    private static IEnumerable<(string Title, List<Edit> Edits)> ModifierFixes(INamedTypeSymbol type)
    {
        yield return ("Add 'partial'", [.. Modifiers.AddPartial(type)]);
        bool hasParameters = Attributes
            .Named(type, Attributes.Ode)
            .SelectMany(ode => ode.NamedArguments)
            .Any(named =>
                named
                    is {
                        Key: nameof(Argument.Parameters),
                        Value: { Kind: TypedConstantKind.Primitive, Value: string names }
                    }
                && !string.IsNullOrWhiteSpace(names)
            );
        if (hasParameters && !Modifiers.NeedsStatic(type))
        {
            yield return ("Remove 'static'", [.. Modifiers.RemoveStatic(type)]);
        }
    }

    /// <summary>The remedies that share a title are one fix.</summary>
    private static IEnumerable<(string Title, List<Edit> Edits)> RemedyFixes(
        Diagnostic diagnostic,
        INamedTypeSymbol type,
        Compilation compilation
    )
    {
        AttributeSyntax AttributeOf(Site site) =>
            Attributes.Syntax(
                Attributes.IsOfSolution(site.Argument)
                    ? Attributes.Named(type, Attributes.Solution).ElementAt(site.Solution)
                    : Attributes.Named(type, Attributes.Ode).First()
            )!;

        if (RemedyProperties.Basis(diagnostic.Properties) != Attributes.Values(type))
        {
            yield break;
        }

        foreach (var fix in RemedyProperties.Remedies(diagnostic.Properties).GroupBy(remedy => remedy.Title))
        {
            bool addsParameters = fix.Any(remedy => remedy.Site.Argument == Argument.Parameters);
            if (!(addsParameters && Modifiers.NeedsStatic(type)))
            {
                var arguments = fix.GroupBy(remedy => remedy.Site with { Start = 0, Length = 0 })
                    .Select(remedies =>
                        ArgumentEdits.Of(AttributeOf(remedies.Key), remedies.Key.Argument, [.. remedies], compilation)
                    );
                yield return (fix.Key, [.. arguments, .. addsParameters ? Modifiers.RemoveStatic(type) : []]);
            }
        }
    }
}
