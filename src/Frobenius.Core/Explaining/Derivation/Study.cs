using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>What is known of an equation at a point, as formulas. With neither a basis nor a flaw, nothing is.</summary>
/// <param name="Subject">The equation.</param>
/// <param name="Centre">The point, or null for infinity.</param>
internal sealed record Study(Subject Subject, Formula? Centre)
{
    /// <summary>The two readings are compared in this many terms of each coefficient.</summary>
    private const int ComparedTerms = 6;

    /// <summary>A fraction this short is taken to be meant as it stands.</summary>
    private const int PlainBits = 20;

    public SymbolicBasis? Basis { get; private init; }

    /// <summary>The poles at an irregular point.</summary>
    public ClassifiedPoint? Flaw { get; private init; }

    /// <summary>The formulas in the parameters that must not be zero for the rest to hold.</summary>
    public IReadOnlyList<Formula> Provisos { get; private init; } = [];

    /// <summary>The other finite singular points, or at least the nearest. Null if they are not known.</summary>
    public IReadOnlyList<Formula>? Obstacles { get; private init; }

    public SymbolTable Table => Subject.Table;

    public PointKind? Kind =>
        Flaw is not null ? PointKind.IrregularSingular
        : Basis is null ? null
        : Basis.IsOrdinary ? PointKind.Ordinary
        : PointKind.RegularSingular;

    /// <summary>An equation without symbols, at any kind of point.</summary>
    public static Study Of(Subject subject, Neighbourhood place, Func<int, int, int, Number>? coefficient = null) =>
        place.Basis is { } basis
            ? Of(subject, basis, search: true, coefficient)
            : new(subject, CentreOf(subject, place.Point)) { Flaw = place.Equation.Classify(place.Point) };

    /// <summary>An equation without symbols. Constants such as π are kept where the result agrees with the numeric basis.</summary>
    /// <param name="subject">The equation.</param>
    /// <param name="basis">Its basis.</param>
    /// <param name="search">Whether to search the complex plane for singular points, if it takes that.</param>
    /// <param name="coefficient">For a solution, k and j, a coefficient that is good to more digits than the basis has.</param>
    public static Study Of(
        Subject subject,
        FrobeniusBasis basis,
        bool search,
        Func<int, int, int, Number>? coefficient = null
    )
    {
        var (table, centre) = (subject.Table, CentreOf(subject, basis.Point));
        var numeric = SymbolicBasis.Of(
            basis,
            LocalForm.Of(basis.Form, table, centre),
            coefficient ?? ((i, k, j) => basis.Solutions[i].Coefficient(k, j))
        );
        bool isExact = basis
            .Form.Coefficients(ComparedTerms)
            .SelectMany(a => a.Coefficients)
            .Concat(basis.Solutions.Select(one => one.Exponent))
            .All(c => c.IsExact);
        var exact =
            isExact || subject.Symbolic is not { } equation
                ? null
                : table.Try(() => Exact(subject, SymbolicBasis.Of(equation.FormAt(centre)), numeric));
        return new(subject, centre)
        {
            Basis = exact ?? numeric,
            Obstacles =
                search || basis.Equation is RationalEquation
                    ?
                    [
                        .. basis
                            .SingularPoints.Select(one => one.Point.Location)
                            .Where(x => !x.IsEqualTo(basis.Point.Location))
                            .Select(x => (Formula)x),
                    ]
                    : ObstaclesOf(subject, centre),
        };
    }

