using System.Numerics;
using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A symbol or a normalized polynomial, to a whole power.</summary>
internal readonly record struct Factor(Multinomial Base, int Power);

/// <summary>
/// A rational function of symbols, as a number times powers of polynomials. Products stay factored, so the terms of a
/// series keep the form that a textbook gives them. A denominator is factored further, and cancels by trial division.
/// </summary>
internal sealed class Formula
{
    private Formula(Number scale, IReadOnlyList<Factor> factors) =>
        (Scale, Factors) = (scale, scale.IsZero ? [] : factors);

    public Number Scale { get; }

    public IReadOnlyList<Factor> Factors { get; }

    public bool IsZero => Scale.IsZero;

    public Number? AsNumber => Factors.Count == 0 ? Scale : null;

    public int? AsInteger =>
        AsNumber?.AsInteger() is { } whole && BigInteger.Abs(whole) < int.MaxValue ? (int)whole : null;

    public Symbol? AsSymbol => Factors is [{ Power: 1 } only] && Scale.IsEqualTo(1) ? only.Base.AsSymbol : null;

    /// <summary>The symbols that occur outside the arguments of functions.</summary>
    public IEnumerable<Symbol> Symbols => Factors.SelectMany(factor => factor.Base.Symbols).Distinct();

    /// <summary>The symbols that occur anywhere.</summary>
    public IEnumerable<Symbol> Closure => Symbols.SelectMany(symbol => symbol.Closure).Distinct();

    public bool HasParameter => Symbols.Any(symbol => symbol.HasParameter);

    public bool HasVariable => Symbols.Any(symbol => symbol.HasVariable);

    /// <summary>Whether all the numbers are real. The symbols are taken to be.</summary>
    public bool IsReal => Numbers.All(number => number.IsReal);

    public bool IsExact => Numbers.All(number => number.IsExact);

    /// <summary>The number of terms that it takes to write this down.</summary>
    public int Size => Factors.Sum(factor => factor.Base.Terms.Count);

    public Formula Numerator => Part(factor => factor.Power > 0);

    public Formula Denominator =>
        new(1, [.. Factors.Where(factor => factor.Power < 0).Select(factor => factor with { Power = -factor.Power })]);

    private IEnumerable<Number> Numbers =>
        Factors.SelectMany(factor => factor.Base.Terms).Select(term => term.Coefficient).Append(Scale);

    public static implicit operator Formula(Number value) => new(value, []);

    public static implicit operator Formula(Fraction value) => new(value, []);

    public static implicit operator Formula(int value) => new(value, []);

    public static implicit operator Formula(Symbol symbol) => new(1, [new(Multinomial.Of(symbol), 1)]);

    public static Formula operator -(Formula a) => new(-a.Scale, a.Factors);

    public static Formula operator -(Formula a, Formula b) => a + -b;

    public static Formula operator /(Formula a, Formula b) => a * b.Pow(-1);

    public static Formula operator *(Formula a, Formula b) =>
        a.Factors.Count == 0 || b.Factors.Count == 0
            ? new(a.Scale * b.Scale, a.Factors.Count == 0 ? b.Factors : a.Factors)
            : Reduced(a.Scale * b.Scale, a.Factors.Concat(b.Factors));

    public static Formula operator +(Formula a, Formula b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : Sum([a, b]);

    public static Formula Sum(IEnumerable<Formula> summands)
    {
        var terms = summands.Where(term => !term.IsZero).ToList();
        if (terms.Count == 1 || terms.Find(term => term.Factors.Count > 0)?.Factors[0].Base.Table is not { } table)
        {
            return terms.Count == 1 ? terms[0] : terms.Aggregate(default(Number), (sum, term) => sum + term.Scale);
        }

        var common = Common(terms);
        var inverse = common.Factors.Select(factor => factor with { Power = -factor.Power }).ToList();
        return common
            * Of(
                new Multinomial(
                    table,
                    terms.SelectMany(term =>
                        new Formula(term.Scale, Collected(term.Factors.Concat(inverse))).Expanded(table).Terms
                    )
                )
            );
    }

    /// <summary>The lowest power of each factor among formulas that are not zero. Dividing by it leaves polynomials.</summary>
    public static Formula Common(IReadOnlyList<Formula> formulas)
    {
        var bases = Collected(
            formulas.SelectMany(formula => formula.Factors).Select(factor => factor with { Power = 1 })
        );
        return new(
            1,
            [
                .. bases
                    .Select(one => one with { Power = formulas.Min(formula => formula.PowerOf(one.Base)) })
                    .Where(factor => factor.Power != 0),
            ]
        );
    }

    public static Formula Of(Multinomial polynomial)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (polynomial.Symbols.Count == 0)
        {
            return polynomial.IsZero ? 0 : polynomial.Terms[0].Coefficient;
        }

        if (
            polynomial.Symbols.FirstOrDefault(symbol =>
                symbol.RootIndex > 0 && polynomial.Degree(symbol) >= symbol.RootIndex
            ) is
            { } root
        )
        {
            return Sum(polynomial.In(root).Select((part, power) => Of(part) * ((Formula)root).Pow(power)));
        }

        var (content, primitive) = polynomial.Normalized();
        var symbols = polynomial
            .Symbols.Where(symbol => content[symbol.Id] > 0)
            .Select(symbol => new Factor(Multinomial.Of(symbol), content[symbol.Id]));
        return new(content.Coefficient, primitive.Terms.Count > 1 ? [.. symbols, new(primitive, 1)] : [.. symbols]);
    }

