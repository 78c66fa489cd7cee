using Frobenius.Core.Analysis;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Families;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Reports;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;

namespace Frobenius;

/// <summary>
/// The method of Frobenius, written out for one equation and one point. It is immutable, and each call does its own
/// work.
/// </summary>
public sealed partial class OdeDerivation
{
    /// <summary>
    /// The exact value of a double is too long to read, so numbers made from arguments are shown as decimals
    /// beyond this.
    /// </summary>
    private const int ArgumentBits = 48;

    private readonly EquationSource source;
    private readonly Request request;
    private readonly IReadOnlyList<string> names;

    /// <summary>The parameters for which the source has no values stay symbols.</summary>
    internal OdeDerivation(EquationSource source, double at)
        : this(source, new(source.Syntax.Text, at), []) { }

    /// <summary>
    /// The request has a definition for each name. Its interval tells only which infinity those start from.
    /// </summary>
    internal OdeDerivation(EquationSource source, Request request, IReadOnlyList<string> names)
    {
        // This refuses an interval that is not valid.
        _ = Interval.Written(request);
        this.source = source;
        this.request = request;
        this.names = names;
    }

    private double At => request.At;

    private bool HasSymbols => source.Arguments.Count < source.Syntax.Parameters.Count;

    /// <summary>
    /// The kind of point, the radius, the exponents, the recurrence, and the first terms and closed forms of each
    /// solution, the particular one included.
    /// </summary>
    /// <param name="format">The form of the result.</param>
    /// <param name="terms">How many terms to show of each series, from 1 to 10,000. Zeros do not count.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The format or the number of terms is out of range.</exception>
    /// <exception cref="OdeException">
    /// The equation is refused, or a limit is exceeded. An irregular point is explained, not refused.
    /// </exception>
    public string Summary(
        OdeFormat format = OdeFormat.Text,
        int terms = 5,
        CancellationToken cancellationToken = default
    ) => Write(format, terms, withSteps: false, cancellationToken);

    /// <summary>The derivation step by step, from the normal form to the general solution.</summary>
    /// <inheritdoc cref="Summary"/>
    public string Steps(
        OdeFormat format = OdeFormat.Text,
        int terms = 5,
        CancellationToken cancellationToken = default
    ) => Write(format, terms, withSteps: true, cancellationToken);

    /// <summary>
    /// The singular points and the point at infinity, each with its kind and exponents. Of infinitely many it lists the
    /// nearest.
    /// </summary>
    /// <param name="format">The form of the result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The format is out of range.</exception>
    /// <exception cref="OdeException">The equation is refused, or a limit is exceeded.</exception>
    public string Points(OdeFormat format = OdeFormat.Text, CancellationToken cancellationToken = default)
    {
        var reportFormat = ReportFormat.Of(format);
        var budget = new WorkBudget(cancellation: cancellationToken);
        if (HasSymbols)
        {
            return OdeException.Guard(() => WritePoints(GeneralProblem(budget), reportFormat));
        }

        string WriteAt(WorkingPrecision precision)
        {
            var equation = EquationReader.Read(source, precision, budget);
            return WritePoints(GivenProblem(equation), reportFormat);
        }

        return OdeException.Guard(() => source.InitialPrecision.Raise(WriteAt));
    }

    /// <summary>
    /// The same derivation, whose <see cref="Summary"/> and <see cref="Steps"/> end with one more solution in terms of
    /// the basis.
    /// </summary>
    /// <param name="name">Its name, of letters and digits.</param>
    /// <param name="definition">
    /// A combination such as <c>y1 - 2 y2</c>, or n conditions such as <c>y(0) = 1, y'(0) = 2</c>.
    /// </param>
    /// <remarks>A fault in the name or the definition is found when the result is used.</remarks>
    public OdeDerivation Define(string name, string definition)
    {
        _ = definition ?? throw new ArgumentNullException(nameof(definition));
        _ = name ?? throw new ArgumentNullException(nameof(name));
        var extended = request with { Definitions = [.. request.Definitions, definition] };
        return new(source, extended, [.. names, name]);
    }

    /// <summary>The same as <see cref="Summary"/>.</summary>
    public override string ToString() => Summary();

    /// <summary>Why the point has no series for general values, or null if it has.</summary>
    internal OdeException? Refusal(CancellationToken cancellation)
    {
        if (HasSymbols)
        {
            return OdeException.Guard(() => RefusalOf(GeneralAnalysis(cancellation)));
        }

        return new AdaptivePrecision(source, At, cancellation).Read(numeric => numeric.Refusal);
    }

