using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>A call that may be one of a computer algebra system, such as <c>Rational(1, 3)</c>.</summary>
/// <param name="name">The name that is called.</param>
/// <param name="arguments">Its arguments. None is empty.</param>
/// <param name="bracket">The bracket that holds them.</param>
/// <param name="site">The whole call.</param>
internal sealed class AlgebraCall(string name, List<List<Token>> arguments, Bracket bracket, Site site)
{
    /// <summary>The plain tokens for the call, or null if it is not one of a system.</summary>
    public List<Token>? Meaning(Vocabulary vocabulary)
    {
        var term = AsDerivative(vocabulary)
            ?? AsEquation()
            ?? AsNumber()
            ?? AsArithmetic()
            ?? AsLogarithm()
            ?? AsName();
        if (term is not null)
        {
            return [term];
        }

        if (AsSubstitution() is { } substitution)
        {
            return substitution;
        }

        if (name is "Eq" or "Rational" or "Float" or "Subs" or "Subscript" or "Power")
        {
            throw site.Unreadable(
                $"'{name}' cannot be read with these arguments. Leave out its options, or write the plain notation."
            );
        }

        return null;
    }

    private Bracket? AsDerivative(Vocabulary vocabulary)
    {
        if (IsDiff())
        {
            return DiffCall.Derivative(arguments[0], [.. arguments.Skip(1)], site, vocabulary);
        }

        // Maple's D(y).
        bool isOfFunction = arguments is [[{ IsName: true } or Bracket { IsWrittenBracket: false }]];
        if (name == "D" && isOfFunction && bracket is { Text: "(", Tight: true })
        {
            var prime = Derivatives.Prime(Derivatives.FunctionalNotation, 1, null, site, tight: false);
            return Derivatives.Of(arguments[0], prime, vocabulary);
        }

        return null;
    }

    /// <summary>The <c>Derivative[2]</c> of Mathematica is none, since its function is still to come.</summary>
    private bool IsDiff() =>
        name switch
        {
            "diff" or "Diff" or "derivative" or "Derivative" => arguments is not [[{ IsNumber: true }]],
            "D" or "Dt" => arguments is [_, not [{ IsNumber: true }], ..],
            _ => false,
        };

    private Bracket? AsEquation() =>
        (name, arguments) switch
        {
            ("Eq" or "Equality" or "Equal", [var left, var right]) => Equation(left, right),
            ("Eq" or "Hold" or "HoldForm", [var whole]) => Bracket.Group(whole, site),
            _ => null,
        };

    private Bracket? AsNumber()
    {
        if (arguments is not [var argument])
        {
            return null;
        }

        bool isConversion = name is "Rational" or "Integer" or "Float" or "sympify" or "QQ" or "ZZ" or "SR";
        bool isSympified = name == "S" && bracket.Tight && IsRationalLiteral(Unquoted(argument));
        return isConversion || isSympified ? Bracket.Group(Unquoted(argument), site) : null;
    }

    private Bracket? AsArithmetic() =>
        (name, arguments) switch
        {
            ("Plus" or "Add", _) => Joined(NewToken(TokenKind.Plus, "+")),
            ("Times" or "Mul", _) => Joined(NewToken(TokenKind.Times, "*")),
            ("Rational" or "Fraction", [var top, var bottom]) => Quotient(Bracket.Group(top), Bracket.Group(bottom)),
            ("pow" or "Pow" or "Power" or "power", [var operand, var power]) => Power(operand, Bracket.Group(power)),
            ("root" or "Surd" or "surd" or "real_root", [var operand, var index]) => Root(operand, index),
            _ => null,
        };

    /// <summary>Mathematica gives the base first, and the others give it last.</summary>
    private Bracket? AsLogarithm()
    {
        if (arguments is not [var first, var second])
        {
            return null;
        }

        if (name == "Log" && bracket.Text == "[")
        {
            return Quotient(Logarithm(second), Logarithm(first));
        }

        // log(2,5) may have a decimal comma.
        bool mayBeOneNumber = first[^1].IsNumber && second[0] is { IsNumber: true, Tight: true };
        return name == "log" && !mayBeOneNumber ? Quotient(Logarithm(first), Logarithm(second)) : null;
    }

    /// <summary>Mathematica's <c>Subscript[a, 1]</c>.</summary>
    private Token? AsName()
    {
        if (name != "Subscript" || arguments is not [[{ IsName: true } letter], [var index]])
        {
            return null;
        }

        bool isIndex = (index.IsName || index.IsNumber) && index.Text.All(char.IsLetterOrDigit);
        return isIndex ? ComputerAlgebra.Indexed(letter, index, site) : null;
    }

    /// <summary>SymPy's <c>Subs(f, x, 0)</c> and Maple's <c>eval(f, x = 0)</c>.</summary>
    private List<Token>? AsSubstitution()
    {
        var point = (name, arguments) switch
        {
            ("Subs", [_, [{ IsName: true } variable], var value]) => Derivatives.At(variable, value, site),
            ("eval", [_, var equation]) => Derivatives.At(equation, site),
            _ => null,
        };
        return point is null ? null : [Bracket.Group(arguments[0], site), point];
    }

    /// <summary>Python writes an exact number as a string: <c>S('1/3')</c>.</summary>
    private static List<Token> Unquoted(List<Token> value) =>
        value is [{ IsPrime: true }, .., { IsPrime: true }] ? value.FindAll(token => !token.IsPrime) : value;

    private static bool IsRationalLiteral(List<Token> value)
    {
        int numbers = value.Count(token => token.IsNumber);
        int slashes = value.Count(token => token.Kind == TokenKind.Divide);
        int signs = value.Count(token => token.Kind == TokenKind.Minus);
        return numbers + slashes + signs == value.Count && numbers <= slashes + 1;
    }

    private Token NewToken(TokenKind kind, string text) => new(kind, text, site, Tight: false);

    private Bracket Equation(List<Token> left, List<Token> right) =>
        Bracket.Group([.. left, NewToken(TokenKind.Equals, "=="), .. right], site);

    private Bracket Quotient(Token top, Token bottom) =>
        Bracket.Group([top, NewToken(TokenKind.Divide, "/"), bottom], site);

    private Bracket Power(List<Token> operand, Token exponent) =>
        Bracket.Group([Bracket.Group(operand), NewToken(TokenKind.Power, "^"), exponent], site);

    private Bracket Root(List<Token> operand, List<Token> index) =>
        Power(operand, Quotient(NewToken(TokenKind.Number, "1"), Bracket.Group(index)));

    private Bracket Logarithm(List<Token> operand) =>
        Bracket.Group([NewToken(TokenKind.Function, "ln"), new Bracket('(', operand, site, tight: true)], site);

    /// <summary>All the arguments, with a sign between each two.</summary>
    private Bracket Joined(Token sign)
    {
        List<Token> joined = [Bracket.Group(arguments[0])];
        foreach (var argument in arguments.Skip(1))
        {
            joined.Add(sign);
            joined.Add(Bracket.Group(argument));
        }

        return Bracket.Group(joined, site);
    }
}
