using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>Lists the singular points of an equation, and finds the kind and the exponents of each.</summary>
internal sealed class SingularPointTableBuilder(SymbolicProblem problem)
{
    private readonly SymbolTable table = problem.Table;

    /// <summary>Of infinitely many points, those nearest to <paramref name="at"/> are found.</summary>
    public SingularPointTable Build(double at)
    {
        var candidates = table.Try(() => problem.Symbolic?.Candidates());
        var centre = problem.PointAt(double.IsInfinity(at) ? 0 : at);
        var points = problem.HasSymbols
            ? ForGeneralValues(centre, candidates?.Points ?? [], candidates?.Unsolved)
            : ForGivenValues(centre, candidates?.Unsolved);
        return points with { OfRightSide = table.Try(OfRightSide) };
    }

    /// <summary>The order of the basis: 0, 1, … at an ordinary point, and else by descending real parts.</summary>
    private static IEnumerable<Number> InOrderOfBasis(List<Number> roots, bool isOrdinary)
    {
        if (isOrdinary)
        {
            return roots.OrderBy(root => root.ToDouble());
        }

        return roots
            .OrderByDescending(root => root.ToDouble())
            .ThenBy(root => Math.Abs(root.ToComplex().Imaginary))
            .ThenByDescending(root => root.ToComplex().Imaginary);
    }

    private (List<Formula> Points, List<Formula> Unsolved)? OfRightSide()
    {
        if (!problem.IsForced || problem.Symbolic is not { } equation)
        {
            return null;
        }

        var (candidates, unsolved) = equation.Candidates([equation.RightSide]);
        var singular = candidates.FindAll(x => equation.RightSidePole(x) > 0);
        return ([.. singular.OrderBy(x => ValueOf(x)?.ToDouble() ?? double.PositiveInfinity)], unsolved);
    }

    private SingularPointTable ForGivenValues(Point centre, IReadOnlyList<Formula>? unsolved)
    {
        var equation = problem.Numeric!;
        var singular = new SingularPointSearch(equation, centre).Find();
        var finite = LeftToRight(singular.Select(ClassifyNumerically));
        var infinity = ClassifyNumerically(equation.Classify(Point.Infinity));

        // The numeric engine finds all the zeros of a polynomial.
        return new([.. finite, infinity], equation is RationalEquation ? [] : unsolved);
    }

    private SingularPointTable ForGeneralValues(
        Point centre,
        IReadOnlyList<Formula> solved,
        IReadOnlyList<Formula>? unsolved
    )
    {
        var zeros = FixedZeros(centre, unsolved ?? []);
        var locations = table.Try(() => ParameterConditions.Distinct([.. solved, .. zeros])) ?? [];
        var singular = locations.Select(ClassifySymbolically).Where(point => point.Kind != PointKind.Ordinary);
        var finite = LeftToRight(singular);
        var infinity = ClassifySymbolically(null);
        return new([.. finite, infinity], unsolved);
    }

    /// <summary>The zeros of the functions without parameters, which are the same in the sample.</summary>
    private IEnumerable<Formula> FixedZeros(Point centre, IReadOnlyList<Formula> functions)
    {
        var withoutParameters = functions.Where(function => !function.HasParameter).ToList();
        if (withoutParameters.Count == 0)
        {
            return [];
        }

        var singular = problem.TryOnSample(sample => new SingularPointSearch(sample, centre).Find()) ?? [];
        var locations = singular.Select(point => problem.FormulaOf(point.Point.Location));
        return locations.Where(x => withoutParameters.Any(function => VanishesAt(function, x)));
    }

    private bool VanishesAt(Formula function, Formula x) =>
        table.Try(() => table.Value(function, _ => table.Value(x)).IsZero);

    /// <summary>Points without a value come last.</summary>
    private List<PointWithExponents> LeftToRight(IEnumerable<PointWithExponents> points) =>
        points
            .Select(point => (Point: point, Value: ValueOf(point.Location!)))
            .OrderBy(one => one.Value?.ToDouble() ?? double.PositiveInfinity)
            .ThenBy(one => one.Value?.ToComplex().Imaginary)
            .Select(one => one.Point)
            .ToList();

    private Number? ValueOf(Formula location) =>
        location.HasParameter ? null : table.Try<Number?>(() => table.Value(location));

    private PointWithExponents ClassifyNumerically(ClassifiedPoint poles)
    {
        var location = problem.LocationOf(poles.Point);
        if (poles.IrregularCoefficient is not null)
        {
            return PointWithExponents.Irregular(location, poles);
        }

        var form = problem.Numeric!.ThetaFormAt(poles.Point);
        var roots = table.Try(() => FormulaRoots.Of(form[0], table)) ?? [];
        var ordered = InOrderOfBasis(roots, form.IsOrdinary);

        // Symbols may have a formula, such as 1 − 3/π, for what is only a decimal here.
        bool formulasMayHelp = roots.Any(root => !root.IsExact) && location is not { IsExact: false };
        var formulas = formulasMayHelp ? ClassifySymbolically(location).Exponents : [];
        var exponents = ordered.Select(root => FormulaWithValue(root, formulas) ?? problem.FormulaOf(root));
        return PointWithExponents.Regular(location, form.IsOrdinary, exponents);
    }

    private Formula? FormulaWithValue(Number value, IReadOnlyList<Formula> formulas) =>
        formulas.FirstOrDefault(formula => formula.IsExact && table.Try(() => table.Value(formula).IsEqualTo(value)));

    private PointWithExponents ClassifySymbolically(Formula? location) =>
        table.Try(() => ClassifyIfPossible(location)) ?? new(location, Kind: null, []);

    private PointWithExponents? ClassifyIfPossible(Formula? location)
    {
        if (problem.Symbolic is not { } equation)
        {
            return null;
        }

        var poles = equation.Classify(location);
        if (poles.IrregularCoefficient is not null)
        {
            return PointWithExponents.Irregular(location, poles);
        }

        if (table.Try(() => SymbolicBasis.Of(equation.FormAt(location))) is not { } basis)
        {
            return null;
        }

        return PointWithExponents.Regular(location, basis.IsOrdinary, basis.Solutions.Select(one => one.Exponent));
    }
}
