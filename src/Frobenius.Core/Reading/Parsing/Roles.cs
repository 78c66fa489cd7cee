using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Decides which symbol of an equation is the unknown, and which the independent variable.</summary>
internal static class Roles
{
    /// <summary>The vocabulary of an equation: one solution, which is the unknown, and one variable.</summary>
    /// <param name="tokens">The equation in the plain notation.</param>
    /// <param name="declared">The constants, and the variable if it is given.</param>
    public static Vocabulary Infer(IReadOnlyList<Token> tokens, Vocabulary declared)
    {
        string? variable = NamedVariable(tokens, declared);
        string[] candidates = Candidates(variable, declared);
        string unknown = Unknown(tokens, declared);
        if (declared.IsConstant(unknown) || unknown == variable)
        {
            throw new OdeException(
                Fault.NotLinear,
                $"'{unknown}' is differentiated, so it is the unknown. "
                    + "It cannot also be a constant or the variable: rename one of them."
            );
        }

        string[] remaining = [.. candidates.Where(name => name != unknown)];
        var vocabulary = declared with { Variables = remaining, Solutions = [unknown] };
        variable ??= ArgumentOfUnknown(tokens, vocabulary);
        variable ??= OnlyCandidateInUse(tokens, vocabulary);
        variable ??= DefaultVariable(tokens, vocabulary);
        return vocabulary with { Variables = [variable] };
    }

    /// <summary>The unknown alone.</summary>
    public static string Unknown(IReadOnlyList<Token> tokens, Vocabulary declared)
    {
        string[] candidates = Candidates(NamedVariable(tokens, declared), declared);
        return new UnknownInference(tokens, declared with { Variables = candidates }).Infer();
    }

    private static string? NamedVariable(IReadOnlyList<Token> tokens, Vocabulary declared) =>
        declared.Variables.FirstOrDefault() ?? VariableOfDerivatives(tokens, declared);

    private static string[] Candidates(string? variable, Vocabulary declared) =>
        variable is null ? [.. BuiltInNames.UsualVariables.Where(name => !declared.IsConstant(name))] : [variable];

    /// <summary>The v of dy/dv or diff(y, v).</summary>
    private static string? VariableOfDerivatives(IReadOnlyList<Token> tokens, Vocabulary declared)
    {
        var named = tokens.NamedVariables();
        if (named is not [var first, ..])
        {
            return null;
        }

        if (named.Find(other => other.Symbol != first.Symbol) is { } second)
        {
            throw Derivatives.TwoVariables(first, second);
        }

        if (declared.IsConstant(first.Symbol))
        {
            throw new OdeException(
                Fault.NotLinear,
                $"A derivative is taken in '{first.Text}', so that is the variable. "
                    + "It cannot also be a constant: rename one of them.",
                first.Site
            );
        }

        return first.Symbol;
    }

    /// <summary>The v of y(v) or y'(v).</summary>
    private static string? ArgumentOfUnknown(IReadOnlyList<Token> tokens, Vocabulary vocabulary)
    {
        // The brackets of a group stand between y' and (v) in D(y)(v).
        var rest = tokens.Where(token => !token.IsPrime && !token.Is(Glyph.CloseGroup)).ToList();
        for (int i = 0; i + 3 < rest.Count; i++)
        {
            bool isCalled =
                rest[i + 1] is { IsCallBracket: true, Tight: true } && vocabulary.IsSolution(rest[i].Symbol);
            if (!isCalled || !rest[i + 2].IsName || rest[i + 3].Kind != TokenKind.Close)
            {
                continue;
            }

            string name = rest[i + 2].Symbol;
            if (!vocabulary.IsConstant(name) && !vocabulary.IsSolution(name) && !BuiltInNames.IsConstant(name))
            {
                return name;
            }
        }

        return null;
    }

    /// <summary>The one of the possible variables that the equation uses, or null if it uses none.</summary>
    private static string? OnlyCandidateInUse(IReadOnlyList<Token> tokens, Vocabulary vocabulary)
    {
        const string HowToDeclare = "Give it a value in Where, list it in Parameters, or name it in Variable.";
        var resolved = vocabulary.ResolvePlain(tokens, HowToDeclare);
        var uses = resolved.FindAll(token => token.IsName && vocabulary.Variables.Contains(token.Symbol));
        if (uses is not [var first, ..])
        {
            return null;
        }

        if (uses.Find(use => use.Symbol != first.Symbol) is { } second)
        {
            throw TwoCandidates(first, second, vocabulary);
        }

        return first.Symbol;
    }

    private static OdeException TwoCandidates(Token first, Token second, Vocabulary vocabulary)
    {
        string message =
            $"Either '{first.Text}' or '{second.Text}' could be the independent variable. "
            + "Give the constant one a value in Where, or list it in Parameters.";
        var declareSecond = UnknownName.Declaration([second.Symbol], vocabulary);
        var declareFirst = UnknownName.Declaration([first.Symbol], vocabulary);
        return new(Fault.UnknownSymbol, message, second.Site) { Remedies = [.. declareSecond, .. declareFirst] };
    }

    /// <summary>For an equation that never names its variable. Newton's dots stand for time.</summary>
    private static string DefaultVariable(IReadOnlyList<Token> tokens, Vocabulary vocabulary)
    {
        if (vocabulary.Variables.Contains("t") && tokens.Any(token => token.Is(Glyph.Dot)))
        {
            return "t";
        }

        return vocabulary.Variables.FirstOrDefault() ?? UnusedName(vocabulary);
    }

    private static string UnusedName(Vocabulary vocabulary)
    {
        string name = "w";
        while (vocabulary.IsDeclared(name))
        {
            name += "w";
        }

        return name;
    }
}
