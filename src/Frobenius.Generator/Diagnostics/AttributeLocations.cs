using Frobenius.Core.Faults;
using Frobenius.Generator.Emitting;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Generator.Diagnostics;

/// <summary>Where the attributes of a type stand in the source, and the values that they hold.</summary>
internal sealed record AttributeLocations(
    string TypeName,
    string Values,
    SyntaxToken Identifier,
    AttributeSyntax Ode,
    EquatableArray<AttributeSyntax?> Solutions
)
{
    public static AttributeLocations? Read(GeneratorAttributeSyntaxContext target)
    {
        if (Attributes.OdeOf(target) is not { } ode)
        {
            return null;
        }

        var type = target.TargetSymbol;
        var declaration = (TypeDeclarationSyntax)target.TargetNode;
        var solutions = Attributes.Named(type, Attributes.Solution).Select(Attributes.Syntax);
        return new(
            type.ToDisplayString(),
            Attributes.Values(type),
            declaration.Identifier,
            Attributes.Syntax(ode)!,
            new(solutions)
        );
    }

    /// <summary>Gives a diagnostic of this type its location.</summary>
    public Diagnostic Place(PendingDiagnostic pending)
    {
        var location = Locate(pending);
        var properties = RemedyProperties.Of(pending.Remedies, Values);

        // A message may quote several lines of the user's text, and a build log has one line for it.
        return Diagnostic.Create(pending.Descriptor, location, properties, CSharpText.OneLine(pending.Message));
    }

    /// <summary>The offending characters, or else the argument that holds them, or else the attribute.</summary>
    private Location Locate(PendingDiagnostic pending)
    {
        if (pending.Descriptor.Equals(Descriptors.Of(Fault.NotExtensible)))
        {
            return Identifier.GetLocation();
        }

        var attribute = AttributeOf(pending.Site);
        if (Attributes.Find(attribute, pending.Site.Argument) is not { } argument)
        {
            return attribute.GetLocation();
        }

        return LocateCharacters(argument.Expression, pending.Site) ?? argument.GetLocation();
    }

    private AttributeSyntax AttributeOf(Site site)
    {
        if (!Attributes.IsOfSolution(site.Argument))
        {
            return Ode;
        }

        return Solutions.ElementAtOrDefault(site.Solution) ?? Ode;
    }

    /// <summary>Null unless the site is a run of characters, and the argument a string literal.</summary>
    private static Location? LocateCharacters(ExpressionSyntax argument, Site site)
    {
        while (argument is ParenthesizedExpressionSyntax parenthesized)
        {
            argument = parenthesized.Expression;
        }

        if (site.Length <= 0 || !argument.IsKind(SyntaxKind.StringLiteralExpression))
        {
            return null;
        }

        var literal = (LiteralExpressionSyntax)argument;
        var span = StringLiterals.Span(literal.Token, site.Start, site.Length);
        return span is null ? null : Location.Create(literal.SyntaxTree, span.Value);
    }
}
