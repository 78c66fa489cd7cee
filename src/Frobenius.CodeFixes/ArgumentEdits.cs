using Frobenius.Core.Faults;
using Frobenius.Generator.Diagnostics;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.CodeFixes;

/// <summary>Turns changes to the value of an argument into a change to its source.</summary>
internal static class ArgumentEdits
{
    /// <summary>The edit for all the remedies of one argument.</summary>
    public static Edit Of(
        AttributeSyntax attribute,
        Argument argument,
        IReadOnlyList<Remedy> remedies,
        Compilation compilation
    )
    {
        var given = Attributes.Find(attribute, argument)?.Expression;
        if (remedies.FirstOrDefault(remedy => remedy.Site.Length == 0) is not { Replacement: var value })
        {
            var changes = remedies
                .OrderBy(remedy => remedy.Site.Start)
                .Select(remedy => new TextChange(new(remedy.Site.Start, remedy.Site.Length), remedy.Replacement));
            return Within(given!, [.. changes], compilation);
        }

        bool isNumber = argument is Argument.At or Argument.From or Argument.To or Argument.Tolerance or Argument.Terms;
        string source = isNumber
            ? value.Replace("-infinity", "double.NegativeInfinity").Replace("infinity", "double.PositiveInfinity")
            : SymbolDisplay.FormatLiteral(value, quote: true);
        return given is null
            ? new(attribute.SyntaxTree, new(attribute.ArgumentList!.Arguments.Span.End, 0), $", {argument} = {source}")
            : new(attribute.SyntaxTree, given.Span, source);
    }

    /// <summary>Follows constants and concatenations to the smallest expression that holds all the changed characters.</summary>
    private static Edit Within(ExpressionSyntax expression, IReadOnlyList<TextChange> changes, Compilation compilation)
    {
        var model = compilation.GetSemanticModel(expression.SyntaxTree);
        string ValueOf(ExpressionSyntax part) => model.GetConstantValue(part).Value as string ?? "";
        switch (expression)
        {
            case ParenthesizedExpressionSyntax parenthesized:
                return Within(parenthesized.Expression, changes, compilation);
            case BinaryExpressionSyntax sum when changes[changes.Count - 1].Span.End <= ValueOf(sum.Left).Length:
                return Within(sum.Left, changes, compilation);
            case BinaryExpressionSyntax sum
                when ValueOf(sum.Left).Length is var skipped && changes[0].Span.Start >= skipped:
                return Within(
                    sum.Right,
                    [
                        .. changes.Select(change => new TextChange(
                            new(change.Span.Start - skipped, change.Span.Length),
                            change.NewText!
                        )),
                    ],
                    compilation
                );
            case NameSyntax
            or MemberAccessExpressionSyntax
                when model.GetSymbolInfo(expression).Symbol?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
                    is VariableDeclaratorSyntax { Initializer.Value: var initializer }
                    && compilation.ContainsSyntaxTree(initializer.SyntaxTree):
                return Within(initializer, changes, compilation);
            default:
                string value = SourceText.From(ValueOf(expression)).WithChanges(changes).ToString();
                string? inPlace = expression is LiteralExpressionSyntax literal
                    ? Rewritten(literal.Token, changes, value)
                    : null;
                return new(
                    expression.SyntaxTree,
                    expression.Span,
                    inPlace ?? SymbolDisplay.FormatLiteral(value, quote: true)
                );
        }
    }

    /// <summary>
    /// The literal with only the changed characters rewritten, or null if that would not have the value: a raw string cannot
    /// hold every text, and a digit may join an escape such as \x20.
    /// </summary>
    private static string? Rewritten(SyntaxToken literal, IReadOnlyList<TextChange> changes, string value)
    {
        string Escaped(string text) =>
            !literal.IsKind(SyntaxKind.StringLiteralToken) ? text
            : literal.IsVerbatimStringLiteral() ? text.Replace("\"", "\"\"")
            : SymbolDisplay.FormatLiteral(text, quote: false).Replace("\"", "\\\"");

        string source = literal.Text;
        foreach (var change in changes.Reverse())
        {
            if (StringLiterals.Span(literal, change.Span.Start, change.Span.Length) is not { } span)
            {
                return null;
            }

            source = source
                .Remove(span.Start - literal.SpanStart, span.Length)
                .Insert(span.Start - literal.SpanStart, Escaped(change.NewText!));
        }

        return
            SyntaxFactory.ParseToken(source) is { ContainsDiagnostics: false } token
            && token.Text == source
            && token.ValueText == value
            ? source
            : null;
    }
}
