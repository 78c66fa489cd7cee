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
internal sealed class FormulaPrinter(Notation notation, Letters letters, SymbolTable table, int longest)
    : NumberPrinter(notation, digits: 10, longest)
{
    public Letters Letters { get; } = letters;

    public SymbolTable Table { get; } = table;

    public string Formula(Formula formula) => Sum(Terms(formula));

    /// <summary>A formula as part of a sentence.</summary>
    public string Inline(Formula formula) => Notation.Inline(Formula(formula));

    /// <summary>x = x₀, where null stands for infinity.</summary>
    public string Place(Formula? centre) =>
        $"{Letters.Variable} = {(centre is null ? Notation.Infinity : Formula(centre))}";

    /// <summary>A name such as y1, for an index that counts from 0.</summary>
    public string Numbered(string name, int index) => Notation.Indexed(name, Number(index + 1));

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and") =>
        items.ToList() is { Count: > 1 } all
            ? $"{string.Join(", ", all.Take(all.Count - 1))} {conjunction} {all[^1]}"
            : string.Concat(items);

    /// <summary>A formula as the terms of a sum. A product is one term.</summary>
    public List<Summand> Terms(Formula formula) =>
        formula.AsNumber is { } number ? Parts(number)
        : formula.Factors is [{ Power: 1 } only] ? Terms(only.Base, formula.Scale)
        : [Product(formula, [], [], absorbSign: true)];

    /// <summary>formula · top / bottom, with the numerator and the denominator of the formula in their places.</summary>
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
        var factors = Ordered(formula.Factors);
        int turned =
            absorbSign && formula.Scale is { IsReal: true, Sign: < 0 }
                ? factors.FindIndex(factor =>
                    factor.Power % 2 != 0 && factor.Base.Terms.Any(term => term.Coefficient.Sign < 0)
                )
                : -1;
        IEnumerable<string> Side(int sign) =>
            factors
                .Select(
                    (factor, i) =>
                        sign * factor.Power > 0 ? Power(factor.Base, sign * factor.Power, i == turned ? -1 : 1) : null
                )
                .OfType<string>();
        return Multiple(
            turned < 0 ? formula.Scale : -formula.Scale,
            Side(1).Concat(top),
            Side(-1).Concat(bottom ?? [])
        );
    }

    /// <summary>A coefficient before some factors, as in an equation: a sum stays one bracket.</summary>
    public Summand Coefficient(Formula formula, params IEnumerable<string> factors)
    {
        var terms = Spread(formula);
        bool negative = terms.All(term => term.Negative);
        return terms.Count == 1
            ? Product(formula, factors, [], absorbSign: true)
            : new(negative, Notation.Product([Notation.Bracket(Sum(negative ? Spread(-formula) : terms)), .. factors]));
    }

    /// <summary>operand^exponent as factors of a product: none for the exponent 0.</summary>
    public string[] Powers(string operand, Formula exponent) =>
        exponent.IsZero ? [] : [exponent.AsInteger == 1 ? operand : Notation.Power(operand, Formula(exponent))];

    /// <summary>A formula as the base of a power.</summary>
    public string Operand(Formula formula) =>
        formula.AsSymbol is { Kind: not SymbolKind.Power } || formula.AsInteger >= 0
            ? Formula(formula)
            : Notation.Bracket(Formula(formula));

    private static int Rank(Symbol symbol) =>
        !symbol.HasVariable ? 0
        : symbol.Kind == SymbolKind.Variable ? 1
        : 2;

    private static List<Factor> Ordered(IEnumerable<Factor> factors) =>
        [
            .. factors
                .OrderBy(factor => factor.Base.Symbols.Max(Rank))
                .ThenBy(factor =>
                    factor.Base.AsSymbol is { } symbol
                        ? (symbol.Kind is SymbolKind.Power or SymbolKind.Function ? 1 : -1)
                        : 0
                )
                .ThenBy(factor => factor.Base.Terms.Max(term => term.Powers.Sum()))
                .ThenBy(factor => factor.Base.Symbols.Count)
                .ThenBy(factor => factor.Base.Symbols.Max(symbol => symbol.Id))
                .ThenBy(factor =>
                    factor.Base.Terms[^1] is { Powers: [] } last
                        ? Math.Abs((last.Coefficient / factor.Base.Terms[0].Coefficient).ToDouble())
                        : 0
                )
                .ThenBy(factor => factor.Base.Terms[^1].Coefficient.Sign),
        ];

    /// <summary>A sum over a product of symbols, term by term: 1 − 2/x² for (x² − 2)/x².</summary>
    private List<Summand> Spread(Formula formula)
    {
        if (
            formula.Factors.Where(factor => factor.Base.AsSymbol is null).ToList() is not [{ Power: 1 } sum]
            || !formula.Denominator.HasVariable
        )
        {
            return Terms(formula);
        }

        var variables = sum.Base.Symbols.Where(symbol => symbol.HasVariable).ToList();
        var parts = variables.Aggregate(new List<Formula> { Symbolic.Formula.Of(sum.Base) }, (whole, variable) =>
            [
                .. whole
                    .SelectMany(part =>
                        part.In(variable).Select((c, power) => c * ((Formula)variable).Pow(power)).Reverse()
                    )
                    .Where(c => !c.IsZero),
            ]
        );
        return [.. parts.Select(part => Product(part.Factored() * formula.Part(factor => factor != sum), []))];
    }

    private List<Summand> Terms(Multinomial polynomial, Number scale)
    {
        Table.Spend(polynomial.Terms.Count * (1 + polynomial.Symbols.Count));
        var terms = Collected(polynomial, scale).ToList();
        int positive = terms.FindIndex(term => !term.Negative);
        return positive <= 0 ? terms
            : !terms[^1].Negative
            && (positive == terms.Count - 1 || polynomial.Symbols.Any(symbol => symbol.HasVariable))
                ? [.. Enumerable.Reverse(terms)]
            : [terms[positive], .. terms.Where((_, i) => i != positive)];
    }

    /// <summary>The terms, collected by the powers of a variable if there is one.</summary>
    private IEnumerable<Summand> Collected(Multinomial polynomial, Number scale)
    {
        if (
            polynomial.Symbols.All(symbol => Rank(symbol) < 2)
            && polynomial.Symbols.FirstOrDefault(symbol => Rank(symbol) == 1) is { } variable
        )
        {
            return polynomial
                .In(variable)
                .Select(
                    (part, power) =>
                        power == 0 || part.IsZero
                            ? Collected(part, scale)
                            : [Coefficient(Symbolic.Formula.Of(part) * scale, Power(variable, power))]
                )
                .Reverse()
                .SelectMany(terms => terms);
        }

        var symbols = polynomial.Symbols.OrderBy(Rank).ToList();
        return polynomial.Terms.SelectMany(term =>
            term.Powers is []
                ? Parts(term.Coefficient * scale)
                :
                [
                    Multiple(
                        term.Coefficient * scale,
                        symbols.Where(symbol => term[symbol.Id] > 0).Select(symbol => Power(symbol, term[symbol.Id]))
                    ),
                ]
        );
    }

    private string Power(Multinomial polynomial, int power, int sign) =>
        polynomial.AsSymbol is { } symbol
            ? Power(symbol, power)
            : Powers(Notation.Bracket(Sum(Terms(polynomial, sign))), power)[0];

    private string Power(Symbol symbol, int power)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return symbol.Kind != SymbolKind.Power ? Powers(Name(symbol), power)[0]
            : symbol.RootIndex == 2 && power == 1 ? Notation.Call("sqrt", Formula(symbol.Argument!))
            : Notation.Power(Operand(symbol.Argument!), Formula(symbol.Exponent! * power));
    }

    private string Name(Symbol symbol) =>
        symbol.Kind switch
        {
            SymbolKind.Variable => symbol == Table.X ? Letters.Variable
            : symbol == Table.K ? Letters.Index
            : symbol == Table.R ? Letters.Exponent
            : symbol == Table.T ? Letters.Local
            : Notation.Bracket(Formula(symbol.Argument!)),
            SymbolKind.Unknown => Notation.Indexed(Letters.Root, symbol.Name),
            SymbolKind.Function => Notation.Call(
                symbol.Function.ToString().ToLowerInvariant(),
                Formula(symbol.Argument!)
            ),
            SymbolKind.Gamma => Notation.Call("gamma", Formula(symbol.Argument!)),
            _ => Notation.Symbol(symbol.Name),
        };
}
