using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// The formal particular solution on one side of any point. Each series of the right side gives one part: its exponential
/// is divided out of the operator, and the recurrence of Frobenius does the rest. Every free coefficient is 0.
/// </summary>
internal sealed class FormalParticular
{
    private static readonly Comparer<FormalSolution> ByGrowth = Comparer<FormalSolution>.Create(
        FormalSolution.CompareGrowth
    );

    private readonly EndOperator source;
    private readonly RightSideExpansion rightSide;

    public FormalParticular(EndOperator source)
    {
        this.source = source;
        var equation = source.Equation;
        rightSide = new(equation.NormalForm.RightSide, equation, source.Variable);
        var parts = PartsFor(rightSide);
        List<FormalSolution> constant = [];
        if (source.Range.HasRemainder && parts is [var (_, first), ..] && IsConstant(first))
        {
            // What p₀ leaves out would drive the derivative unseen. In the equation of y − c it is part of the right side.
            var ofConstant = ExpressionAlgebra.Scale(equation.Monic[0], first.Series.Coefficient(0, logPower: 0));
            var rest = new ExpressionAlgebra(equation.Precision, equation.Budget).Subtract(
                equation.NormalForm.RightSide,
                ofConstant
            );
            rightSide = new(rest, equation, source.Variable);
            constant = [first];
            parts = PartsFor(rightSide);
        }

        Parts = [.. constant.Concat(parts.Select(pair => pair.Part)).OrderByDescending(part => part, ByGrowth)];

        // The remainder must be small against the derivative too. If that has no part, the remainder must underflow.
        var varying = parts.Where(pair => !IsConstant(pair.Part)).Select(pair => pair.Term.Size);
        var kept = varying.FirstOrDefault() ?? new(new(), -GrowthBound.RangeOfDoubles, 0);
        foreach (var size in rightSide.Remainder)
        {
            Range.LeaveOut(size / kept);
        }
    }

    /// <summary>The solution is the real part of their sum. The fastest growing is first.</summary>
    public IReadOnlyList<FormalSolution> Parts { get; }

    /// <summary>Where the right side is what its expansion says.</summary>
    public ExpansionRange Range => rightSide.Range;

    /// <summary>Whether the right side has only powers and logarithms, so that at a regular point the series converge.</summary>
    public bool IsPowerLike => rightSide.Remainder.Count == 0 && Parts.All(part => part.Exponential.IsZero);

    private static bool IsConstant(FormalSolution part) =>
        part.StartsWithConstant && Enumerable.Range(1, part.Series.Form.Window).All(k => part.Series.LogPowerAt(k) < 0);

    private List<(TransseriesTerm Term, FormalSolution Part)> PartsFor(RightSideExpansion expansion) =>
        [
            .. expansion
                .Leading.Select(term => (Term: term, Part: PartFor(term, expansion)))
                .OrderByDescending(pair => pair.Part, ByGrowth),
        ];

    private FormalSolution PartFor(TransseriesTerm leading, RightSideExpansion expansion)
    {
        var equation = source.Equation;
        var exponential = leading.Exponential;

        // θ(c τ^−m) = −m c τ^−m.
        var powers = Enumerable.Range(0, exponential.Degree + 1).Reverse().Where(m => !exponential[m].IsZero);
        var branch = powers.Aggregate(new OperatorBranch(source, []), (before, m) =>
            before.Shifted(exponential[m] * -m, m)
        );
        var form = branch.Form(gapsOfRightSide: expansion.Window);
        var roots = form.Order == 0 ? [] : Roots.OfComplex(form[0], equation.Precision.Bits, equation.Budget);
        var exponents = roots.SelectMany(root => Enumerable.Repeat(root.Root, root.Multiplicity)).ToList();

        var (power, factor) = FactorOfEquation(form);
        var exponent = leading.Exponent + power;
        FrobeniusBasis.CheckLimits([.. exponents, exponent]);
        var columns = new List<Number[]>();
        Number[] Column(int k)
        {
            while (columns.Count <= k)
            {
                columns.Add(expansion.Column(leading, columns.Count));
            }

            var products = factor.Coefficients.Take(k + 1).Select((c, m) => new Polynomial(columns[k - m]) * c);
            return [.. products.Aggregate((sum, product) => sum + product).Coefficients];
        }

        return new(exponential, new(equation, form, exponent, Column, exponents));
    }

    /// <summary>
    /// The power and the polynomial in τ by which the normal form was multiplied to give an operator. They show in its
    /// θⁿ, since y⁽ⁿ⁾ starts with (±θ/q)ⁿ times a power of τ.
    /// </summary>
    private (int Power, Polynomial Factor) FactorOfEquation(ThetaForm form)
    {
        var (point, side, q) = source.Variable;
        int order = source.Equation.Order;
        int first = Enumerable.Range(0, int.MaxValue).First(m => !form[m][order].IsZero);
        var ofTheta = new Polynomial(
            Enumerable.Range(first, (form.Depth ?? first) - first + 1).Select(m => form[m][order])
        );
        Number unit = point.IsInfinite ? -side * q : side * q;
        return (first - source.PowerOfTau(order), ofTheta * unit.Pow(order));
    }
}
