using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Rewrites the calls of Mathematica, Maple, Sage and SymPy. One that does not fit a pattern is left for the grammar to refuse.
/// </summary>
internal sealed class ComputerAlgebra(Vocabulary vocabulary)
{
    /// <summary>The text of a prime that comes from Maple's D. The result of that is a function, which takes an argument.</summary>
    private const string Functional = "D";

    private static readonly string[] Modules =
    [
        "sympy",
        "sp",
        "sym",
        "smp",
        "numpy",
        "np",
        "math",
        "Math",
        "mpmath",
        "mp",
    ];

    public List<Token> Rewrite(List<Token> tokens)
    {
        var output = new List<Token>(tokens.Count);
        foreach (var token in tokens)
        {
            output.Add(token);
            if (Reduced(output) is var (count, replacement))
            {
                bool tight = output[^count].Tight;
                output.RemoveRange(output.Count - count, count);
                output.AddRange(replacement.Select((part, i) => i == 0 ? part with { Tight = tight } : part));
            }
        }

        return output;
    }

    private static Site Last(List<Token> tokens, int count) => tokens[^count].Site.With(tokens[^1].Site);

    private static Token Sign(TokenKind kind, string text, Site site) => new(kind, text, site, false);

    private static Bracket Quotient(Token top, Token bottom, Site site) =>
        Bracket.Group([top, Sign(TokenKind.Divide, "/", site), bottom], site);

    private static Bracket Power(List<Token> operand, Token exponent, Site site) =>
        Bracket.Group([Bracket.Group(operand), Sign(TokenKind.Power, "^", site), exponent], site);

    private static Bracket Joined(List<List<Token>> operands, Token sign, Site site) =>
        Bracket.Group([.. operands.SelectMany(operand => new[] { sign, Bracket.Group(operand) }).Skip(1)], site);

    private static Bracket Logarithm(List<Token> operand, Site site) =>
        Bracket.Group([Sign(TokenKind.Function, "ln", site), new Bracket('(', operand, site, true)], site);

    public static Token Indexed(Token name, Token index, Site site) =>
        new(TokenKind.Name, $"{name.Text}_{index.Text}", site, name.Tight);

    /// <summary>How many tokens at the end make up a pattern, and what they mean.</summary>
    private (int Count, List<Token> Replacement)? Reduced(List<Token> tokens) =>
        tokens switch
        {
            [.., var module, { Text: "." }, { Kind: TokenKind.Name } name]
                when Modules.Contains(module.Text) && IsFree(module) => (3, [name]),
            [.., { Text: "S" } s, { Text: "." }, { Text: "Half" or "One" or "Pi" } name] when IsFree(s) => (
                3,
                [name.Text == "Pi" ? name : Sign(TokenKind.Number, name.Text == "One" ? "1" : "0.5", Last(tokens, 3))]
            ),
            [
                ..,
                { Text: "`" },
                { Text: "$" or "@@" } sign,
                { Text: "`" },
                Bracket { Inside: [var left, { Kind: TokenKind.Comma }, var right] },
            ] => (4, [Bracket.Group(Rewrite([left, sign, right]), Last(tokens, 4))]),
            [.., { Text: "D" } d, { Text: "@@" }, var count]
                when IsFree(d) && Spelling.Count(count.Text) is { } order => (
                3,
                [Derivatives.Prime(Functional, order, null, Last(tokens, 3), false) with { Kind = TokenKind.Operator }]
            ),
            [
                ..,
                Bracket
                {
                    Text: "(",
                    Inside: [Bracket { Inside: [_, { Kind: TokenKind.Prime, Text: Functional }, ..] } function]
                } outer,
            ] when !IsCalled(tokens) => (1, [function with { Site = outer.Site }]),
            [
                ..,
                Bracket { Inside: [{ Kind: TokenKind.Operator, Text: Functional } d] },
                Bracket { IsCall: true } operand,
            ] => Function(tokens, 2, d.Order, operand),
            [.., { Text: "D" } d, Bracket { Text: "[" } slots, Bracket { Text: "(" } operand]
                when IsFree(d)
                    && Bracket.Split(slots.Inside) is var indices
                    && indices.All(index =>
                        index is [{ Text: "0" or "1" } slot] && slot.Text == slots.Inside[0].Text
                    ) => Function(tokens, 3, indices.Count, operand),
            [.., { Text: "Derivative" } d, Bracket { Inside: [var count] }, Bracket { Text: "[" } operand]
                when IsFree(d) && Spelling.Count(count.Text) is { } order => Function(tokens, 3, order, operand),
            [.., _, { Text: "." }, { Kind: TokenKind.Name } method, Bracket { Text: "(" } arguments] => Method(
                tokens,
                method.Text,
                arguments
            ),
            [
                ..,
                { Kind: TokenKind.Name } name,
                Bracket { Text: "[", Tight: true, Inside: [{ Kind: TokenKind.Number } index] } bracket,
            ] when vocabulary.IsConstant(Indexed(name, index, default).Symbol) => (
                2,
                [Indexed(name, index, name.Site.With(bracket.Site))]
            ),
            [
                ..,
                { Text: "log" or "root" } name,
                Bracket { Text: "[", Tight: true, Inside: [var index] },
                Bracket { Text: "(", Tight: true, Inside: [_, ..] } operand,
            ]
                when IsFree(name)
                    && (index.Kind == TokenKind.Number || vocabulary.IsConstant(index.Symbol))
                    && Call(name.Text, [operand.Inside, [index with { Tight = false }]], operand, Last(tokens, 3))
                        is { } meaning => (3, meaning),
            [.., { Kind: TokenKind.Name } name, Bracket { IsCall: true } arguments]
                when IsFree(name)
                    && Bracket.Split(arguments.Inside) is var parts
                    && parts.All(part => part.Count > 0)
                    && Call(name.Text, parts, arguments, Last(tokens, 2)) is { } meaning => (2, meaning),
            _ => null,
        };

