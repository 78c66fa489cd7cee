using CsCheck;

namespace Frobenius.Tests.Reading;

/// <summary>Prints an equation in one notation, with no more brackets than its users would write.</summary>
internal sealed record Style
{
    private static readonly Style Plain = new();

    private static readonly Style Program = Plain with { Times = "*", Exp = u => $"exp({u})" };

    public static Dictionary<string, Style> All { get; } =
        new()
        {
            ["plain"] = Plain,
            ["Leibniz"] = Plain with
            {
                Derivative = n =>
                    n == 0 ? "y"
                    : n == 1 ? "dy/dx"
                    : $"d^{n}y/dx^{n}",
            },
            ["Unicode"] = Plain with
            {
                Times = "·",
                TimesNumber = " ⋅ ",
                Minus = "\u2009−\u00A0",
                Symbol = name =>
                    name switch
                    {
                        "x" => "𝑥",
                        "a" => "𝑎",
                        "nu" => "𝜈",
                        "pi" => "π",
                        _ => name,
                    },
                Raised = power =>
                    power.All(char.IsAsciiDigit)
                        ? string.Concat(power.Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']))
                        : "^" + power,
                Call = (name, u) => name == "sqrt" ? $"√({u})" : $"{name}\u2061({u})",
                Derivative = n => "𝑦" + new[] { "", "′", "″", "‴", "⁽⁴⁾" }[n],
            },
            ["LaTeX"] = Plain with
            {
                TimesNumber = @" \cdot ",
                Symbol = name => name is "nu" or "pi" ? @"\" + name : name,
                Bracket = inside => $@"\left({inside}\right)",
                Raised = power => $"^{{{power}}}",
                Fraction = (top, bottom) => $@"\frac{{{top}}}{{{bottom}}}",
                Exp = u => $@"\mathrm{{e}}^{{{u}}}",
                Call = (name, u) => name == "sqrt" ? $@"\sqrt{{{u}}}" : $@"\{name}\left({u}\right)",
                Derivative = n =>
                    n == 0 ? "y"
                    : n == 1 ? @"y^{\prime}"
                    : $@"\frac{{\mathrm{{d}}^{n} y}}{{\mathrm{{d}}x^{n}}}",
                Statement = (left, right) => $@"\[ {left} = {right}. \]",
            },
            ["Mathematica"] = Plain with
            {
                Symbol = name =>
                    name switch
                    {
                        "nu" => @"\[Nu]",
                        "pi" => "Pi",
                        _ => name,
                    },
                Exp = u => $"Exp[{u}]",
                Call = (name, u) =>
                    $"{(name == "arctan" ? "ArcTan" : char.ToUpperInvariant(name[0]) + name[1..])}[{u}]",
                Derivative = n =>
                    n < 3 ? $"y{new string('\'', n)}[x]"
                    : n == 3 ? "Derivative[3][y][x]"
                    : $"D[y[x], {{x, {n}}}]",
                Statement = (left, right) => $"{left} == {right}",
            },
            ["Maple"] = Program with
            {
                Symbol = name => name == "pi" ? "Pi" : name,
                Derivative = n =>
                    n == 0 ? "y(x)"
                    : n == 3 ? "(D@@3)(y)(x)"
                    : $"diff(y(x), x${n})",
                Statement = (left, right) => $"ode := {left} = {right};",
            },
            ["Sage"] = Program with
            {
                Exp = u => $"e^({u})",
                Derivative = n => n == 0 ? "y(x)" : $"diff(y(x){string.Concat(Enumerable.Repeat(", x", n))})",
                Statement = (left, right) => $"{left} == {right}",
            },
            ["SymPy"] = Program with
            {
                Raised = power => "**" + power,
                Call = (name, u) => $"{(name == "arctan" ? "atan" : name)}({u})",
                Derivative = n =>
                    n == 0 ? "f(x)"
                    : n % 2 == 1 ? $"f(x).diff(x, {n})"
                    : $"Derivative(f(x), (x, {n}))",
                Statement = (left, right) => $"Eq({left}, {right})",
            },
        };

    private string Times { get; init; } = " ";

    /// <summary>What stands before a factor that is a number or a fraction.</summary>
    private string TimesNumber { get; init; } = "*";

    private string Minus { get; init; } = " - ";

    private Func<string, string> Symbol { get; init; } = name => name;

    private Func<string, string> Bracket { get; init; } = inside => $"({inside})";

    private Func<string, string> Raised { get; init; } = power => "^" + power;

    /// <summary>A built-up fraction, or null for a slash.</summary>
    private Func<string, string, string> Fraction { get; init; }

    private Func<string, string> Exp { get; init; } = u => $"e^({u})";

    private Func<string, string, string> Call { get; init; } = (name, u) => $"{name}({u})";

    private Func<int, string> Derivative { get; init; } = n => n < 4 ? "y" + new string('\'', n) : $"y^({n})";

    private Func<string, string, string> Statement { get; init; } = (left, right) => $"{left} = {right}";

    /// <summary>
    /// Equations of order 1 to 4 with terms on both sides, and the value of each coefficient on the left.
    /// </summary>
    public Gen<(string Text, double[] Coefficients)> Equations =>
        Gen.Select(Formula.Any, Gen.Int[0, 2])
            .Array[2, 5]
            .Select(terms =>
            {
                // A term is added (0), subtracted (1) or on the right (2).
                string Term(int n, int place) =>
                    (
                        terms[n].Item2 == 1 ? Minus
                        : place > 0 ? " + "
                        : ""
                    )
                    + Factor(terms[n].Item1)
                    + Times
                    + Derivative(n);
                string Side(bool isRight) =>
                    string.Concat(
                        Enumerable
                            .Range(0, terms.Length)
                            .Reverse()
                            .Where(n => (terms[n].Item2 == 2) == isRight)
                            .Select(Term)
                            .DefaultIfEmpty("0")
                    );
                return (
                    Statement(Side(false), Side(true)),
                    terms.Select(term => term.Item2 == 0 ? term.Item1.Value : -term.Item1.Value).ToArray()
                );
            });

    private string Print(Formula formula) =>
        formula switch
        {
            { Operands: [] } => Symbol(formula.Head),
            { Head: "exp", Operands: [var u] } => Exp(Print(u)),
            { Operands: [var u] } => Call(formula.Head, Print(u)),
            { Head: "+", Operands: [var left, var right] } => $"{Print(left)} + {Print(right)}",
            { Head: "-", Operands: [var left, var right] } => Print(left) + Minus + Factor(right),
            { Head: "*", Operands: [var left, var right] } => Product(Factor(left), Factor(right), right),
            { Head: "/", Operands: [var top, var bottom] } => Fraction?.Invoke(Print(top), Print(bottom))
                ?? $"{Factor(top)} / {(bottom.IsProduct ? Bracket(Print(bottom)) : Factor(bottom))}",
            _ => (
                formula.Operands[0].Operands.Length == 0
                    ? Print(formula.Operands[0])
                    : Bracket(Print(formula.Operands[0]))
            ) + Raised(Print(formula.Operands[1])),
        };

    private string Product(string left, string right, Formula second) =>
        left
        + (char.IsAsciiDigit(right[0]) || (second.IsProduct && Fraction is not null) ? TimesNumber : Times)
        + right;

    private string Factor(Formula formula) => formula.IsSum ? Bracket(Print(formula)) : Print(formula);
}
