using System.Runtime.CompilerServices;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints formulas as a textbook does: constants before variables, and a positive term first.</summary>
/// <param name="notation">The notation.</param>
/// <param name="letters">The names of the variables.</param>
/// <param name="table">The symbols.</param>
/// <param name="longest">The bits beyond which an exact number is shown as an approximation.</param>
/// <param name="digits">The digits of an approximate number.</param>
internal sealed class FormulaPrinter(
    Notation notation,
    Letters letters,
    SymbolTable table,
    int longest,
    int digits = 10
) : NumberPrinter(notation, digits, longest)
{
    public Letters Letters { get; } = letters;

    public SymbolTable Table { get; } = table;

    /// <summary>Whether a multiple of a square root shares the fraction of its product: i/(8x), not (i/8)/x.</summary>
    public bool HasRootsInNumerator { get; init; }

    public string Formula(Formula formula) => Sum(Terms(formula));

    /// <summary>A formula as part of a sentence.</summary>
    public string Inline(Formula formula) => Notation.Inline(Formula(formula));

    /// <summary>A point, where null stands for infinity.</summary>
    public string Location(Formula? point) => point is null ? Notation.Infinity : Formula(point);

    /// <summary>x = x₀, where null stands for infinity.</summary>
    public string AtPoint(Formula? point) => $"{Letters.Variable} = {Location(point)}";

    /// <summary>A name such as y1, for an index that counts from 0.</summary>
    public string Numbered(string name, int index) => Notation.Indexed(name, Number(index + 1));

    /// <summary>
    /// formula · top / bottom, with the numerator and the denominator of the formula in their places.
    /// </summary>
    /// <param name="formula">The formula.</param>
    /// <param name="top">More factors of the numerator.</param>
    /// <param name="bottom">More factors of the denominator.</param>
    /// <param name="absorbSign">Whether to write −(x − 1) as (1 − x).</param>
    public Summand Product(
        Formula formula,
        IEnumerable<string> top,
        IEnumerable<string>? bottom = null,
        bool absorbSign = false
    )
    {
        var factors = FactorOrder.Sorted(FractionalPowers.Joined(formula.Factors));
        bool hasSignToAbsorb = absorbSign && formula.Scale is { IsReal: true, Sign: < 0 };
        int negated = hasSignToAbsorb ? factors.FindIndex(CanAbsorbSign) : -1;
        var scale = negated < 0 ? formula.Scale : -formula.Scale;

        List<string> numerator = [.. FactorsOn(FractionSide.Numerator, factors, negated), .. top];
        List<string> denominator = [.. FactorsOn(FractionSide.Denominator, factors, negated), .. bottom ?? []];
        if (HasRootsInNumerator && scale is { IsExact: true, IsRational: false, RationalPart.IsZero: true })
        {
            var multiple = scale.SurdPart.Factor;
            return Multiple(multiple, [Number(scale / multiple), .. numerator], denominator);
        }

        return Multiple(scale, numerator, denominator);
    }

    /// <summary>A coefficient before some factors, as in an equation: a sum stays one bracket.</summary>
    public Summand Coefficient(Formula formula, params IEnumerable<string> factors)
    {
        var terms = DividedTermByTerm(formula);
        if (terms.Count == 1)
        {
            return Product(formula, factors, [], absorbSign: true);
        }

        bool isNegative = terms.All(term => term.Negative);
        string sum = Sum(isNegative ? DividedTermByTerm(-formula) : terms);
        return new(isNegative, Notation.Product([Notation.Bracket(sum), .. factors]));
    }

    /// <summary>operand^exponent as factors of a product: none for the exponent 0.</summary>
    public string[] Powers(string operand, Formula exponent)
    {
        if (exponent.IsZero)
        {
            return [];
        }

        return exponent.AsInteger == 1 ? [operand] : [Notation.Power(operand, Formula(exponent))];
    }

    /// <summary>A formula as the base of a power.</summary>
    public string Operand(Formula formula)
    {
        bool needsNoBrackets = formula.AsSymbol is { Kind: not SymbolKind.Power } || formula.AsInteger >= 0;
        string text = Formula(formula);
        return needsNoBrackets ? text : Notation.Bracket(text);
    }

    private static bool CanAbsorbSign(Factor factor) =>
        factor.Power % 2 != 0 && factor.Base.Terms.Any(term => term.Coefficient.Sign < 0);

    /// <summary>The terms of a polynomial in one variable that are not zero, highest power first.</summary>
    private static IEnumerable<Formula> TermsIn(Symbol variable, Formula polynomial)
    {
        var terms = polynomial.In(variable).Select((c, power) => c * ((Formula)variable).Pow(power));
        return terms.Reverse().Where(term => !term.IsZero);
    }

    /// <summary>A sum that would start with a minus is reversed, or has its first positive term moved up.</summary>
    private static List<Summand> PositiveTermFirst(List<Summand> terms, Multinomial polynomial)
    {
        int positive = terms.FindIndex(term => !term.Negative);
        if (positive <= 0)
        {
            return terms;
        }

        // Reversal keeps the powers of a variable in order.
        bool onlyLastIsPositive = positive == terms.Count - 1;
        if (!terms[^1].Negative && (onlyLastIsPositive || polynomial.Symbols.Any(symbol => symbol.HasVariable)))
        {
            return [.. Enumerable.Reverse(terms)];
        }

        return [terms[positive], .. terms.Where((_, i) => i != positive)];
    }

    /// <summary>The variable to collect a polynomial by. It has none if it holds a function of a variable.</summary>
    private static Symbol? MainVariable(Multinomial polynomial)
    {
        if (polynomial.Symbols.Any(symbol => FactorOrder.RankOf(symbol) == FactorOrder.Rank.FunctionOfVariable))
        {
            return null;
        }

        return polynomial.Symbols.FirstOrDefault(symbol => FactorOrder.RankOf(symbol) == FactorOrder.Rank.Variable);
    }

    /// <summary>A formula as the terms of a sum. A product is one term.</summary>
    private List<Summand> Terms(Formula formula)
    {
        if (formula.AsNumber is { } number)
        {
            return Parts(number);
        }

        if (formula.Factors is [{ Power: 1 } only])
        {
            return Terms(only.Base, formula.Scale);
        }

        return [Product(formula, [], [], absorbSign: true)];
    }

    private List<Summand> Terms(Multinomial polynomial, Number scale)
    {
        Table.Spend(polynomial.Terms.Count * (1 + polynomial.Symbols.Count));
        return PositiveTermFirst(Collected(polynomial, scale), polynomial);
    }

    /// <summary>The factors on one side of a fraction. That at the index negated has its signs changed.</summary>
    private List<string> FactorsOn(FractionSide side, List<Factor> factors, int negated)
    {
        var texts = new List<string>();
        for (int i = 0; i < factors.Count; i++)
        {
            int power = (int)side * factors[i].Power;
            if (power > 0)
            {
                texts.Add(Power(factors[i].Base, power, sign: i == negated ? -1 : 1));
            }
        }

        return texts;
    }

    /// <summary>A sum over a product of symbols, term by term: 1 − 2/x² for (x² − 2)/x².</summary>
    private List<Summand> DividedTermByTerm(Formula formula)
    {
        var sums = formula.Factors.Where(factor => factor.Base.AsSymbol is null).ToList();
        if (sums is not [{ Power: 1 } sum] || !formula.Denominator.HasVariable)
        {
            return Terms(formula);
        }

        List<Formula> parts = [Symbolic.Formula.Of(sum.Base)];
        foreach (var variable in sum.Base.Symbols.Where(symbol => symbol.HasVariable))
        {
            parts = [.. parts.SelectMany(part => TermsIn(variable, part))];
        }

        var otherFactors = formula.Part(factor => factor != sum);
        return [.. parts.Select(part => Product(part.Factored() * otherFactors, []))];
    }

    /// <summary>The terms, collected by the descending powers of a variable if there is one.</summary>
    private List<Summand> Collected(Multinomial polynomial, Number scale)
    {
        if (MainVariable(polynomial) is not { } variable)
        {
            return Monomials(polynomial, scale);
        }

        var coefficients = polynomial.In(variable);
        var terms = new List<Summand>();
        for (int power = coefficients.Length - 1; power > 0; power--)
        {
            if (!coefficients[power].IsZero)
            {
                var coefficient = Symbolic.Formula.Of(coefficients[power]) * scale;
                terms.Add(Coefficient(coefficient, Power(variable, power)));
            }
        }

        terms.AddRange(Collected(coefficients[0], scale));
        return terms;
    }

    private List<Summand> Monomials(Multinomial polynomial, Number scale)
    {
        var symbols = polynomial.Symbols.OrderBy(FactorOrder.RankOf).ToList();
        var summands = new List<Summand>();
        foreach (var term in polynomial.Terms)
        {
            var coefficient = term.Coefficient * scale;
            if (term.Powers.Length == 0)
            {
                summands.AddRange(Parts(coefficient));
                continue;
            }

            var present = symbols.Where(symbol => term[symbol.Id] > 0);
            var factors = FractionalPowers.Joined(present.Select(one => new Factor(Multinomial.Of(one), term[one.Id])));
            var numerator = FactorsOn(FractionSide.Numerator, factors, negated: -1);
            summands.Add(Multiple(coefficient, numerator, FactorsOn(FractionSide.Denominator, factors, negated: -1)));
        }

        return summands;
    }

    /// <summary>(sign · polynomial)^power.</summary>
    private string Power(Multinomial polynomial, int power, int sign)
    {
        if (polynomial.AsSymbol is { } symbol)
        {
            return Power(symbol, power);
        }

        string sum = Sum(Terms(polynomial, sign));
        return Powers(Notation.Bracket(sum), power)[0];
    }

    private string Power(Symbol symbol, int power)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (symbol.Kind != SymbolKind.Power)
        {
            return Powers(Name(symbol), power)[0];
        }

        if (symbol.RootIndex == 2 && power == 1)
        {
            return Notation.Call("sqrt", Formula(symbol.Argument!));
        }

        return Notation.Power(Operand(symbol.Argument!), Formula(symbol.Exponent! * power));
    }

    private string Name(Symbol symbol) =>
        symbol.Kind switch
        {
            SymbolKind.Variable when symbol == Table.X => Letters.Variable,
            SymbolKind.Variable when symbol == Table.K => Letters.Index,
            SymbolKind.Variable when symbol == Table.R => Letters.Exponent,
            SymbolKind.Variable when symbol == Table.T => Letters.Local,
            SymbolKind.Variable => Notation.Bracket(Formula(symbol.Argument!)),
            SymbolKind.Unknown => Notation.Indexed(Letters.Root, symbol.Name),
            SymbolKind.Function => Notation.Call(FunctionName(symbol), Formula(symbol.Argument!)),
            SymbolKind.Value => symbol.Name,
            SymbolKind.Call => Notation.Call(symbol.Name, Formula(symbol.Argument!)),
            SymbolKind.Gamma => Notation.Call("gamma", Formula(symbol.Argument!)),
            _ => Notation.Symbol(symbol.Name),
        };

    private static string FunctionName(Symbol symbol) => symbol.Function.ToString().ToLowerInvariant();
}
