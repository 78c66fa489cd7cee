using CsCheck;

namespace Frobenius.Tests.Reading;

/// <summary>A random coefficient, which knows its value at <see cref="Point"/> without the engine.</summary>
/// <param name="Head">A whole number, a symbol, one of + - * / ^, or a function.</param>
/// <param name="Value">Its value, or NaN where rounding could spoil that.</param>
/// <param name="Operands">None, one or two.</param>
internal sealed record Formula(string Head, double Value, params Formula[] Operands)
{
    public const double Point = 0.75;

    public const string Where = "a = 3/7, nu = 5/4";

    private static readonly Dictionary<string, Func<double, double>> Functions = new()
    {
        ["sqrt"] = Math.Sqrt,
        ["exp"] = Math.Exp,
        ["log"] = Math.Log,
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["cosh"] = Math.Cosh,
        ["arctan"] = Math.Atan,
    };

    private static readonly Formula[] Constants = [new("a", 3.0 / 7), new("nu", 1.25), new("pi", Math.PI)];

    private static readonly Gen<Formula> Whole = Gen.Int[1, 12].Select(n => new Formula($"{n}", n));

    private static readonly Gen<Formula> Leaf = Gen.OneOf<Formula>(
        Whole,
        Gen.Const(new Formula("x", Point)),
        Gen.OneOf(Constants)
    );

    public static Gen<Formula> Any { get; } = OfDepth(3).Where(formula => !double.IsNaN(formula.Value));

    public bool IsSum => Head is "+" or "-";

    public bool IsProduct => Head is "*" or "/";

    private static Gen<Formula> OfDepth(int depth)
    {
        if (depth == 0)
        {
            return Leaf;
        }

        var part = OfDepth(depth - 1);
        return Gen.Frequency(
            (2, Leaf),
            (5, Gen.Select(Gen.OneOf("+", "-", "*", "*", "/"), part, part, Binary)),
            (2, Gen.Select(part, Leaf, (operand, exponent) => Binary("^", operand, exponent))),
            (
                2,
                Gen.Select(Gen.OneOf(Functions.Keys.ToArray()), part, (name, u) =>
                    Node(name, Functions[name](u.Value), u)
                )
            )
        );
    }

    private static Formula Binary(string sign, Formula left, Formula right) =>
        Node(
            sign,
            sign switch
            {
                "+" => left.Value + right.Value,
                "-" => left.Value - right.Value,
                "*" => left.Value * right.Value,
                "/" => left.Value / right.Value,
                _ => left.Value > 0 ? Math.Pow(left.Value, right.Value) : double.NaN,
            },
            left,
            right
        );

    private static Formula Node(string head, double value, params Formula[] operands) =>
        new(
            head,
            Math.Abs(value) is > 0.01 and < 100 && operands.All(part => !double.IsNaN(part.Value)) ? value : double.NaN,
            operands
        );
}