    private static bool IsCalled(List<Token> tokens) =>
        tokens is [.., { Kind: TokenKind.Name } or Bracket, { Tight: true }];

    private bool IsFree(Token name) => !vocabulary.IsDeclared(name.Symbol);

    private (int, List<Token>)? Function(List<Token> tokens, int count, int order, Bracket operand) =>
        operand.Inside.Count == 0
            ? null
            : (
                count,
                [
                    Derivatives.Of(
                        operand.Inside,
                        Derivatives.Prime(Functional, order, null, Last(tokens, count), false),
                        vocabulary
                    ),
                ]
            );

    private List<Token>? Call(string name, List<List<Token>> arguments, Bracket bracket, Site site) =>
        (name, arguments) switch
        {
            ("diff" or "Diff" or "derivative" or "Derivative", [var operand, ..])
                when operand is not [{ Kind: TokenKind.Number }] || arguments.Count > 1 =>
            [
                Derivative(operand, arguments.Skip(1), site),
            ],
            ("D" or "Dt", [var operand, not [{ Kind: TokenKind.Number }], ..]) =>
            [
                Derivative(operand, arguments.Skip(1), site),
            ],
            ("D", [[{ Kind: TokenKind.Name } or Bracket { IsWritten: false }] operand])
                when bracket is { Text: "(", Tight: true } =>
            [
                Derivatives.Of(operand, Derivatives.Prime(Functional, 1, null, site, false), vocabulary),
            ],
            ("Eq" or "Equality" or "Equal", [var left, var right]) =>
            [
                Bracket.Group([.. left, Sign(TokenKind.Equals, "==", site), .. right], site),
            ],
            ("Eq" or "Hold" or "HoldForm", [var whole]) => [Bracket.Group(whole, site)],
            ("Plus" or "Add", _) => [Joined(arguments, Sign(TokenKind.Plus, "+", site), site)],
            ("Times" or "Mul", _) => [Joined(arguments, Sign(TokenKind.Times, "*", site), site)],
            ("Rational" or "Fraction", [var top, var bottom]) =>
            [
                Quotient(Bracket.Group(top), Bracket.Group(bottom), site),
            ],
            ("Rational" or "Integer" or "Float" or "sympify" or "QQ" or "ZZ" or "SR", [var value]) =>
            [
                Bracket.Group(Unquoted(value), site),
            ],
            ("S", [var value])
                when bracket.Tight
                    && Unquoted(value)
                        .All(token => token.Kind is TokenKind.Number or TokenKind.Divide or TokenKind.Minus)
                    && value.Count(token => token.Kind == TokenKind.Number)
                        <= 1 + value.Count(token => token.Kind == TokenKind.Divide) =>
            [
                Bracket.Group(Unquoted(value), site),
            ],
            ("pow" or "Pow" or "Power" or "power", [var operand, var exponent]) =>
            [
                Power(operand, Bracket.Group(exponent), site),
            ],
            ("root" or "Surd" or "surd" or "real_root", [var operand, var index]) =>
            [
                Power(operand, Quotient(Sign(TokenKind.Number, "1", site), Bracket.Group(index), site), site),
            ],
            ("Log", [var radix, var operand]) when bracket.Text == "[" =>
            [
                Quotient(Logarithm(operand, site), Logarithm(radix, site), site),
            ],

            // log(2,5) may have a decimal comma.
            ("log", [var operand, var radix])
                when operand[^1].Kind != TokenKind.Number || radix[0] is not { Kind: TokenKind.Number, Tight: true } =>
            [
                Quotient(Logarithm(operand, site), Logarithm(radix, site), site),
            ],
            ("Subscript", [[{ Kind: TokenKind.Name } letter], [{ Kind: TokenKind.Name or TokenKind.Number } index]])
                when index.Text.All(char.IsLetterOrDigit) => [Indexed(letter, index, site)],
            ("Subs", [var function, [{ Kind: TokenKind.Name } variable], var point]) =>
            [
                Bracket.Group(function, site),
                Derivatives.At(variable, point, site),
            ],
            ("eval", [var function, [{ Kind: TokenKind.Name } variable, { Kind: TokenKind.Equals }, _, ..] point]) =>
            [
                Bracket.Group(function, site),
                Derivatives.At(variable, [.. point.Skip(2)], site),
            ],
            ("Eq" or "Rational" or "Float" or "Subs" or "Subscript" or "Power", _) => throw site.Unreadable(
                $"'{name}' cannot be read with these arguments. Leave out its options, or write the plain notation."
            ),
            _ => null,
        };