    /// <summary>An equation for general values of its parameters.</summary>
    public static Study General(Subject subject, double at)
    {
        var point = PointOf(subject, at);
        var (table, centre) = (subject.Table, CentreOf(subject, point));
        var unknown = new Study(subject, centre);
        var sampled = subject.Sampled(numeric => numeric.Classify(point));

        // Only the numeric engine can tell whether a long fraction stands for a singular point nearby, such as π.
        bool isVague =
            point.Location is { IsRational: true, Bits: > PlainBits }
            && !subject.Sampled(numeric => numeric.RoundingTo(at) is var _);
        return subject.Symbolic is not { } equation || isVague
            ? unknown
            : table.Try(() =>
            {
                var special = equation.Classify(centre);
                if (special.IrregularCoefficient is { } offender)
                {
                    table.Assumptions.Clear();
                    _ = equation.Pole(offender, centre);
                    return sampled is { IrregularCoefficient: null }
                        ? null
                        : unknown with
                        {
                            Flaw = special,
                            Provisos = ParameterConditions.Vanishing(table.Assumptions.OfType<Formula>()),
                        };
                }

                var form = equation.FormAt(centre);
                var coefficients = Enumerable
                    .Range(0, form.Order + 1)
                    .SelectMany(i => Enumerable.Range(0, ComparedTerms).Select(m => form.Coefficient(i, m)))
                    .ToList();
                bool agrees =
                    sampled is null
                    || (
                        sampled.IrregularCoefficient is null
                        && Agree(subject, form, subject.Sampled(numeric => Expanded(numeric.ThetaFormAt(point))))
                    );
                return !agrees || !coefficients.All(c => c.IsReal)
                    ? null
                    : unknown with
                    {
                        Basis = SymbolicBasis.Of(form),
                        Provisos = ParameterConditions.Vanishing(coefficients.Select(c => c.Denominator)),
                        Obstacles = ObstaclesOf(subject, centre),
                    };
            }) ?? unknown;

        LocalForm Expanded(ThetaForm form)
        {
            var a = form.Coefficients(ComparedTerms);
            return new(table, centre, form.Order, form.Depth, (i, m) => a[i][m]);
        }
    }

    /// <summary>The exact point that a double means: a singular point that rounds to it, or else the simplest fraction.</summary>
    public static Point PointOf(Subject subject, double at) =>
        double.IsInfinity(at)
            ? Point.Infinity
            : subject.Sampled<Point?>(equation => equation.PointAt(at)) ?? new(Fraction.Simplest(at));

    /// <summary>The refusal of an irregular point, with the parameters in the coefficient that it names.</summary>
    public OdeException Refusal(IReadOnlyList<Remedy> remedies) =>
        Irregularity.Refusal(Flaw!, new Narrator(this, Notation.Unicode, Detail.Brief).Point, remedies);

    private static Formula? CentreOf(Subject subject, Point point) =>
        point.IsInfinite ? null : subject.Exactly(point.Location);

    private static bool Agree(Subject subject, LocalForm form, LocalForm? numeric) =>
        numeric is null
        || Enumerable
            .Range(0, form.Order)
            .All(i =>
                (form.Normal(i), numeric.Normal(i)) is var (mine, theirs)
                && Enumerable.Range(0, ComparedTerms).All(m => subject.ValueOf(mine[m]).IsEqualTo(theirs[m].Scale))
            );

    /// <summary>The symbolic basis if it is of the same case as the numeric one, which knows better what is zero.</summary>
    private static SymbolicBasis? Exact(Subject subject, SymbolicBasis symbolic, SymbolicBasis numeric)
    {
        var pairs = symbolic.Solutions.Zip(numeric.Solutions, (mine, theirs) => (Mine: mine, Theirs: theirs)).ToList();
        bool same =
            symbolic.IsOrdinary == numeric.IsOrdinary
            && Agree(subject, symbolic.Form, numeric.Form)
            && pairs.All(pair =>
                pair.Mine.Exponent.IsExact
                && subject.ValueOf(pair.Mine.Exponent).IsEqualTo(pair.Theirs.Exponent.Scale)
                && pair.Mine.Half == pair.Theirs.Half
                && pair.Mine.Resonances.SequenceEqual(pair.Theirs.Resonances)
                && symbolic.HighestLogPower(pair.Mine) == numeric.HighestLogPower(pair.Theirs)
                && pair.Mine.Coefficient(1, 0).IsExact
            );
        return same
            ? symbolic with
            {
                Solutions = [.. pairs.Select(pair => pair.Mine with { Degree = pair.Theirs.Degree })],
            }
            : null;
    }

    private static List<Formula>? ObstaclesOf(Subject subject, Formula? centre) =>
        subject.Symbolic is not { } equation
            ? null
            : subject.Table.Try(() =>
                equation.Candidates() is { Unsolved: [] } candidates
                    ? candidates.Points.Where(x => !x.IsEqualTo(centre ?? 0)).ToList()
                    : null
            );
}
