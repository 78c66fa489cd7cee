using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The equation y⁽ⁿ⁾ + Σ pᵢ(x) y⁽ⁱ⁾ = 0 with formulas for its coefficients.</summary>
internal sealed class SymbolicEquation
{
    /// <exception cref="GenericFaultException">The text is no linear homogeneous equation for general values.</exception>
    public SymbolicEquation(EquationSyntax syntax, SymbolTable table, IReadOnlyList<Formula> parameters)
    {
        var reader = new SymbolicReader(syntax, table, parameters);
        var form = reader.Read(syntax.Statement);
        if (form.Length < 3 || !form[0].IsZero)
        {
            throw reader.Refusal(Fault.NotLinear, form.Length < 3 ? 1 : form[0]);
        }

        var inverse = form[^1].Pow(-1);
        (Table, Parameters, Written) = (table, parameters, [.. form.Skip(1)]);
        Monic = [.. Written.Take(Written.Count - 1).Select(factor => factor * inverse)];
    }

    public SymbolTable Table { get; }

    /// <summary>What each parameter stands for.</summary>
    public IReadOnlyList<Formula> Parameters { get; }

    /// <summary>The coefficients of y … y⁽ⁿ⁾ as the text has them.</summary>
    public IReadOnlyList<Formula> Written { get; }

    /// <summary>p₀ … pₙ₋₁.</summary>
    public IReadOnlyList<Formula> Monic { get; }

    public int Order => Monic.Count;

    /// <summary>
    /// The finite points where a coefficient may be singular: those that have formulas, and the functions whose zeros are the
    /// others.
    /// </summary>
    public (List<Formula> Points, List<Formula> Unsolved) Candidates()
    {
        var solved = Guards()
            .Select(guard => (Guard: guard, Roots: IsRational(guard) ? FormulaRoots.Of(guard, Table.X) : [null]))
            .ToList();
        return (
            ParameterConditions.Distinct(solved.SelectMany(one => one.Roots).OfType<Formula>()),
            [.. solved.Where(one => one.Roots.Contains(null)).Select(one => one.Guard)]
        );
    }

    /// <summary>The polynomials in x and functions of x outside whose zeros the coefficients are analytic.</summary>
    private IReadOnlyList<Formula> Guards()
    {
        var functions = Monic
            .SelectMany(p => p.Closure)
            .Distinct()
            .Where(symbol => symbol.HasVariable && symbol.Argument is not null)
            .ToList();
        var product = Monic
            .Concat(functions.Select(symbol => symbol.Argument!))
            .Select(formula => formula.Denominator)
            .Concat(functions.Select(symbol => SymbolicExpander.Guard(symbol).Numerator.Factored()))
            .Aggregate((Formula)1, (all, next) => all * next);
        return
        [
            .. product
                .Factors.Where(factor =>
                    factor.Base.AsSymbol is not { Function: Primitive.Exp } and not { Kind: SymbolKind.Power }
                )
                .Select(factor => Formula.Of(factor.Base))
                .Where(guard => guard.HasVariable),
        ];
    }

    /// <summary>Whether x occurs in no function's argument.</summary>
    public bool IsRational(Formula formula) => formula.Symbols.All(symbol => symbol == Table.X || !symbol.HasVariable);

    /// <summary>What the coefficients do at a point, or at infinity for null. Only the poles of the result have a meaning.</summary>
    public ClassifiedPoint Classify(Formula? centre) =>
        new(centre is null ? Point.Infinity : default, [.. Enumerable.Range(0, Order).Select(i => Pole(i, centre))]);

    /// <summary>Whether a point is singular, or even irregular. The assumptions are then those about the coefficient that shows it best.</summary>
    public bool HasPole(Formula? centre, bool irregular)
    {
        var limits = new ClassifiedPoint(centre is null ? Point.Infinity : default, new int[Order]);
        var fewest = Enumerable
            .Range(0, Order)
            .Select(i =>
            {
                Table.Assumptions.Clear();
                return Pole(i, centre) > (irregular ? limits.AllowedPole(i) : 0) ? Table.Assumptions.ToList() : null;
            })
            .OfType<List<Formula?>>()
            .OrderBy(assumed => assumed.Count(one => one is null || !Signs.IsNeverZero(one)))
            .FirstOrDefault();
        Table.Assumptions.Clear();
        Table.Assumptions.AddRange(fewest ?? []);
        return fewest is not null;
    }

    /// <summary>The order of the pole of pᵢ in t, or a mark of <see cref="ClassifiedPoint"/>. It adds all that it rests on to the assumptions.</summary>
    public int Pole(int i, Formula? centre)
    {
        var expander = new SymbolicExpander(Table, centre);
        try
        {
            return Monic[i].IsZero ? -Order - 1 : -expander.Expand(Monic[i]).Valuation();
        }
        catch (NotAnalyticException failure) when (expander.Culprit is { } culprit)
        {
            // The function must really occur, and not cancel against another of its kind.
            SymbolicReader.AssumeNonzero(Monic[i].Derivative(culprit), Table);
            foreach (
                var other in Monic[i]
                    .Closure.Where(other =>
                        other != culprit
                        && other.HasVariable
                        && other.Kind == culprit.Kind
                        && other.Function == culprit.Function
                    )
            )
            {
                SymbolicReader.AssumeNonzero(other.Argument! - culprit.Argument!, Table);
                Table.Assumptions.AddRange(other.Exponent?.HasParameter == true ? [null] : []);
            }

            return failure.IsEssential ? ClassifiedPoint.Essential : ClassifiedPoint.Branch;
        }
    }

    /// <summary>The form at an ordinary or regular singular point, scaled as the numeric engine scales it.</summary>
    public LocalForm FormAt(Formula? centre)
    {
        bool rational = Monic.All(IsRational);
        var leading = rational ? Formula.Common([1, .. Monic.Where(p => !p.IsZero)]).Denominator : 1;
        Formula[] c = [.. Monic.Select(p => p * leading), leading];
        var expander = new SymbolicExpander(Table, centre);
        var series = c.Select(expander.Expand).ToList();
        int valuation = series[Order].Valuation(),
            sign = centre is null ? -1 : 1;
        int Shift(int i) => valuation - (sign * (Order - i));
        int LastPower(Formula polynomial) =>
            centre is null
                ? -polynomial.Factors.Where(factor => factor.Base.AsSymbol == Table.X).Sum(factor => factor.Power)
                : polynomial.Factors.Sum(factor => factor.Power * factor.Base.Degree(Table.X));
        int? depth = rational
            ? Enumerable.Range(0, Order + 1).Where(i => !c[i].IsZero).Max(i => LastPower(c[i]) - Shift(i))
            : null;
        return new(Table, centre, Order, depth, (i, m) => series[i][m + Shift(i)] / series[Order][valuation]);
    }
}