    private static void CheckTerms(int terms)
    {
        if (terms is < 1 or > Limits.Terms)
        {
            throw new ArgumentOutOfRangeException(
                nameof(terms),
                terms,
                "The number of terms must be from 1 to 10,000."
            );
        }
    }

    private OdeException? RefusalOf(LocalAnalysis analysis) =>
        analysis.IrregularPoint is null ? null : PointDescription.Refusal(analysis, Remedies(analysis));

    private Remedy[] Remedies(LocalAnalysis analysis) =>
        analysis.Problem.TryOnSample(equation => Relocation.Remedies(equation, At, null)) ?? [];

    private SymbolicProblem GivenProblem(Equation equation) =>
        SymbolicProblem.ForGivenValues(source, equation, Detail.Full.Work);

    /// <exception cref="OdeException">The equation can be read neither with symbols nor for a sample.</exception>
    private SymbolicProblem GeneralProblem(WorkBudget budget)
    {
        var problem = SymbolicProblem.ForGeneralValues(source.Syntax, Detail.Full.Work, budget);
        if (problem is { Symbolic: null, Refusal: { } refusal })
        {
            throw refusal;
        }

        return problem;
    }

    private LocalAnalysis GeneralAnalysis(CancellationToken cancellation) =>
        GeneralValues.Analyze(GeneralProblem(new WorkBudget(cancellation: cancellation)), At);

    /// <summary>Does some work with the analysis at the point, anew whenever it needs more precision.</summary>
    private string WithAnalysis(Func<LocalAnalysis, string> work, CancellationToken cancellation)
    {
        if (HasSymbols)
        {
            return OdeException.Guard(() => work(GeneralAnalysis(cancellation)));
        }

        var precision = new AdaptivePrecision(source, At, cancellation);
        Number Coefficient(int solution, int k, int logPower) =>
            precision.Converged(basis => basis.Solutions[solution].Coefficient(k, logPower));

        Number Particular(int side, int part, int k, int logPower) =>
            precision.ConvergedParticular(side, part, series => series.Coefficient(k, logPower));

        return precision.Read(numeric =>
        {
            var problem = GivenProblem(numeric.Equation);
            return work(GivenValues.Analyze(problem, numeric, Coefficient, Particular));
        });
    }

    /// <summary>Whoever asks for more terms is shown longer coefficients too.</summary>
    private Detail DetailFor(int terms) =>
        Detail.Full with
        {
            Terms = terms,
            CoefficientSize = Detail.Full.CoefficientSize * Math.Max(1, terms / Detail.Full.Terms),
            ExactBits = source.Arguments.Count > 0 ? ArgumentBits : Detail.Full.ExactBits,
        };

    private string WritePoints(SymbolicProblem problem, ReportFormat format)
    {
        // The report is about no one point, so any centre serves.
        var context = new DerivationContext(
            new LocalAnalysis(problem, Centre: 0),
            format.Notation,
            DetailFor(terms: 1)
        );
        var points = new SingularPointTableBuilder(problem).Build(At);
        return format.Write(new PointsReport(context, points));
    }

    private string Write(OdeFormat format, int terms, bool withSteps, CancellationToken cancellation)
    {
        var reportFormat = ReportFormat.Of(format);
        CheckTerms(terms);
        return WithAnalysis(analysis => Write(analysis, reportFormat, terms, withSteps, cancellation), cancellation);
    }

    private string Write(
        LocalAnalysis analysis,
        ReportFormat format,
        int terms,
        bool withSteps,
        CancellationToken cancellation
    )
    {
        var context = new DerivationContext(analysis, format.Notation, DetailFor(terms));
        bool isIrregular = analysis.IrregularPoint is not null;
        string? ordinaryPoint = isIrregular ? Remedies(analysis).FirstOrDefault()?.Replacement : null;

        var budget = new WorkBudget(cancellation: cancellation);
        var named = isIrregular ? NamedSolutions.None : SolveDefinitions(context, budget);
        var report = new SolveReport(context, ordinaryPoint, new(named, context, format), withSteps);
        return format.Write(report);
    }

    /// <exception cref="OdeException">A definition is refused, whatever values the parameters have.</exception>
    private NamedSolutions SolveDefinitions(DerivationContext context, WorkBudget budget)
    {
        bool hasSample = HasSymbols && context.Problem.Numeric is not null;
        if (hasSample && new FamilyFaults(context.Analysis, request).FaultInDefinitions() is { } fault)
        {
            throw fault;
        }

        return NamedSolutions.Solve(context, request, names, budget);
    }
}
