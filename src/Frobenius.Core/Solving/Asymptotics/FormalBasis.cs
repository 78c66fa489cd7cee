using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>The solutions have no expansions on this side of this point.</summary>
/// <param name="Point">The point.</param>
/// <param name="Side">The side.</param>
/// <param name="Reason">What a coefficient does there, as in "oscillates for ever".</param>
internal sealed record NoFormalSolutions(Point Point, int Side, string Reason) : Shortfall
{
    /// <summary>Whether it is the right side that does so.</summary>
    public bool IsOfRightSide { get; init; }

    public const string NotReal = "is not real";

    public string Cause => $"{(IsOfRightSide ? "the right side" : "a coefficient")} {Reason}";
}

/// <summary>
/// The n formal solutions on one side of any point. The Newton polygon gives the leading term of each exponential part.
/// That is divided out, and the polygon drawn again, until what is left has a Frobenius series.
/// </summary>
internal sealed class FormalBasis
{
    private const int LargestRamification = 720;

    private readonly EndOperator source;
    private readonly List<FormalSolution> solutions = [];
    private readonly Dictionary<(Type Number, int Precision), object> rounded = [];

    private FormalBasis(Equation equation, EndVariable variable)
    {
        Equation = equation;
        Variable = variable;
        source = new(equation.Homogeneous, variable);
        Particular = equation is ForcedEquation ? new(source) : null;
        AddSolutions(new OperatorBranch(source, []), exponential: new(), steepest: int.MaxValue);

        // The sort is stable, so it keeps a conjugate pair together.
        Solutions =
        [
            .. solutions.OrderByDescending(f => f, Comparer<FormalSolution>.Create(FormalSolution.CompareGrowth)),
        ];
    }

    public Equation Equation { get; }

    public EndVariable Variable { get; }

    /// <summary>The fastest growing first. One that is not real is followed by its conjugate.</summary>
    public IReadOnlyList<FormalSolution> Solutions { get; }

    /// <summary>The particular solution, if the equation is forced.</summary>
    public FormalParticular? Particular { get; }

    /// <summary>The solutions, and then the parts of any particular one.</summary>
    public IEnumerable<FormalSolution> AllSeries => Solutions.Concat(Particular?.Parts ?? []);

    /// <summary>Whether exponentially small parts were left out of the equation.</summary>
    public bool HasRemainder => source.Range.HasRemainder || Particular is { Range.HasRemainder: true };

    /// <summary>Whether a solution tends to a constant, and its derivative is due to those parts alone.</summary>
    public bool HidesDerivative => source.HidesTermInY;

    /// <summary>The basis, or else <see cref="NoFormalSolutions"/>.</summary>
    public static Outcome<FormalBasis> At(Equation equation, Point point, int side)
    {
        for (int ramification = 1; ramification <= LargestRamification; )
        {
            try
            {
                return new FormalBasis(equation, new(point, side, ramification));
            }
            catch (RamificationException needed)
            {
                ramification *= needed.Factor;
            }
            catch (NoExpansionException failure)
            {
                return new NoFormalSolutions(point, side, failure.Message) { IsOfRightSide = failure.IsOfRightSide };
            }
        }

        return new NoFormalSolutions(point, side, "has a power that is no simple fraction");
    }

    public RoundedFormalBasis<T> In<T>(int precision)
        where T : struct, IReal<T>
    {
        var key = (typeof(T), precision);
        if (!rounded.TryGetValue(key, out object? basis))
        {
            basis = new RoundedFormalBasis<T>(this, precision);
            rounded[key] = basis;
        }

        return (RoundedFormalBasis<T>)basis;
    }

    /// <summary>log₂ of the largest τ at which the coefficients are their expansions, to this many bits.</summary>
    public double Log2Limit(int bits)
    {
        int steepest = Math.Max(0, AllSeries.Max(solution => solution.Exponential.Degree));
        int power = Equation.Order * (Variable.Ramification + steepest);
        return Math.Min(
            source.Range.Log2Limit(bits, power),
            Particular?.Range.Log2Limit(bits, power) ?? double.PositiveInfinity
        );
    }

    /// <summary>The solutions whose exponential part starts as given, and goes on with powers below the steepest.</summary>
    private void AddSolutions(OperatorBranch branch, Polynomial exponential, int steepest)
    {
        var current = branch.With(op => op.HasPolygon);
        bool isReal = exponential.Coefficients.All(c => c.IsReal);
        foreach (var (slope, characteristic) in current.Edges().Where(edge => (edge.Slope - steepest).Sign < 0))
        {
            int m = slope.IsInteger ? (int)slope.Numerator : throw new RamificationException((int)slope.Denominator);
            foreach (var (z, _) in RootsOf(characteristic).Where(root => !isReal || root.Root.Im.Sign <= 0))
            {
                // θ(c τ^−m) = −m c τ^−m.
                var term = ThetaOperator.TimesPower(new(z / -m), m);
                AddSolutions(branch.Shifted(z, m), exponential + term, m);
            }
        }

        if (current.IndicialDegree > 0)
        {
            AddSeries(branch, exponential, isReal);
        }
    }

    private void AddSeries(OperatorBranch branch, Polynomial exponential, bool isReal)
    {
        var form = branch.Form();
        var leading = RootsOf(form[0])
            .SelectMany(root => Enumerable.Range(0, root.Multiplicity).Select(logPower => (root.Root, logPower)))
            .ToList();
        var exponents = leading.ConvertAll(term => term.Root);
        FrobeniusBasis.CheckLimits(exponents);
        var conjugate = exponential.Conjugate();
        var conjugateForm = branch.Form(conjugate: true);
        foreach (var (exponent, logPower) in leading.Where(term => !isReal || term.Root.Im.Sign >= 0))
        {
            solutions.Add(new(exponential, new(Equation, form, exponent, logPower, exponents)));
            if (!isReal || !exponent.IsReal)
            {
                var conjugates = exponents.Select(other => other.Conjugate);
                var series = new FrobeniusSolution(Equation, conjugateForm, exponent.Conjugate, logPower, conjugates);
                solutions.Add(new(conjugate, series));
            }
        }
    }

    private List<(Number Root, int Multiplicity)> RootsOf(Polynomial polynomial) =>
        Roots.OfComplex(polynomial, Equation.Precision.Bits, Equation.Budget);
}