    /// <summary>Python writes an exact number as a string: <c>S('1/3')</c>.</summary>
    private static List<Token> Unquoted(List<Token> value) =>
        value is [{ Kind: TokenKind.Prime }, .., { Kind: TokenKind.Prime }]
            ? value.FindAll(token => token.Kind != TokenKind.Prime)
            : value;

    /// <summary><c>f(x).diff(x)</c> and its like. The tokens end with the dot, the name and the arguments.</summary>
    private (int, List<Token>)? Method(List<Token> tokens, string name, Bracket bracket)
    {
        int length = tokens is [.., { Kind: TokenKind.Name }, Bracket { IsCall: true, Tight: true }, _, _, _] ? 2 : 1;
        var (receiver, site) = (tokens.GetRange(tokens.Count - 3 - length, length), Last(tokens, length + 3));
        List<List<Token>> arguments = bracket.Inside.Count == 0 ? [] : Bracket.Split(bracket.Inside);
        return receiver[^1].Kind is not (TokenKind.Name or TokenKind.Open)
            ? null
            : (name, arguments) switch
            {
                ("diff" or "derivative" or "differentiate", _) => (length + 3, [Derivative(receiver, arguments, site)]),
                ("doit", []) => (length + 3, receiver),
                ("subs", [[{ Kind: TokenKind.Name } variable], [_, ..] point]) => (
                    3,
                    [Derivatives.At(variable, point, bracket.Site)]
                ),
                ("subs", [[{ Kind: TokenKind.Name } variable, { Kind: TokenKind.Equals }, _, ..] point]) => (
                    3,
                    [Derivatives.At(variable, [.. point.Skip(2)], bracket.Site)]
                ),
                _ => throw tokens[^2]
                    .Site.Unreadable(
                        $"'.{name}' cannot be read here. Of the methods there are .diff(x), .diff(x, 2) and .subs(x, 0)."
                    ),
            };
    }

    /// <summary>
    /// The variables may be <c>x, x</c> or <c>x, 2</c> or <c>x$2</c>, in brackets or not. Sage and SymPy may leave them out.
    /// </summary>
    private Bracket Derivative(List<Token> operand, IEnumerable<List<Token>> arguments, Site site)
    {
        var (variable, order, counted) = (default(Token), 0, true);
        foreach (
            var argument in arguments.SelectMany(argument =>
                argument is [Bracket list] ? Bracket.Split(list.Inside) : [argument]
            )
        )
        {
            int? count = argument is [.., { Kind: TokenKind.Number } last] ? Spelling.Count(last.Text) : null;
            bool isVariable = argument is [_] || (argument is [_, { Text: "$" }, _] && count is not null);
            if (
                isVariable
                && argument[0] is { Kind: TokenKind.Name } name
                && (variable is null || !vocabulary.IsConstant(name.Symbol))
            )
            {
                variable =
                    variable is null || variable.Symbol == name.Symbol
                        ? name
                        : throw Derivatives.TwoVariables(variable, name);
                (order, counted) = (order + (count ?? 1), count is not null);
            }
            else
            {
                order +=
                    argument.Count == 1 && count is { } times && (!counted || (variable is null && order == 0))
                        ? times - (counted ? 0 : 1)
                        : throw site.Unreadable(
                            "After the function, give the variable and then the order as a whole number, as in diff(y, x, 2)."
                        );
                counted = true;
            }
        }

        return Derivatives.Of(
            operand,
            Derivatives.Prime("diff", arguments.Any() ? order : 1, variable, site, false),
            vocabulary
        );
    }
}
