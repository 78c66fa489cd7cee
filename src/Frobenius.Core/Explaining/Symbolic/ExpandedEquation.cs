using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>An equation on one side of a point, as an <see cref="EulerOperator"/>.</summary>
/// <param name="Operator">The operator.</param>
/// <param name="HasRemainder">Whether exponentially small parts of the coefficients are left out.</param>
internal sealed record ExpandedEquation(EulerOperator Operator, bool HasRemainder)
{
    /// <summary>From the formulas of the coefficients, in the powers of u^(1/ramification).</summary>
    /// <exception cref="RamificationException">A coefficient needs finer powers.</exception>
    /// <exception cref="NotAnalyticException">A coefficient has no such series.</exception>
    public static ExpandedEquation Of(SymbolicEquation equation, Approach approach, int ramification)
    {
        var table = equation.Table;
        var expander = new SymbolicExpander(table, approach.Centre) { OneSided = (approach.Side, ramification) };
        var limit = new ExponentialLimit(table, expander);
        Formula[] monic = [.. equation.Monic.Select(limit.Of), 1];

        // Polynomials in x and in roots of u are cleared of their denominators, so that the recurrence has a last term.
        var step = approach.Step(ramification);
        bool isFinite = monic.SelectMany(p => p.Symbols).All(symbol => LastPower(symbol, approach, step) is not null);
        var leading = isFinite ? Formula.Common([.. monic.Where(p => !p.IsZero)]).Denominator : 1;
        var c = Array.ConvertAll(monic, p => p * leading);

        // cᵢ (d/dx)ⁱ is cᵢ sideⁱ u^−i · uⁱ (d/du)ⁱ.
        int Shift(int i) => -i * ramification * step.Sign;
        SymbolicSeries Coefficient(int i)
        {
            var series = expander.Expand(i % 2 == 0 ? c[i] : c[i] * approach.Side);
            return new(table, series.Start + Shift(i), (_, k) => series[k - Shift(i)]);
        }

        var orders = Enumerable.Range(0, c.Length).ToList();
        int? last = isFinite
            ? orders.Where(i => !c[i].IsZero).Max(i => LastPower(c[i], approach, step) + Shift(i))
            : null;
        return new(new(table, step, orders.ConvertAll(Coefficient), last), limit.HasRemainder);
    }

    /// <summary>From the numeric engine, which knows more functions.</summary>
    public static ExpandedEquation Of(FormalBasis basis, SymbolTable table)
    {
        var source = new EndOperator(basis.Equation, basis.Variable);
        var step = FormalSeries.StepOf(basis.Variable);
        Number Coefficient(int i, int m)
        {
            while (!source.Current.HasPolygon || source.Current.Known <= m)
            {
                _ = source.Longer();
            }

            return InFallingFactorials(source.Current.Row(m), step, i);
        }

        // Where Bₙ starts with 1, the fractions of the equation are fractions again.
        int order = basis.Equation.Order;
        var leading = Enumerable.Range(0, int.MaxValue).Select(m => Coefficient(order, m)).First(c => !c.IsZero);
        SymbolicSeries Series(int i) => new(table, 0, (_, m) => FormulaValues.Simplified(Coefficient(i, m) / leading));

        var series = Enumerable.Range(0, order + 1).Select(Series);
        return new(new(table, step, [.. series], source.Current.Depth), source.Range.HasRemainder);
    }

    /// <summary>The coefficient of r (r − 1)…(r − i + 1) in Q(r/step), by Newton's forward differences.</summary>
    private static Number InFallingFactorials(Polynomial row, Fraction step, int i)
    {
        Number sum = 0;
        for (int r = 0; r <= i && !row.IsZero; r++)
        {
            var value = DenseAlgorithms.TaylorShift(row.Coefficients, (Number)(r / step), count: 1)[0];
            var term = value / (Integers.Factorial(r) * Integers.Factorial(i - r));
            sum += (i - r) % 2 == 0 ? term : -term;
        }

        return sum;
    }

    /// <summary>The highest power of τ in a polynomial whose symbols all have one.</summary>
    private static int LastPower(Formula polynomial, Approach approach, Fraction step)
    {
        int OfTerm(Term term, Multinomial sum) =>
            sum.Symbols.Sum(symbol => term[symbol.Id] * LastPower(symbol, approach, step)!.Value);

        return polynomial.Factors.Sum(factor =>
            factor.Power * factor.Base.Terms.Max(term => OfTerm(term, factor.Base))
        );
    }

    /// <summary>The highest power of τ in a constant, in x or in a root of u. Null for any other symbol.</summary>
    private static int? LastPower(Symbol symbol, Approach approach, Fraction step)
    {
        var x = symbol.Table.X;
        int ofU = (int)step.Denominator * step.Sign;
        if (!symbol.HasVariable || symbol == x)
        {
            return symbol == x ? ofU : 0;
        }

        bool isRootOfU = symbol.RootIndex > 0 && !(symbol.Argument! / (x - (approach.Centre ?? 0))).HasVariable;
        return isRootOfU ? ofU / symbol.RootIndex : null;
    }
}
