using System.Numerics;
using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// A rational function of symbols, as a number times powers of polynomials. Products stay factored, so the terms of a
/// series keep the form that a textbook gives them. A denominator is factored further, and cancels by trial division.
/// </summary>
internal sealed partial class Formula
{
    private Formula(Number scale, IReadOnlyList<Factor> factors)
    {
        Scale = scale;
        Factors = scale.IsZero ? [] : factors;
    }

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

    /// <summary>Whether the formula has one value. It may still have symbols, such as π.</summary>
    public bool IsConstant => !HasVariable && !HasParameter;

    /// <summary>Whether all the numbers are real. The symbols are taken to be.</summary>
    public bool IsReal => Numbers.All(number => number.IsReal);

    public bool IsExact => Numbers.All(number => number.IsExact);

    /// <summary>The number of terms that it takes to write this down.</summary>
    public int Size => Factors.Sum(factor => factor.Base.Terms.Count);

    public Formula Numerator => Part(factor => factor.Power > 0);

    public Formula Denominator =>
        new(1, [.. Factors.Where(factor => factor.Power < 0).Select(factor => factor.Inverse)]);

    private IEnumerable<Number> Numbers =>
        Factors.SelectMany(factor => factor.Base.Terms).Select(term => term.Coefficient).Append(Scale);

    public static implicit operator Formula(Number value) => new(value, []);

    public static implicit operator Formula(Fraction value) => new(value, []);

    public static implicit operator Formula(int value) => new(value, []);

    public static implicit operator Formula(Symbol symbol) => new(1, [new(Multinomial.Of(symbol), 1)]);

    /// <summary>A polynomial, with the number and the symbols that its terms have in common taken out.</summary>
    public static Formula Of(Multinomial polynomial)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (polynomial.Symbols.Count == 0)
        {
            return polynomial.IsZero ? 0 : polynomial.Terms[0].Coefficient;
        }

        // A root u^(1/q) to the power q or higher is written with u.
        bool IsReducibleRoot(Symbol symbol) => symbol.RootIndex > 0 && polynomial.Degree(symbol) >= symbol.RootIndex;
        if (polynomial.Symbols.FirstOrDefault(IsReducibleRoot) is { } root)
        {
            return Sum(polynomial.In(root).Select((part, power) => Of(part) * ((Formula)root).Pow(power)));
        }

        var (content, primitive) = polynomial.Normalized();
        var factors = new List<Factor>();
        foreach (var symbol in polynomial.Symbols.Where(symbol => content[symbol.Id] > 0))
        {
            factors.Add(new(Multinomial.Of(symbol), content[symbol.Id]));
        }

        if (primitive.Terms.Count > 1)
        {
            factors.Add(new(primitive, 1));
        }

        return new(content.Coefficient, factors);
    }

    public bool IsEqualTo(Formula other) => this == other || (this - other).IsZero;

    public bool Has(Symbol symbol) => Closure.Contains(symbol);

    /// <summary>The degree of the numerator less that of the denominator, in a symbol outside of functions.</summary>
    public int Degree(Symbol symbol) => Factors.Sum(factor => factor.Power * factor.Base.Degree(symbol));

    /// <summary>The number and some of the factors.</summary>
    public Formula Part(Func<Factor, bool> keep) => new(Scale, [.. Factors.Where(keep)]);

    /// <summary>The same, with the polynomials of the numerator split as far as <see cref="Factoring"/> can.</summary>
    public Formula Factored()
    {
        Formula product = Scale;
        foreach (var (polynomial, power) in Factors)
        {
            var parts = power > 0 ? polynomial.Factors : [polynomial];

            // The parts multiply to a constant multiple of the polynomial. The leading coefficients give the constant.
            var constant = polynomial.Terms[0].Coefficient;
            foreach (var part in parts)
            {
                constant /= part.Terms[0].Coefficient;
            }

            var factors = product.Factors.Concat(parts.Select(part => new Factor(part, power)));
            product = new(product.Scale * constant.Pow(power), Factor.Collect(factors));
        }

        return product;
    }

    /// <summary>The coefficients of a polynomial in one symbol, lowest power first.</summary>
    public Formula[] In(Symbol symbol)
    {
        if (IsZero)
        {
            return [];
        }

        var withSymbol = new Formula(1, [.. Factors.Where(factor => factor.Base.Degree(symbol) > 0)]);
        if (withSymbol.Factors.Any(factor => factor.Power < 0))
        {
            throw new OutOfReachException();
        }

        var withoutSymbol = Part(factor => factor.Base.Degree(symbol) == 0);
        var coefficients = withSymbol.Expanded(symbol.Table).In(symbol);
        return [.. coefficients.Select(coefficient => Of(coefficient) * withoutSymbol)];
    }

    /// <summary>The formula with a value for a symbol that is in no function's argument.</summary>
    public Formula With(Symbol symbol, Formula value)
    {
        var product = Part(factor => factor.Base.Degree(symbol) == 0);
        foreach (var factor in Factors.Where(factor => factor.Base.Degree(symbol) > 0))
        {
            var terms = factor.Base.In(symbol).Select((part, power) => part.IsZero ? 0 : Of(part) * value.Pow(power));
            product *= Sum(terms).Pow(factor.Power);
        }

        return product;
    }

    /// <summary>Multiplies out a formula without a denominator.</summary>
    private Multinomial Expanded(SymbolTable table)
    {
        var product = new Multinomial(table, [new(Scale, [])]);
        foreach (var (polynomial, power) in Factors.OrderBy(factor => factor.Base.Terms.Count))
        {
            if (polynomial.AsSymbol is { } symbol)
            {
                product *= Term.Of(1, symbol, power);
                continue;
            }

            for (int i = 0; i < power; i++)
            {
                product *= polynomial;
            }
        }

        return product;
    }
}
