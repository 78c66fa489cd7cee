using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Expands formulas in x about one point, for general values of the parameters.</summary>
/// <param name="table">The symbols.</param>
/// <param name="centre">The point, or null for infinity.</param>
internal sealed class SymbolicExpander(SymbolTable table, Formula? centre)
{
    private const int ShortPowerBits = 16;

    private readonly Dictionary<Symbol, SymbolicSeries> known = [];

    /// <summary>
    /// If set, the series are for one side alone, in the τ &gt; 0 for which t = Side · τ^Ramification. A root that needs
    /// a finer τ then throws a <see cref="RamificationException"/>.
    /// </summary>
    public (int Side, int Ramification)? OneSided { get; init; }

    /// <summary>The function that had no series, after a <see cref="NotAnalyticException"/>.</summary>
    public Symbol? SingularFunction { get; private set; }

    /// <summary>
    /// The formula whose zeros are the branch points of a function or power. It is 1 if there are none.
    /// </summary>
    public static Formula BranchFactor(Symbol symbol) =>
        symbol.Function switch
        {
            Primitive.Asin => 1 - symbol.Argument!.Pow(2),
            Primitive.Atan or Primitive.Asinh => 1 + symbol.Argument!.Pow(2),
            Primitive.Ln or Primitive.Identity => symbol.Argument!,
            _ => 1,
        };

    /// <exception cref="NotAnalyticException">The formula has no Laurent series here.</exception>
    public SymbolicSeries Expand(Formula formula)
    {
        var product = Constant(formula.Part(factor => !factor.HasVariable));
        foreach (var factor in formula.Factors.Where(factor => factor.HasVariable))
        {
            product = product.Times(ExpandPolynomial(factor.Base).Pow(factor.Power));
        }

        return product;
    }

    private SymbolicSeries Constant(Formula value) => new(table, 0, (_, k) => k == 0 ? value : 0);

    /// <summary>
    /// Takes the polynomial as one in its last symbol that varies, with polynomials for coefficients.
    /// </summary>
    private SymbolicSeries ExpandPolynomial(Multinomial polynomial)
    {
        if (polynomial.Symbols.LastOrDefault(symbol => symbol.HasVariable) is not { } last)
        {
            return Constant(Formula.Of(polynomial));
        }

        if (last == table.X)
        {
            return InTau(ExpandPolynomialInX(Formula.Of(polynomial)));
        }

        var coefficients = polynomial.In(last);
        var parts = new List<SymbolicSeries>();
        for (int power = 0; power < coefficients.Length; power++)
        {
            if (!coefficients[power].IsZero)
            {
                var coefficient = ExpandPolynomial(coefficients[power]);
                parts.Add(power == 0 ? coefficient : coefficient.Times(ExpandSymbol(last).Pow(power)));
            }
        }

        return new(table, parts.Min(part => part.Start), (_, k) => Formula.Sum(parts.Select(part => part[k])));
    }

    private SymbolicSeries ExpandPolynomialInX(Formula polynomial)
    {
        var x = table.X;
        var shifted = centre is null || centre.IsZero ? polynomial : polynomial.With(x, centre + x);
        var c = shifted.In(x);
        Formula Coefficient(int power) => power >= 0 && power < c.Length ? c[power] : 0;

        if (centre is null)
        {
            // At infinity xᵏ is t⁻ᵏ.
            return new(table, 1 - c.Length, (_, k) => Coefficient(-k));
        }

        return new(table, Array.FindIndex(c, part => !part.IsZero), (_, k) => Coefficient(k));
    }

    private SymbolicSeries InTau(SymbolicSeries inT)
    {
        if (OneSided is not var (side, q))
        {
            return inT;
        }

        Formula Signed(int power) => power % 2 == 0 ? inT[power] : inT[power] * side;
        return new(table, inT.Start * q, (_, k) => k % q == 0 ? Signed(k / q) : 0);
    }

    private SymbolicSeries ExpandSymbol(Symbol symbol)
    {
        if (!known.TryGetValue(symbol, out var series))
        {
            var argument = Expand(symbol.Argument!);
            series = symbol.Kind == SymbolKind.Power ? ExpandPower(symbol, argument) : ExpandFunction(symbol, argument);
            known[symbol] = series;
        }

        return series;
    }

    private SymbolicSeries ExpandPower(Symbol symbol, SymbolicSeries u)
    {
        var exponent = symbol.Exponent!;
        int v = u.Valuation();
        if (v != 0 && exponent.HasParameter)
        {
            // The result rests on whether the exponent is whole, which no formula other than zero can state.
            table.Assumptions.Add(null);
        }

        if (OneSided is not null && (exponent * v).AsNumber is { IsRational: true, Bits: < ShortPowerBits } power)
        {
            var fraction = power.RationalPart;
            return fraction.IsInteger
                ? u.Power(exponent, (int)fraction.Numerator)
                : throw new RamificationException((int)fraction.Denominator);
        }

        // A root of t^v is a power of t on both sides only if both powers are even: sqrt(t²) is |t|.
        if ((exponent * v).AsInteger is not { } valuation || v % 2 != 0 || valuation % 2 != 0)
        {
            throw NotAnalytic(symbol, essential: false);
        }

        return u.Power(exponent, valuation);
    }

    private SymbolicSeries ExpandFunction(Symbol symbol, SymbolicSeries u)
    {
        bool isEntire =
            symbol.Function is Primitive.Exp or Primitive.Sin or Primitive.Cos or Primitive.Sinh or Primitive.Cosh;
        if (u.Start < 0 && u.Valuation() < 0)
        {
            throw NotAnalytic(symbol, essential: isEntire);
        }

        if (!isEntire && Expand(BranchFactor(symbol)).Valuation() != 0)
        {
            throw NotAnalytic(symbol, essential: false);
        }

        // f(u) = f(u₀) + ∫ f′(u) du. The slope may hold f itself, so it is expanded only once that is known.
        SymbolicSeries? slope = null;
        SymbolicSeries Slope()
        {
            slope ??= Expand(Calculus.Slope(symbol));
            return slope;
        }

        return u.Integral(table.Apply(symbol.Function, u[0]), _ => Slope());
    }

    private NotAnalyticException NotAnalytic(Symbol symbol, bool essential)
    {
        SingularFunction = symbol;
        return new(essential);
    }
}
