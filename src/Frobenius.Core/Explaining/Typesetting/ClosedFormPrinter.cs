using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints the closed forms of a solution.</summary>
internal sealed class ClosedFormPrinter(FormulaPrinter printer, Formula? centre)
{
    private static readonly Fraction OneHalf = new(1, 2);

    private readonly LocalVariable t = new(printer, centre);
    private readonly Notation notation = printer.Notation;

    /// <summary>t > 0, in terms of x.</summary>
    public string PositiveSide => $"{printer.Letters.Variable} > {printer.Formula(centre ?? 0)}";

    /// <summary>tʳ pFq(upper; lower; argument).</summary>
    public string HypergeometricSeries(Hypergeometric series, Formula exponent)
    {
        string upper = string.Join(", ", series.Upper.Select(printer.Formula));
        string lower = string.Join(", ", series.Lower.Select(printer.Formula));
        string argument = Argument(series.Scale, series.Step);
        string name = notation.Hypergeometric(series.Upper.Count, series.Lower.Count);
        string call = name + notation.Bracket($"{upper}; {lower}; {argument}");
        return notation.Product([.. t.Leading(exponent), call]);
    }

    /// <summary>A constant, times a power of t, times an elementary function or one of Bessel's.</summary>
    public ClosedForm Named(NamedFunction function, Formula exponent, Formula weight)
    {
        string argument = Argument(function.Scale, function.Degree);
        var power = exponent - (function.Lead * function.Degree);
        var constant = weight * NormalizingConstant(function);
        var product = Product(constant, power, function, argument);

        var conditions = new List<string>();
        bool isTwoSided =
            function.Degree.IsInteger && function.Lead.AsInteger is not null && exponent.AsInteger is not null;
        if (!isTwoSided)
        {
            conditions.Add(PositiveSide);
        }

        var divisor = function.Lead.IsZero ? 1 : function.Scale;
        conditions.AddRange(NotZero(divisor));
        return new(printer.Sum([product]), conditions);
    }

    /// <summary>Σ weight · function, with the positive terms first.</summary>
    public ClosedForm Combination(IReadOnlyList<(Formula Weight, Formula Function)> terms)
    {
        var summands = terms.Select(term => printer.Product(term.Weight * term.Function, []));
        string sum = printer.Sum(summands.OrderBy(summand => summand.Negative));
        var divisors = terms.Select(term => term.Weight.Denominator);
        return new(sum, [.. NotZero(divisors)]);
    }

    /// <summary>The rational q, if the formula is an irrational √q.</summary>
    private static Number? Radicand(Formula formula)
    {
        if (formula.AsNumber is not { IsRational: false, Sign: > 0 } root)
        {
            return null;
        }

        var square = root * root;
        return square.IsRational ? square : null;
    }

    /// <summary>What makes the leading coefficient 1. Bessel's functions start with (u/2)^ν / Γ(ν + 1).</summary>
    private Formula NormalizingConstant(NamedFunction function)
    {
        var lead = function.Lead;
        if (function.IsBessel)
        {
            return Power(2 / function.Scale, lead) * printer.Table.Call("gamma", lead + 1);
        }

        return function.Scale.Pow(-lead.AsInteger!.Value);
    }

    /// <summary>constant · t^power · function(argument).</summary>
    private Summand Product(Formula constant, Formula power, NamedFunction function, string argument)
    {
        bool isGeometric = function.Name == NamedFunction.Binomial && power.IsZero && function.Exponent.AsInteger == -1;
        if (isGeometric)
        {
            return printer.Product(constant, [], [printer.Operand(OnePlusArgument(function))]);
        }

        return t.Multiple(constant, power, Factors(function, argument));
    }

    /// <summary>The function of its argument, as factors of a product.</summary>
    private string[] Factors(NamedFunction function, string argument)
    {
        switch (function.Name)
        {
            case NamedFunction.Binomial when function.Exponent.IsEqualTo(OneHalf):
                return [notation.Call("sqrt", printer.Formula(OnePlusArgument(function)))];
            case NamedFunction.Binomial:
                return printer.Powers(printer.Operand(OnePlusArgument(function)), function.Exponent);
            case NamedFunction.ExpMinusOne:
                return [notation.Bracket($"{notation.Call("exp", argument)} {notation.Minus} 1")];
            case NamedFunction.LnOnePlus:
                return [notation.Call("ln", printer.Formula(OnePlusArgument(function)))];
            case NamedFunction.BesselJ or NamedFunction.BesselI:
                return [notation.Subscript(function.Name, printer.Formula(function.Lead)) + notation.Bracket(argument)];
            default:
                return [notation.Call(function.Name, argument)];
        }
    }

    private Formula OnePlusArgument(NamedFunction function) =>
        1 + (function.Scale * t.Formula.Pow((int)function.Degree.Numerator));

    /// <summary>A power of a square root is written with one exponent.</summary>
    private Formula Power(Formula operand, Formula exponent)
    {
        if (Radicand(operand) is { } radicand)
        {
            return printer.Table.Power(radicand, exponent / 2);
        }

        return printer.Table.Power(operand, exponent);
    }

    private IEnumerable<string> NotZero(params IEnumerable<Formula> divisors) =>
        ParameterConditions.Vanishing(divisors).Select(factor => $"{printer.Formula(factor)} {notation.NotEqual} 0");

    /// <summary>scale · t^degree, with √2 √t written as √(2t).</summary>
    private string Argument(Formula scale, Fraction degree)
    {
        if ((degree - 1).IsZero)
        {
            return printer.Formula(scale * t.Formula);
        }

        if ((degree - OneHalf).IsZero && Radicand(scale) is { } radicand)
        {
            return notation.Call("sqrt", printer.Formula(radicand * t.Formula));
        }

        return printer.Sum([t.Multiple(scale, degree)]);
    }
}
