using Frobenius.Core.Analysis;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius;

/// <summary>
/// One formal solution exp(E(u)) · uʳ · Σ a[k, j] u^(k · Step) lnʲu on one side of a point, where u = |x| at an
/// infinity and u = |x − At| elsewhere. Its first coefficient is 1. At an irregular point the series mostly diverges,
/// and is the asymptotic expansion of a true solution.
/// </summary>
public sealed class AsymptoticSolution
{
    private readonly EquationSource source;
    private readonly AdaptivePrecision precision;
    private readonly int side;
    private readonly int index;
    private readonly int order;
    private readonly Fraction step;

    internal AsymptoticSolution(EquationSource source, AdaptivePrecision precision, int side, int index)
    {
        this.source = source;
        this.precision = precision;
        this.side = side;
        this.index = index;
        order = Read(basis => basis.Equation.Order);
        step = Read(basis => FormalSeries.StepOf(basis.Variable));
        Step = new(step);
        ExponentialPart = TermsOfExponentialPart().ToList().AsReadOnly();
        Exponent = new(Converged(solution => solution.Series.Exponent) * step);
        HasLogarithm = Read(basis => basis.Solutions[index].Series.HighestLogPower > 0);
    }

    /// <summary>The terms Coefficient · u^Power of E, the largest first. There may be none.</summary>
    public IReadOnlyList<(PreciseNumber Coefficient, PreciseNumber Power)> ExponentialPart { get; }

    /// <summary>
    /// The power r of u. At infinity it is a power of |x|, where a <see cref="SeriesSolution"/> has one of 1/x.
    /// </summary>
    public PreciseNumber Exponent { get; }

    /// <summary>
    /// The step from one power of u to the next: 1/q at a finite point and −1/q at an infinity, with one whole q for
    /// all the solutions.
    /// </summary>
    public PreciseNumber Step { get; }

    /// <summary>Whether any term has a logarithm.</summary>
    public bool HasLogarithm { get; }

    /// <summary>The coefficient a[k, logPower].</summary>
    /// <param name="k">The number of steps from the exponent.</param>
    /// <param name="logPower">The power of the logarithm, below the order of the equation.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is negative, or the log power is too high.</exception>
    /// <exception cref="OdeException">The coefficient takes more arithmetic than the limit allows.</exception>
    public PreciseNumber Coefficient(int k, int logPower = 0)
    {
        SeriesCoefficients.CheckIndices(k, logPower, order);
        Number Find(FormalBasis basis)
        {
            var series = basis.Solutions[index].Series;
            var inSteps = SeriesCoefficients.InRuns(basis.Equation, series, k, logPower);
            return inSteps * FormalSeries.LogScale(step, logPower, series.LogPower);
        }

        return new(precision.Converged(side, Find));
    }

    /// <summary>The first terms, such as <c>exp(-x) x^(-1/2) (1 - 1/(8x) + ...)</c>.</summary>
    public override string ToString() => Read(basis => Print(basis, Notation.Plain));

    /// <summary>The first terms as a LaTeX formula, without delimiters.</summary>
    public string ToLatex() => Read(basis => Print(basis, Notation.Latex));

    private IEnumerable<(PreciseNumber, PreciseNumber)> TermsOfExponentialPart()
    {
        int degree = Read(basis => basis.Solutions[index].Exponential.Degree);
        foreach (int m in Enumerable.Range(1, Math.Max(degree, 0)).Reverse())
        {
            if (Converged(solution => solution.Exponential[m]) is { IsZero: false } coefficient)
            {
                yield return (new(coefficient), new(-m * step));
            }
        }
    }

    private string Print(FormalBasis basis, Notation notation)
    {
        var problem = SymbolicProblem.ForGivenValues(source, basis.Equation, Detail.Brief.Work);
        var approach = new Approach(problem.LocationOf(basis.Variable.Point), side);
        return new AsymptoticContext(problem, approach, notation, Detail.Brief).FirstTerms(
            FormalSeries.Of(basis)[index]
        );
    }

    private Number Converged(Func<FormalSolution, Number> read) =>
        precision.Converged(side, basis => read(basis.Solutions[index]));

    private T Read<T>(Func<FormalBasis, T> read) => precision.Read(numeric => read(numeric.FormalBasisOn(side).Value!));
}
