using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>A function behaves as the real part of Coefficient times <paramref name="Behaviour"/>.</summary>
internal sealed record LeadingTerm(Formula Coefficient, Behaviour Behaviour, bool Oscillates = false)
{
    /// <exception cref="OutOfReachException">Both oscillate.</exception>
    public LeadingTerm Times(LeadingTerm other) =>
        Oscillates && other.Oscillates
            ? throw new OutOfReachException()
            : new(Coefficient * other.Coefficient, Behaviour.Times(other.Behaviour), Oscillates || other.Oscillates);
}

/// <summary>Finds the leading term of a product of rational functions, powers, exponentials and one sine or cosine.</summary>
internal sealed class LeadingTerms(SymbolTable table, Approach approach, RequirementList requirements)
{
    private Formula ImaginaryUnit => Elementary.ImaginaryUnit(table.Precision.Bits);

    /// <exception cref="OutOfReachException">The formula is no such product.</exception>
    public LeadingTerm Of(Formula formula)
    {
        var product = new LeadingTerm(formula.Part(factor => !factor.HasVariable), Behaviour.Power(0));
        foreach (var factor in formula.Factors.Where(factor => factor.HasVariable))
        {
            var term = factor.Base.AsSymbol is { Argument: not null } function
                ? OfFunction(function)
                : OfSeries(Formula.Of(factor.Base));
            product = product.Times(factor.Power == 1 ? term : Power(term, factor.Power));
        }

        return product;
    }

    private LeadingTerm OfFunction(Symbol function)
    {
        var u = function.Argument!;
        return (function.Kind, function.Function) switch
        {
            (SymbolKind.Power, _) => Power(Of(u), function.Exponent!),
            (SymbolKind.Function, Primitive.Exp) => Exponential(u, 1),
            (SymbolKind.Function, Primitive.Cos) => Wave(function, 1),
            (SymbolKind.Function, Primitive.Sin) => Wave(function, -ImaginaryUnit),
            _ => OfSeries(function),
        };
    }

    private LeadingTerm Wave(Symbol function, Formula turn)
    {
        var (coefficient, behaviour, _) = Exponential(function.Argument!, ImaginaryUnit);
        return behaviour.IsEqualTo(Behaviour.Power(0))
            ? OfSeries(function)
            : new(coefficient * turn, behaviour, Oscillates: true);
    }

    private LeadingTerm Power(LeadingTerm term, Formula exponent)
    {
        if (term.Oscillates)
        {
            throw new OutOfReachException();
        }

        if (exponent.AsInteger is null)
        {
            requirements.RealPower(term.Coefficient, exponent);
        }

        return new(table.Power(term.Coefficient, exponent), term.Behaviour.Pow(exponent));
    }

    /// <summary>exp(unit · argument), where the argument is a series and multiples of logarithms.</summary>
    private LeadingTerm Exponential(Formula argument, Formula unit)
    {
        Formula constant = 0;
        Formula exponent = 0;
        foreach (
            var logarithm in argument
                .Symbols.Where(symbol => symbol is { Function: Primitive.Ln, HasVariable: true })
                .ToList()
        )
        {
            if (
                argument.In(logarithm) is not [var rest, { HasVariable: false } multiple]
                || Of(logarithm.Argument!) is not { Oscillates: false, Behaviour.Exponential: [] } inner
            )
            {
                throw new OutOfReachException();
            }

            requirements.RealPower(inner.Coefficient, new Fraction(1, 2));
            constant += multiple * table.Apply(Primitive.Ln, inner.Coefficient);
            exponent += multiple * inner.Behaviour.Exponent;
            argument = rest;
        }

        var terms = argument.IsZero
            ? []
            : Expand(argument, series => Enumerable.Range(series.Start, Math.Max(0, 1 - series.Start)));
        constant += Formula.Sum(terms.Where(term => term.Power.IsZero).Select(term => term.Coefficient));
        var behaviour = Behaviour.Power(exponent).Times(new([.. terms.Where(term => !term.Power.IsZero)], 0));
        return new(Exp(constant * unit), behaviour.Pow(unit));
    }

    private Formula Exp(Formula argument) =>
        argument.IsZero ? 1 : table.Applied(SymbolKind.Function, Primitive.Exp, argument);

    private LeadingTerm OfSeries(Formula function)
    {
        var first = Expand(function, series => [series.Valuation()]).Single();
        return new(first.Coefficient, Behaviour.Power(first.Power));
    }

    /// <summary>Some terms of a series in the small power of u.</summary>
    private List<PowerTerm> Expand(Formula function, Func<SymbolicSeries, IEnumerable<int>> indices) =>
        requirements.Assuming(() =>
            Ramification.Least(q =>
            {
                var series = new SymbolicExpander(table, approach.Centre) { OneSided = (approach.Side, q) }.Expand(
                    function
                );
                return indices(series).Select(k => new PowerTerm(series[k], k * approach.Step(q))).ToList();
            })
        );
}
