using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Running;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>A homogeneous equation with rational coefficients, and its bases at the points that have been asked for.</summary>
internal sealed class DerivedEquation
{
    private readonly SymbolicProblem problem;
    private readonly TapeWriter tape;
    private readonly List<DerivedPoint> points = [];
    private readonly List<DerivedPoint> starts = [];

    /// <exception cref="OutOfReachException">A coefficient is not rational, or the order is too high.</exception>
    public DerivedEquation(SymbolicProblem problem, IReadOnlyList<Formula> monic, TapeWriter tape)
    {
        (this.problem, this.tape) = (problem, tape);
        Symbolic = new(problem.Symbolic!, monic);
        if (monic.Count > Room.Order || !monic.All(Symbolic.IsRational))
        {
            throw new OutOfReachException();
        }

        var (singular, unsolved) = Symbolic.Candidates();
        SingularPoints = unsolved.Count == 0 ? singular : throw new OutOfReachException();
    }

    public SymbolicEquation Symbolic { get; }

    /// <summary>The finite ones, real or not.</summary>
    public IReadOnlyList<Formula> SingularPoints { get; }

    public TapeWriter Tape => tape;

    public Symbol X => Symbolic.Table.X;

    /// <summary>The equation (d/dx − g′/g) L y = 0, which every solution of L y = g meets.</summary>
    /// <exception cref="OutOfReachException">g′/g is not rational.</exception>
    public DerivedEquation Folded(Formula g)
    {
        var rate = g.Derivative(X) / g;
        Formula[] p = [.. Symbolic.Monic, 1];
        Formula Coefficient(int j) => p[j].Derivative(X) + (j == 0 ? 0 : p[j - 1]) - (rate * p[j]);
        return new(problem, [.. Enumerable.Range(0, p.Length).Select(Coefficient)], tape);
    }

    public DerivedPoint At(Approach approach) =>
        Remembered(points, approach, () => DerivedPoint.Of(Symbolic, approach, problem, tape));

    /// <summary>The basis at a point where solutions start. At a finite one they get their variants.</summary>
    public DerivedPoint StartingAt(Approach approach) =>
        Remembered(starts, approach, () => Variants.AddedTo(At(approach), this));

    /// <summary>The equation for w, where y = exp(∫ rate) · w.</summary>
    public DerivedEquation WithoutRate(Formula rate)
    {
        // Each derivative of y, over the exponential, as a form in w, w′, ….
        Formula[] derivative = [1];
        var sum = new Formula[Symbolic.Order + 1];
        for (int j = 0; j <= Symbolic.Order; j++)
        {
            sum[j] = 0;
            for (int k = 0; k <= j; k++)
            {
                sum[k] += (j < Symbolic.Order ? Symbolic.Monic[j] : 1) * derivative[k];
            }

            Formula[] last = [.. derivative, 0];
            derivative = [.. last.Select((c, k) => c.Derivative(X) + (rate * c) + (k == 0 ? 0 : last[k - 1]))];
        }

        return new(problem, [.. sum.Take(Symbolic.Order)], tape);
    }

    /// <summary>Whether two points are the same for all values. Null is infinity.</summary>
    public static bool AreSame(Formula? a, Formula? b) => a is null || b is null ? a == b : a.IsEqualTo(b);

    /// <summary>With polynomial coefficients, and the bases at those ends for which there are formulas.</summary>
    public Operator ToOperator(IEnumerable<Approach> ends)
    {
        var leading = Formula.Common([1, .. Symbolic.Monic.Where(p => !p.IsZero)]).Denominator;
        Slot[][] polynomials = [.. Symbolic.Written.Select(p => tape.Of((p * leading).In(X)))];
        if (polynomials.Any(polynomial => polynomial.Length > Room.Depth))
        {
            throw new OutOfReachException();
        }

        var singular = ends.Where(end => end.Centre is null || SingularPoints.Any(end.Centre.IsEqualTo));
        var bases = singular.Select(end => Symbolic.Table.Try(() => At(end).Point));
        return new(polynomials, [.. bases.OfType<LocalPoint>()]);
    }

    /// <summary>The leading term of the formal solution of L y = g, from that of g.</summary>
    public LeadingTerm ParticularFor(LeadingTerm g, Approach approach)
    {
        var equation = ExpandedEquation.Of(Symbolic, approach, ramification: 1).Operator;
        var (top, order) = (equation.Top, equation.Order);
        var leading = equation.B[order][top] * (order % 2 == 0 ? 1 : approach.Side);
        foreach (var (coefficient, power) in g.Behaviour.Exponential)
        {
            var steps = -power / equation.Step;
            equation = steps.IsInteger
                ? equation.Substituted(coefficient * power, (int)steps.Numerator)
                : throw new OutOfReachException();
        }

        // The operator is uⁿ Bₙ times L. Its lowest row takes the leading term of y to that of the right side.
        int lowest = NewtonPolygon.Of(equation).Corner.Power;
        var exponent = g.Behaviour.Exponent + order + ((top - lowest) * equation.Step);
        return new(g.Coefficient * leading / equation.Row(lowest, exponent), g.Behaviour with { Exponent = exponent });
    }

    private static DerivedPoint Remembered(List<DerivedPoint> known, Approach approach, Func<DerivedPoint> derive)
    {
        bool IsThere(DerivedPoint point) =>
            point.Approach.Side == approach.Side && AreSame(point.Approach.Centre, approach.Centre);
        if (!known.Any(IsThere))
        {
            known.Add(derive());
        }

        return known.First(IsThere);
    }
}
