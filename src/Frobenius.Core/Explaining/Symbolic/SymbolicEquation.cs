using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The equation y⁽ⁿ⁾ + Σ pᵢ(x) y⁽ⁱ⁾ = g(x) with formulas for its coefficients and its right side.</summary>
internal sealed class SymbolicEquation
{
    /// <exception cref="GenericFaultException">The text is no linear equation for general values.</exception>
    public SymbolicEquation(EquationSyntax syntax, SymbolTable table, IReadOnlyList<Formula> parameters)
        : this(syntax, table, parameters, new(syntax, table, parameters)) { }

    /// <summary>The same, by a reader of its own.</summary>
    public SymbolicEquation(
        EquationSyntax syntax,
        SymbolTable table,
        IReadOnlyList<Formula> parameters,
        SymbolicReader reader
    )
    {
        // The form is [the part without y, the coefficient of y, that of y′, …].
        var form = reader.Read(syntax.Statement);
        int order = form.Length - 2;
        if (order < 1)
        {
            throw reader.Refusal(Fault.NotLinear);
        }

        Table = table;
        Parameters = parameters;
        Written = [.. form.Skip(1)];
        var inverse = Written[order].Pow(-1);
        Monic = [.. Written.Take(order).Select(coefficient => coefficient * inverse)];
        WrittenRightSide = -form[0];
        RightSide = WrittenRightSide * inverse;
    }

    /// <summary>The homogeneous equation with these p₀ … pₙ₋₁, in the symbols of another.</summary>
    public SymbolicEquation(SymbolicEquation other, IReadOnlyList<Formula> monic)
    {
        (Table, Parameters) = (other.Table, other.Parameters);
        (Monic, Written) = (monic, [.. monic, 1]);
        (RightSide, WrittenRightSide) = (0, 0);
    }

    public SymbolTable Table { get; }

    /// <summary>What each parameter stands for.</summary>
    public IReadOnlyList<Formula> Parameters { get; }

    /// <summary>The coefficients of y … y⁽ⁿ⁾ as the text has them.</summary>
    public IReadOnlyList<Formula> Written { get; }

    /// <summary>p₀ … pₙ₋₁.</summary>
    public IReadOnlyList<Formula> Monic { get; }

    /// <summary>The right side that goes with <see cref="Written"/>.</summary>
    public Formula WrittenRightSide { get; }

    /// <summary>g.</summary>
    public Formula RightSide { get; }

    public int Order => Monic.Count;

    /// <summary>
    /// The finite points where a coefficient may be singular: those that have formulas, and the functions whose zeros
    /// are the others.
    /// </summary>
    public (List<Formula> Points, List<Formula> Unsolved) Candidates() => Candidates(Monic);

    /// <summary>The same for the coefficients and the right side together.</summary>
    public (List<Formula> Points, List<Formula> Unsolved) CandidatesWithRightSide() =>
        Candidates([.. Monic, RightSide]);

    /// <summary>The same for any functions.</summary>
    public (List<Formula> Points, List<Formula> Unsolved) Candidates(IReadOnlyList<Formula> functions)
    {
        var points = new List<Formula>();
        var unsolved = new List<Formula>();
        foreach (var factor in FactorsOfSingularities(functions))
        {
            var roots = IsRational(factor) ? FormulaRoots.Of(factor, Table.X) : [null];
            points.AddRange(roots.OfType<Formula>());
            if (roots.Contains(null))
            {
                unsolved.Add(factor);
            }
        }

        return (ParameterConditions.Distinct(points), unsolved);
    }

    /// <summary>Whether x occurs in no function's argument.</summary>
    public bool IsRational(Formula formula) => formula.Symbols.All(symbol => symbol == Table.X || !symbol.HasVariable);

    /// <summary>
    /// What the coefficients do at a point, or at infinity for null. Only the poles of the result have a meaning.
    /// </summary>
    public ClassifiedPoint Classify(Formula? centre) =>
        new(StandIn(centre), [.. Enumerable.Range(0, Order).Select(i => Pole(i, centre))]);

    /// <summary>
    /// Whether a point is singular, or even irregular. The assumptions are then those about the coefficient that shows
    /// it best.
    /// </summary>
    public bool HasPole(Formula? centre, bool irregular)
    {
        static int Doubts(List<Formula?> assumptions) =>
            assumptions.Count(one => one is null || !Signs.IsNeverZero(one));

        var best = AssumptionsOfEachPole(centre, irregular).OrderBy(Doubts).FirstOrDefault();
        Table.Assumptions.Clear();
        if (best is null)
        {
            return false;
        }

        Table.Assumptions.AddRange(best);
        return true;
    }

    /// <summary>
    /// The order of the pole of pᵢ in t, or a mark of <see cref="ClassifiedPoint"/>. It adds all that it rests on to
    /// the assumptions.
    /// </summary>
    public int Pole(int i, Formula? centre) => PoleOf(Monic[i], centre);

    /// <summary>The same for g.</summary>
    public int RightSidePole(Formula? centre) => PoleOf(RightSide, centre);

