using Frobenius.Core.Faults;
using Frobenius.Generator.Emitting;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Generator.Diagnostics;

/// <summary>Where the attributes of a type stand in the source, and the values that they hold.</summary>
internal sealed record Declaration(
    string Type,
    string Values,
    SyntaxToken Identifier,
    AttributeSyntax Ode,
    EquatableArray<AttributeSyntax?> Solutions
)
{
    public static Declaration? Read(GeneratorAttributeSyntaxContext target) =>
        Attributes.OdeOf(target) is not { } ode
            ? null
            : new(
                target.TargetSymbol.ToDisplayString(),
                Attributes.Values(target.TargetSymbol),
                ((TypeDeclarationSyntax)target.TargetNode).Identifier,
                Attributes.Syntax(ode)!,
                new(Attributes.Named(target.TargetSymbol, Attributes.Solution).Select(Attributes.Syntax))
            );

    /// <summary>A message may quote several lines of the user's text, and a build log has one line for it.</summary>
    public Diagnostic Report(Problem problem) =>
        Diagnostic.Create(
            problem.Descriptor,
            Locate(problem),
            RemedyProperties.Of(problem.Remedies, Values),
            CSharpText.OneLine(problem.Message)
        );

    /// <summary>The offending characters, or else the argument that holds them, or else the attribute.</summary>
    private Location Locate(Problem problem)
    {
        if (problem.Descriptor.Equals(Descriptors.Of(Fault.NotExtensible)))
        {
            return Identifier.GetLocation();
        }

        var site = problem.Site;
        var attribute = Attributes.IsOfSolution(site.Argument)
            ? Solutions.ElementAtOrDefault(site.Solution) ?? Ode
            : Ode;
        var found = Attributes.Find(attribute, site.Argument);
        return
            found?.Expression.DescendantNodesAndSelf().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax)
                is LiteralExpressionSyntax literal
            && literal.IsKind(SyntaxKind.StringLiteralExpression)
            && site.Length > 0
            && StringLiterals.Span(literal.Token, site.Start, site.Length) is { } span
            ? Location.Create(literal.SyntaxTree, span)
            : ((SyntaxNode?)found ?? attribute).GetLocation();
    }
}
