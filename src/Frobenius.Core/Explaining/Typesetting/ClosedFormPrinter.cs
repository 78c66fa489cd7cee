using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>A solution in known functions.</summary>
/// <param name="Formula">The formula.</param>
/// <param name="Conditions">What it needs beyond the series itself, such as x > 0.</param>
internal sealed record ClosedForm(string Formula, IReadOnlyList<string> Conditions)
{
    /// <summary>The conditions as part of a sentence, after a space.</summary>
    public string Restriction(Notation notation) =>
        Conditions.Count == 0 ? "" : " for " + FormulaPrinter.List(Conditions.Select(notation.Inline));
}

/// <summary>Prints the closed forms of a solution.</summary>
internal sealed class ClosedFormPrinter(FormulaPrinter printer, Formula? centre)
{
    private readonly LocalVariable t = new(printer, centre);
    private readonly Notation notation = printer.Notation;

    /// <summary>t > 0, in terms of x.</summary>
    public string PositiveSide => $"{printer.Letters.Variable} > {printer.Formula(centre ?? 0)}";

    /// <summary>What the notation (z)ₖ means.</summary>
    public string RisingDefinition =>
        $"{notation.Subscript(notation.Bracket("z"), printer.Letters.Index)} = "
        + $"z {notation.Bracket("z + 1")} {notation.Ellipsis} {notation.Bracket($"z + {printer.Letters.Index} {notation.Minus} 1")}";

    public string Series(Hypergeometric series, Formula exponent)
    {
        string List(IEnumerable<Formula> values) => string.Join(", ", values.Select(printer.Formula));
        string arguments = $"{List(series.Upper)}; {List(series.Lower)}; {Argument(series.Scale, series.Step)}";
        return notation.Product([
            .. t.Leading(exponent),
            notation.Hypergeometric(series.Upper.Count, series.Lower.Count) + notation.Bracket(arguments),
        ]);
    }

    /// <summary>The coefficient number k.</summary>
    public string Term(GeneralTerm term)
    {
        var (k, scale) = ((Formula)printer.Table.K, term.Ratio.Scale);
        bool alternates = scale is { IsReal: true, Sign: < 0 };
        var size = alternates ? -scale : scale;
        (Formula Base, int Power)[] bases =
        [
            (alternates ? -1 : 1, 1),
            .. size.IsRational
                ? [((Number)size.RationalPart.Numerator, 1), ((Number)size.RationalPart.Denominator, -1)]
                : new (Formula, int)[] { (size, 1) },
            .. term.Ratio.Factors.Select(factor => (Formula.Of(factor.Base), factor.Power)),
        ];
        IEnumerable<string> Side(int sign, IEnumerable<RisingFactorial> factorials) =>
            [
                .. bases
                    .Where(one => sign * one.Power > 0 && one.Base.AsInteger != 1)
                    .SelectMany(one => printer.Powers(printer.Operand(one.Base), sign * one.Power * k)),
                .. factorials
                    .GroupBy(Factorial)
                    .SelectMany(same =>
                        printer.Powers(same.Count() > 1 ? notation.Bracket(same.Key) : same.Key, same.Count())
                    ),
            ];
        return printer.Sum([printer.Product(term.Constant, Side(1, term.Top), Side(-1, term.Bottom))]);
    }

    public ClosedForm Named(NamedFunction function, Formula exponent)
    {
        var (table, lead) = (printer.Table, function.Lead);
        string u = Argument(function.Scale, function.Degree);
        Formula OnePlus() => 1 + (function.Scale * t.Formula.Pow((int)function.Degree.Numerator));
        var power = exponent - (lead * function.Degree);
        var constant = function.IsBessel
            ? Power(2 / function.Scale, lead) * table.Call("gamma", lead + 1)
            : function.Scale.Pow(-lead.AsInteger!.Value);
        var summand = function.Name switch
        {
            NamedFunction.Binomial when power.IsZero && function.Exponent.AsInteger == -1 => printer.Product(
                1,
                [],
                [printer.Operand(OnePlus())]
            ),
            NamedFunction.Binomial when function.Exponent.IsEqualTo(new Fraction(1, 2)) => t.Multiple(
                constant,
                power,
                notation.Call("sqrt", printer.Formula(OnePlus()))
            ),
            NamedFunction.Binomial => t.Multiple(
                constant,
                power,
                printer.Powers(printer.Operand(OnePlus()), function.Exponent)
            ),
            NamedFunction.ExpMinusOne => t.Multiple(
                constant,
                power,
                notation.Bracket($"{notation.Call("exp", u)} {notation.Minus} 1")
            ),
            NamedFunction.LnOnePlus => t.Multiple(constant, power, notation.Call("ln", printer.Formula(OnePlus()))),
            NamedFunction.BesselJ or NamedFunction.BesselI => t.Multiple(
                constant,
                power,
                notation.Subscript(function.Name, printer.Formula(lead)) + notation.Bracket(u)
            ),
            _ => t.Multiple(constant, power, notation.Call(function.Name, u)),
        };
        bool isTwoSided = function.Degree.IsInteger && lead.AsInteger is not null && exponent.AsInteger is not null;
        return new(
            printer.Sum([summand]),
            [.. isTwoSided ? [] : new[] { PositiveSide }, .. NotZero(lead.IsZero ? 1 : function.Scale)]
        );
    }

    public ClosedForm Combination(IReadOnlyList<(Formula Weight, Formula Function)> terms) =>
        new(
            printer.Sum(
                terms.Select(term => printer.Product(term.Weight * term.Function, [])).OrderBy(term => term.Negative)
            ),
            [.. NotZero(terms.Select(term => term.Weight.Denominator))]
        );

    /// <summary>A power of a square root is written with one exponent.</summary>
    private Formula Power(Formula operand, Formula exponent) =>
        operand.AsNumber is { IsRational: false, Sign: > 0 } root && (root * root).IsRational
            ? printer.Table.Power(root * root, exponent / 2)
            : printer.Table.Power(operand, exponent);

    private IEnumerable<string> NotZero(params IEnumerable<Formula> divisors) =>
        ParameterConditions.Vanishing(divisors).Select(factor => $"{printer.Formula(factor)} {notation.NotEqual} 0");

    private string Argument(Formula scale, Fraction degree) =>
        (degree - 1).IsZero ? printer.Formula(scale * t.Formula)
        : (degree - new Fraction(1, 2)).IsZero
        && scale.AsNumber is { IsRational: false, Sign: > 0 } root
        && (root * root).IsRational
            ? notation.Call("sqrt", printer.Formula(root * root * t.Formula))
        : printer.Sum([t.Multiple(scale, degree)]);

    private string Factorial(RisingFactorial factorial)
    {
        var count = factorial.Multiple * (Formula)printer.Table.K;
        return factorial.Shift is { } shift
            ? printer.Operand(count + shift) + "!"
            : notation.Subscript(notation.Bracket(printer.Formula(factorial.Start)), printer.Formula(count));
    }
}
