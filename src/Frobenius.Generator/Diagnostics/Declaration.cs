using Frobenius.Core.Faults;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Generator.Diagnostics;

/// <summary>Where the attributes of a type stand in the source.</summary>
internal sealed record Declaration(string Type, SyntaxToken Identifier, AttributeSyntax Ode, EquatableArray<AttributeSyntax?> Solutions)
{
    public static Declaration? Read(GeneratorAttributeSyntaxContext target) => Attributes.OdeOf(target) is not { } ode ? null : new(
        target.TargetSymbol.ToDisplayString(),
        ((TypeDeclarationSyntax)target.TargetNode).Identifier,
        Attributes.Syntax(ode)!,
        new(Attributes.Named(target.TargetSymbol, Attributes.Solution).Select(Attributes.Syntax)));

    /// <summary>The offending characters, or else the argument that holds them, or else the attribute.</summary>
    public Location Locate(Problem problem)
    {
        if (problem.Fault == Fault.NotExtensible)
        {
            return Identifier.GetLocation();
        }

        var site = problem.Site;
        var attribute = site.Argument is Argument.SolutionName or Argument.SolutionDefinition ? Solutions.ElementAtOrDefault(site.Solution) ?? Ode : Ode;
        var arguments = attribute.ArgumentList?.Arguments ?? default;
        AttributeArgumentSyntax? Positional(string name, int position) =>
            arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.ValueText == name) ?? arguments.ElementAtOrDefault(position);
        var found = site.Argument switch
        {
            Argument.Equation => Positional("equation", 0),
            Argument.SolutionName => Positional("name", 0),
            Argument.SolutionDefinition => Positional("definition", 1),
            var option => arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == option.ToString()),
        };
        return found?.Expression is LiteralExpressionSyntax literal && literal.IsKind(SyntaxKind.StringLiteralExpression) && site.Length > 0 &&
            StringLiterals.Span(literal.Token, site.Start, site.Length) is { } span
            ? Location.Create(literal.SyntaxTree, span)
            : ((SyntaxNode?)found ?? attribute).GetLocation();
    }
}