    /// <summary>What the left side makes of a function, less the right side. It is zero for a solution.</summary>
    public Formula Residual(Formula y)
    {
        List<Formula> terms = [-RightSide];
        foreach (var p in Monic)
        {
            terms.Add(p * y);
            y = y.Derivative(Table.X);
        }

        return Formula.Sum([.. terms, y]);
    }

    /// <summary>The form at an ordinary or regular singular point, scaled as the numeric engine scales it.</summary>
    public LocalForm FormAt(Formula? centre)
    {
        // Rational coefficients are made polynomials, so that the recurrence has a last term.
        bool isRational = Monic.All(IsRational);
        var leading = isRational ? Formula.Common([1, .. Monic.Where(p => !p.IsZero)]).Denominator : 1;
        Formula[] c = [.. Monic.Select(p => p * leading), leading];
        var series = Array.ConvertAll(c, new SymbolicExpander(Table, centre).Expand);

        // Aᵢ is cᵢ (x − x₀)ⁿ⁻ⁱ over the first term of cₙ. So it starts at this power of t in cᵢ.
        int valuation = series[Order].Valuation();
        int sign = centre is null ? -1 : 1;
        int Shift(int i) => valuation - (sign * (Order - i));

        int? depth = null;
        if (isRational)
        {
            var present = Enumerable.Range(0, Order + 1).Where(i => !c[i].IsZero);
            depth = present.Max(i => LastPower(c[i], centre) - Shift(i));
        }

        return new(Table, centre, Order, depth, (i, m) => series[i][m + Shift(i)] / series[Order][valuation]);
    }

    /// <summary>A point that tells only whether the centre is infinite.</summary>
    private static Point StandIn(Formula? centre) => centre is null ? Point.Infinity : default;

    private int PoleOf(Formula coefficient, Formula? centre)
    {
        if (coefficient.IsZero)
        {
            // Lower than any limit on a pole, even at infinity.
            return -Order - 1;
        }

        var expander = new SymbolicExpander(Table, centre);
        try
        {
            return -expander.Expand(coefficient).Valuation();
        }
        catch (NotAnalyticException failure) when (expander.SingularFunction is { } function)
        {
            AssumeItRemains(function, coefficient);
            return failure.IsEssential ? ClassifiedPoint.Essential : ClassifiedPoint.Branch;
        }
    }

    /// <summary>The highest power of t in a polynomial in x. At infinity that is from the lowest power of x.</summary>
    private int LastPower(Formula polynomial, Formula? centre)
    {
        if (centre is not null)
        {
            return polynomial.Degree(Table.X);
        }

        return -polynomial.Factors.Where(factor => factor.Base.AsSymbol == Table.X).Sum(factor => factor.Power);
    }

    /// <summary>The polynomials in x and functions of x outside whose zeros some formulas are analytic.</summary>
    private static List<Formula> FactorsOfSingularities(IReadOnlyList<Formula> formulas)
    {
        var symbols = formulas.SelectMany(p => p.Closure).Distinct();
        var functions = symbols.Where(symbol => symbol.HasVariable && symbol.Argument is not null).ToList();
        var arguments = functions.Select(function => function.Argument!);
        var denominators = formulas.Concat(arguments).Select(formula => formula.Denominator);
        var branchFactors = functions.Select(function => SymbolicExpander.BranchFactor(function).Numerator.Factored());
        var product = Formula.Product(denominators.Concat(branchFactors));

        // An exponential has no zeros, and those of a power are among its branch points.
        var withOwnZeros = product.Factors.Where(factor =>
            factor.Base.AsSymbol is not ({ Function: Primitive.Exp } or { Kind: SymbolKind.Power })
        );
        return [.. withOwnZeros.Select(factor => Formula.Of(factor.Base)).Where(factor => factor.HasVariable)];
    }

    /// <summary>For each coefficient with a pole, or with too strong a pole, the assumptions that show it.</summary>
    private IEnumerable<List<Formula?>> AssumptionsOfEachPole(Formula? centre, bool irregular)
    {
        var limits = new ClassifiedPoint(StandIn(centre), new int[Order]);
        for (int i = 0; i < Order; i++)
        {
            Table.Assumptions.Clear();
            int allowed = irregular ? limits.AllowedPole(i) : 0;
            if (Pole(i, centre) > allowed)
            {
                yield return [.. Table.Assumptions];
            }
        }
    }

    /// <summary>
    /// The function must really occur in the coefficient, and not cancel against another of its kind.
    /// </summary>
    private void AssumeItRemains(Symbol function, Formula coefficient)
    {
        ParameterConditions.AssumeNonzero(coefficient.Derivative(function), Table);
        var others = coefficient.Closure.Where(other => other != function && other.HasVariable);
        foreach (var other in others.Where(other => other.Kind == function.Kind && other.Function == function.Function))
        {
            ParameterConditions.AssumeNonzero(other.Argument! - function.Argument!, Table);
            if (other.Exponent?.HasParameter == true)
            {
                Table.Assumptions.Add(null);
            }
        }
    }
}
