using Frobenius.Core.Faults;
using Frobenius.Generator.Diagnostics;
using Frobenius.Generator.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.CodeFixes;

/// <summary>Turns changes to the value of an argument into a change to its source.</summary>
internal sealed class ArgumentEdits(Compilation compilation)
{
    /// <summary>The edit for all the remedies of one argument.</summary>
    public Edit Of(AttributeSyntax attribute, Argument argument, IReadOnlyList<Remedy> remedies)
    {
        var given = Attributes.Find(attribute, argument)?.Expression;
        var ofWholeArgument = remedies.FirstOrDefault(remedy => remedy.Site.Length == 0);
        if (ofWholeArgument is null)
        {
            var changes = remedies.OrderBy(remedy => remedy.Site.Start).Select(ChangeOf);
            return Within(given!, [.. changes]);
        }

        string source = SourceOf(argument, ofWholeArgument.Replacement);
        if (given is not null)
        {
            return new(attribute.SyntaxTree, given.Span, source);
        }

        var afterLastArgument = new TextSpan(attribute.ArgumentList!.Arguments.Span.End, 0);
        return new(attribute.SyntaxTree, afterLastArgument, $", {argument} = {source}");
    }

    private static TextChange ChangeOf(Remedy remedy) =>
        new(new TextSpan(remedy.Site.Start, remedy.Site.Length), remedy.Replacement);

    private static string SourceOf(Argument argument, string value)
    {
        bool isNumber = argument is Argument.At or Argument.From or Argument.To or Argument.Tolerance or Argument.Terms;
        if (isNumber)
        {
            return value.Replace("-infinity", "double.NegativeInfinity").Replace("infinity", "double.PositiveInfinity");
        }

        return SymbolDisplay.FormatLiteral(value, quote: true);
    }

    /// <summary>
    /// Follows constants and concatenations to the smallest expression that holds all the changed characters.
    /// </summary>
    private Edit Within(ExpressionSyntax expression, IReadOnlyList<TextChange> changes) =>
        expression switch
        {
            ParenthesizedExpressionSyntax parenthesized => Within(parenthesized.Expression, changes),
            BinaryExpressionSyntax concatenation => WithinConcatenation(concatenation, changes),
            NameSyntax or MemberAccessExpressionSyntax => WithinConstant(expression, changes),
            _ => Replace(expression, changes),
        };

    private Edit WithinConcatenation(BinaryExpressionSyntax concatenation, IReadOnlyList<TextChange> changes)
    {
        int leftLength = ValueOf(concatenation.Left).Length;
        if (changes[changes.Count - 1].Span.End <= leftLength)
        {
            return Within(concatenation.Left, changes);
        }

        if (changes[0].Span.Start >= leftLength)
        {
            return Within(concatenation.Right, [.. changes.Select(change => Shifted(change, -leftLength))]);
        }

        return Replace(concatenation, changes);
    }

    private static TextChange Shifted(TextChange change, int offset) =>
        new(new TextSpan(change.Span.Start + offset, change.Span.Length), change.NewText!);

    /// <summary>A constant of this project is changed where it is declared.</summary>
    private Edit WithinConstant(ExpressionSyntax name, IReadOnlyList<TextChange> changes)
    {
        var constant = compilation.GetSemanticModel(name.SyntaxTree).GetSymbolInfo(name).Symbol;
        var declarator = constant?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as VariableDeclaratorSyntax;
        var initializer = declarator?.Initializer?.Value;
        if (initializer is not null && compilation.ContainsSyntaxTree(initializer.SyntaxTree))
        {
            return Within(initializer, changes);
        }

        return Replace(name, changes);
    }

    /// <summary>A literal with the changed value, in place of the expression.</summary>
    private Edit Replace(ExpressionSyntax expression, IReadOnlyList<TextChange> changes)
    {
        string value = SourceText.From(ValueOf(expression)).WithChanges(changes).ToString();
        if (expression is LiteralExpressionSyntax literal && Rewritten(literal.Token, changes, value) is { } source)
        {
            return new(expression.SyntaxTree, expression.Span, source);
        }

        return new(expression.SyntaxTree, expression.Span, SymbolDisplay.FormatLiteral(value, quote: true));
    }

    private string ValueOf(ExpressionSyntax expression) =>
        compilation.GetSemanticModel(expression.SyntaxTree).GetConstantValue(expression).Value as string ?? "";

    /// <summary>
    /// The literal with only the changed characters rewritten, or null if that would not have the value: a raw string
    /// cannot hold every text, and a digit may join an escape such as \x20.
    /// </summary>
    private static string? Rewritten(SyntaxToken literal, IReadOnlyList<TextChange> changes, string value)
    {
        string source = literal.Text;
        foreach (var change in changes.Reverse())
        {
            if (StringLiterals.Span(literal, change.Span.Start, change.Span.Length) is not { } span)
            {
                return null;
            }

            int start = span.Start - literal.SpanStart;
            source = source.Remove(start, span.Length).Insert(start, EscapedFor(literal, change.NewText!));
        }

        var token = SyntaxFactory.ParseToken(source);
        bool hasValue = !token.ContainsDiagnostics && token.Text == source && token.ValueText == value;
        return hasValue ? source : null;
    }

    private static string EscapedFor(SyntaxToken literal, string text)
    {
        bool isRaw = !literal.IsKind(SyntaxKind.StringLiteralToken);
        if (isRaw)
        {
            return text;
        }

        if (literal.IsVerbatimStringLiteral())
        {
            return text.Replace("\"", "\"\"");
        }

        return SymbolDisplay.FormatLiteral(text, quote: false).Replace("\"", "\\\"");
    }
}
