using System.Collections.ObjectModel;
using Frobenius.Core.Analysis;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;

namespace Frobenius;

/// <summary>The mathematics of an equation at its expansion point. It is safe to use from any thread.</summary>
/// <remarks>
/// The kind, the radius, the singular points and the solutions are those of the equation without its right side.
/// <see cref="Particular"/> has what a right side adds.
/// </remarks>
public sealed class OdeAnalysis
{
    private readonly EquationSource source;
    private readonly AdaptivePrecision precision;
    private readonly Lazy<IReadOnlyList<SingularPoint>> singularPoints;
    private readonly Lazy<IReadOnlyList<AsymptoticSolution>> asymptotic;
    private readonly Lazy<IReadOnlyList<AsymptoticSolution>> asymptoticFromLeft;
    private readonly Lazy<IReadOnlyList<ForcedSeries>> particular;
    private readonly Lazy<IReadOnlyList<ForcedSeries>> particularFromLeft;

    internal OdeAnalysis(EquationSource source, double at, CancellationToken cancellation = default)
    {
        this.source = source;
        Derivation = new(source, at);

        // The token is for this work alone: cancelling it later must not spoil the object.
        using var relay = new CancellationTokenSource();
        using (cancellation.Register(relay.Cancel))
        {
            precision = new(source, at, relay.Token);
            Kind = precision.Read(numeric => numeric.Kind);
            Refusal = precision.Read(numeric => numeric.Refusal);
            int count = precision.Read(numeric => numeric.Basis?.Solutions.Count ?? 0);
            var solutions = Enumerable.Range(0, count).Select(i => new SeriesSolution(precision, i, count));
            Solutions = solutions.ToList().AsReadOnly();
        }

        cancellation.ThrowIfCancellationRequested();
        singularPoints = new(FindSingularPoints);
        particular = new(() => FindParticular(Approach.SideOf(at, fromLeft: false)));
        particularFromLeft = new(() => FindParticular(Approach.SideOf(at, fromLeft: true)));
        asymptotic = new(() => FindAsymptoticSolutions(Approach.SideOf(at, fromLeft: false)));
        asymptoticFromLeft = new(() => FindAsymptoticSolutions(Approach.SideOf(at, fromLeft: true)));
    }

    /// <summary>The kind of the expansion point.</summary>
    public PointKind Kind { get; }

    /// <summary>
    /// The distance to the nearest other singularity in the complex plane, or infinity. At infinity it is measured
    /// in 1/x.
    /// </summary>
    public double Radius => precision.Read(numeric => numeric.Radius());

    /// <summary>The finite singular points. Where there may be infinitely many, the nearest.</summary>
    public IReadOnlyList<SingularPoint> SingularPoints => singularPoints.Value;

    /// <summary>
    /// The series behind <c>Y1</c>, <c>Y2</c> and so on. A complex pair is listed as λ + iμ, then its conjugate.
    /// An irregular point has none.
    /// </summary>
    public IReadOnlyList<SeriesSolution> Solutions { get; }

    /// <summary>
    /// The series behind <c>Yp</c>, to the right of a finite point or towards the infinity with its sign. There is one for
    /// each class of powers in the right side: one for cos x, and two for √x + ln x.
    /// </summary>
    /// <remarks>There are none without a right side, at an irregular point, or where the right side has no real series.</remarks>
    /// <exception cref="OdeException">A limit is exceeded.</exception>
    public IReadOnlyList<ForcedSeries> Particular => particular.Value;

    /// <summary>The same to the left of a finite point. At an infinity they are <see cref="Particular"/>.</summary>
    /// <exception cref="OdeException">A limit is exceeded.</exception>
    public IReadOnlyList<ForcedSeries> ParticularFromLeft => particularFromLeft.Value;

    /// <summary>
    /// The formal solutions as x tends to the point: to the infinity with its sign, or to a finite point from the
    /// right. The fastest growing is first, and one that is not real is followed by its conjugate.
    /// </summary>
    /// <remarks>
    /// At a point that is not irregular they are Frobenius series. There are none if a coefficient has no expansion
    /// there, as sin x has none at infinity; <see cref="OdeDerivation.Asymptotics"/> then says why.
    /// </remarks>
    /// <exception cref="OdeException">A limit is exceeded.</exception>
    public IReadOnlyList<AsymptoticSolution> AsymptoticSolutions => asymptotic.Value;

    /// <summary>
    /// The formal solutions as x tends to a finite point from the left. An infinity has one side, so there they are
    /// the same as <see cref="AsymptoticSolutions"/>.
    /// </summary>
    /// <exception cref="OdeException">A limit is exceeded.</exception>
    public IReadOnlyList<AsymptoticSolution> AsymptoticSolutionsFromLeft => asymptoticFromLeft.Value;

    /// <summary>The worked derivation, the closed forms, and the exponents at all the singular points.</summary>
    public OdeDerivation Derivation { get; }

    /// <summary>Why an irregular point has no solutions.</summary>
    internal OdeException? Refusal { get; }

    /// <summary>
    /// The classification, the indicial equation, the recurrence and the first terms of each solution.
    /// </summary>
    public override string ToString() => Refusal?.Message ?? string.Join(Environment.NewLine, Lines(Notation.Plain));

    /// <summary>
    /// The same as <see cref="ToString"/>, as a LaTeX <c>gathered</c> environment for use in math mode.
    /// </summary>
    public string ToLatex()
    {
        var lines = Lines(Notation.Latex).Select(LatexNotation.InMathMode);
        string body = string.Join(@" \\" + Environment.NewLine, lines);
        return string.Join(Environment.NewLine, @"\begin{gathered}", body, @"\end{gathered}");
    }

    private static SingularPoint ToSingularPoint(ClassifiedPoint point)
    {
        var kind = point.IrregularCoefficient is null ? PointKind.RegularSingular : PointKind.IrregularSingular;
        return new(point.Point.Location.ToComplex(), kind);
    }

    private ReadOnlyCollection<SingularPoint> FindSingularPoints()
    {
        var points = precision.Read(numeric => numeric.SingularPoints).Select(ToSingularPoint);
        var leftToRight = points.OrderBy(point => point.Location.Real).ThenBy(point => point.Location.Imaginary);
        return leftToRight.ToList().AsReadOnly();
    }

    private ReadOnlyCollection<AsymptoticSolution> FindAsymptoticSolutions(int side)
    {
        int count = precision.Read(numeric => numeric.FormalBasisOn(side).Value?.Solutions.Count ?? 0);
        var solutions = Enumerable.Range(0, count).Select(i => new AsymptoticSolution(source, precision, side, i));
        return solutions.ToList().AsReadOnly();
    }

    private ReadOnlyCollection<ForcedSeries> FindParticular(int side)
    {
        int count = precision.Read(numeric => numeric.ParticularOn(side)?.Parts.Count ?? 0);
        return Enumerable.Range(0, count).Select(i => new ForcedSeries(precision, side, i)).ToList().AsReadOnly();
    }

    private string[] Lines(Notation notation)
    {
        var description = precision.Read(numeric => Describe(numeric, notation));
        return
        [
            description.Equation,
            description.Point,
            .. description.Theory,
            .. description.Solutions,
            .. description.Particular,
        ];
    }

    private Description Describe(NumericAnalysis numeric, Notation notation)
    {
        var problem = SymbolicProblem.ForGivenValues(source, numeric.Equation, Detail.Brief.Work);
        return Description.Of(GivenValues.Analyze(problem, numeric), notation, reduced: true);
    }
}
