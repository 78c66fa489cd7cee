using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>
/// The local analysis of an equation whose constants all have values. The numeric engine decides the case, and
/// constants such as π are kept as symbols where the result agrees with it.
/// </summary>
internal static class GivenValues
{
    /// <summary>The analysis at any kind of point.</summary>
    /// <param name="problem">The equation.</param>
    /// <param name="numeric">What the numeric engine finds at the point.</param>
    /// <param name="coefficient">For a solution, k and j, a coefficient with more digits than the basis has.</param>
    /// <param name="particular">The same for the particular solution.</param>
    public static LocalAnalysis Analyze(
        SymbolicProblem problem,
        NumericAnalysis numeric,
        Func<int, int, int, Number>? coefficient = null,
        ParticularDigits? particular = null
    )
    {
        if (numeric.Basis is { } basis)
        {
            return Analyze(problem, basis, searchPlane: true, coefficient, particular);
        }

        var centre = problem.LocationOf(numeric.Point);
        return new(problem, centre) { IrregularPoint = numeric.Equation.Classify(numeric.Point) };
    }

    /// <summary>The analysis at a point that has a basis.</summary>
    /// <param name="problem">The equation.</param>
    /// <param name="basis">Its basis.</param>
    /// <param name="searchPlane">Whether to search the complex plane for singular points, if it takes that.</param>
    /// <param name="coefficient">For a solution, k and j, a coefficient with more digits than the basis has.</param>
    /// <param name="particular">The same for the particular solution.</param>
    public static LocalAnalysis Analyze(
        SymbolicProblem problem,
        FrobeniusBasis basis,
        bool searchPlane,
        Func<int, int, int, Number>? coefficient = null,
        ParticularDigits? particular = null
    )
    {
        coefficient ??= (i, k, j) => basis.Solutions[i].Coefficient(k, j);
        var centre = problem.LocationOf(basis.Point);
        var form = LocalForm.Of(basis.Form, problem.Table, centre);
        var numeric = SymbolicBasis.Of(basis, form, coefficient);
        var symbolic = IsExact(basis) ? null : WithSymbolicConstants(problem, centre, numeric);

        bool listsNumerically = searchPlane || basis.Equation is RationalEquation;
        var others = listsNumerically ? OtherSingularPoints(basis) : problem.SingularPointsOtherThan(centre);
        var analysis = new LocalAnalysis(problem, centre) { Basis = symbolic ?? numeric, OtherSingularPoints = others };
        if (basis.Equation.Forced is not { } forced)
        {
            return analysis;
        }

        return analysis with
        {
            Particular = new ParticularSearch(analysis).ForGivenValues(forced, basis.Point, particular),
        };
    }

    private static bool IsExact(FrobeniusBasis basis)
    {
        var coefficients = basis.Form.Coefficients(FormComparison.Terms).SelectMany(series => series.Coefficients);
        return coefficients.All(c => c.IsExact) && basis.Solutions.All(solution => solution.Exponent.IsExact);
    }

    private static List<Formula> OtherSingularPoints(FrobeniusBasis basis)
    {
        var locations = basis.SingularPoints.Select(singular => singular.Point.Location);
        return [.. locations.Where(x => !x.IsEqualTo(basis.Point.Location)).Select(x => (Formula)x)];
    }

    /// <summary>The basis with formulas in place of decimals, or null if that cannot be had.</summary>
    private static SymbolicBasis? WithSymbolicConstants(SymbolicProblem problem, Formula? centre, SymbolicBasis numeric)
    {
        if (problem.Symbolic is not { } equation)
        {
            return null;
        }

        return problem.Table.Try(() => Confirmed(problem, SymbolicBasis.Of(equation.FormAt(centre)), numeric));
    }

    /// <summary>
    /// The symbolic basis if it is of the same case as the numeric one, which knows better what is zero.
    /// </summary>
    private static SymbolicBasis? Confirmed(SymbolicProblem problem, SymbolicBasis symbolic, SymbolicBasis numeric)
    {
        if (symbolic.IsOrdinary != numeric.IsOrdinary || !FormComparison.Agree(problem, symbolic.Form, numeric.Form))
        {
            return null;
        }

        var solutions = new List<SymbolicSolution>();
        for (int i = 0; i < symbolic.Solutions.Count; i++)
        {
            var candidate = symbolic.Solutions[i];
            var reference = numeric.Solutions[i];
            bool isSame =
                candidate.Exponent.IsExact
                && problem.ValueOf(candidate.Exponent).IsEqualTo(reference.Exponent.Scale)
                && candidate.Half == reference.Half
                && candidate.Resonances.SequenceEqual(reference.Resonances)
                && symbolic.HighestLogPower(candidate) == numeric.HighestLogPower(reference)
                && candidate.Coefficient(1, 0).IsExact;
            if (!isSame)
            {
                return null;
            }

            solutions.Add(candidate with { Degree = reference.Degree });
        }

        return symbolic with
        {
            Solutions = solutions,
        };
    }
}