    public bool IsEqualTo(Formula other) => this == other || (this - other).IsZero;

    public bool Has(Symbol symbol) => Closure.Contains(symbol);

    /// <summary>The number and some of the factors.</summary>
    public Formula Part(Func<Factor, bool> keep) => new(Scale, [.. Factors.Where(keep)]);

    public Formula Pow(int power)
    {
        var factors =
            (power < 0 ? Factored() : this) is var split && IsZero && power < 0
                ? throw new DivideByZeroException()
                : split.Factors;
        if (
            factors.Any(factor => Math.Abs((long)factor.Power * power) > short.MaxValue)
            || Math.Abs((split.Scale.Extent - 1L) * power) > int.MaxValue >> 8
        )
        {
            throw new OutOfReachException();
        }

        return power == 1
            ? this
            : Reduced(split.Scale.Pow(power), factors.Select(factor => factor with { Power = factor.Power * power }));
    }

    /// <summary>The same, with the polynomials of the numerator split as far as <see cref="Factoring"/> can.</summary>
    public Formula Factored() => Factors.Aggregate((Formula)Scale, (product, factor) =>
        {
            var parts = factor.Power > 0 ? factor.Base.Factors : [factor.Base];
            var unit = parts.Aggregate(factor.Base.Terms[0].Coefficient, (quotient, part) =>
                quotient / part.Terms[0].Coefficient
            );
            return new(
                product.Scale * unit.Pow(factor.Power),
                Collected(product.Factors.Concat(parts.Select(part => new Factor(part, factor.Power))))
            );
        });

    /// <summary>The coefficients of a polynomial in one symbol, lowest power first.</summary>
    public Formula[] In(Symbol symbol)
    {
        var inside = new Formula(1, [.. Factors.Where(factor => factor.Base.Degree(symbol) > 0)]);
        var outside = Part(factor => factor.Base.Degree(symbol) == 0);
        return inside.Factors.Any(factor => factor.Power < 0) ? throw new OutOfReachException()
            : IsZero ? []
            : [.. inside.Expanded(symbol.Table).In(symbol).Select(part => Of(part) * outside)];
    }

    /// <summary>The formula with a value for a symbol that is in no function's argument.</summary>
    public Formula With(Symbol symbol, Formula value) =>
        Factors
            .Where(factor => factor.Base.Degree(symbol) > 0)
            .Aggregate(Part(factor => factor.Base.Degree(symbol) == 0), (product, factor) =>
                product
                * Sum(factor.Base.In(symbol).Select((part, power) => part.IsZero ? 0 : Of(part) * value.Pow(power)))
                    .Pow(factor.Power)
            );

    private static List<Factor> Collected(IEnumerable<Factor> factors)
    {
        var collected = new List<Factor>();
        foreach (var factor in factors)
        {
            factor.Base.Table.Spend(1 + (collected.Count / 4.0));
            int same = collected.FindIndex(other => other.Base.IsEqualTo(factor.Base));
            if (same < 0)
            {
                collected.Add(factor);
            }
            else
            {
                collected[same] = collected[same] with { Power = collected[same].Power + factor.Power };
            }
        }

        collected.RemoveAll(factor => factor.Power == 0);
        return collected;
    }

    /// <summary>Collects equal factors, takes whole powers out of roots, and cancels.</summary>
    private static Formula Reduced(Number scale, IEnumerable<Factor> all)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var factors = Collected(all);
        foreach (var top in factors)
        {
            if (top.Base.AsSymbol is { RootIndex: > 0 and var index } root && Math.Abs(top.Power) >= index)
            {
                return Reduced(scale, [.. factors, top with { Power = -(top.Power / index * index) }])
                    * root.Argument!.Pow(top.Power / index);
            }

            foreach (var bottom in factors)
            {
                if (
                    top.Power > 0
                    && bottom.Power < 0
                    && top.Base.Terms.Count > 1
                    && bottom.Base.Terms.Count > 1
                    && top.Base.Over(bottom.Base) is { } quotient
                )
                {
                    var rest = Of(quotient).Pow(top.Power);
                    return Reduced(
                        scale * rest.Scale,
                        [
                            .. factors,
                            top with
                            {
                                Power = -top.Power,
                            },
                            bottom with
                            {
                                Power = top.Power,
                            },
                            .. rest.Factors,
                        ]
                    );
                }
            }
        }

        return new(scale, factors);
    }

    private int PowerOf(Multinomial polynomial) =>
        Factors.FirstOrDefault(factor => factor.Base.IsEqualTo(polynomial)).Power;

    /// <summary>Multiplies out a formula without a denominator.</summary>
    private Multinomial Expanded(SymbolTable table) =>
        Factors
            .OrderBy(factor => factor.Base.Terms.Count)
            .Aggregate(new Multinomial(table, [new(Scale, [])]), (product, factor) =>
                factor.Base.AsSymbol is { } symbol
                    ? product * Term.Of(1, symbol, factor.Power)
                    : Enumerable.Range(0, factor.Power).Aggregate(product, (partial, _) => partial * factor.Base)
            );
}
