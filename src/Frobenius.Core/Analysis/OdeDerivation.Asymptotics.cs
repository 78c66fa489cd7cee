using Frobenius.Core.Analysis;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Reports;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius;

// The reports on the formal solutions.
public sealed partial class OdeDerivation
{
    /// <summary>
    /// The formal solutions as x tends to the point, which may be irregular: each with its exponential part, its
    /// exponent and its first terms.
    /// </summary>
    /// <param name="format">The form of the result.</param>
    /// <param name="terms">How many terms to show of each series, from 1 to 10,000. Zeros do not count.</param>
    /// <param name="fromLeft">Whether a finite point is approached from the left. An infinity has only one side.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The format or the number of terms is out of range.</exception>
    /// <exception cref="OdeException">
    /// The equation is refused, or a limit is exceeded. A coefficient without an expansion is explained, not refused.
    /// </exception>
    public string Asymptotics(
        OdeFormat format = OdeFormat.Text,
        int terms = 5,
        bool fromLeft = false,
        CancellationToken cancellationToken = default
    ) => WriteAsymptotics(format, terms, fromLeft, withSteps: false, cancellationToken).Report;

    /// <summary>
    /// The derivation of the formal solutions: the Newton polygon and its characteristic equations, and for each
    /// exponential part the substitution, the exponents and the recurrence.
    /// </summary>
    /// <inheritdoc cref="Asymptotics"/>
    public string AsymptoticSteps(
        OdeFormat format = OdeFormat.Text,
        int terms = 5,
        bool fromLeft = false,
        CancellationToken cancellationToken = default
    ) => WriteAsymptotics(format, terms, fromLeft, withSteps: true, cancellationToken).Report;

    /// <summary>Either report, and the refusal that stands for it if it has no solutions.</summary>
    internal (string Report, OdeException? Refusal) WriteAsymptotics(
        OdeFormat format,
        int terms,
        bool fromLeft,
        bool withSteps,
        CancellationToken cancellation
    )
    {
        var reportFormat = ReportFormat.Of(format);
        CheckTerms(terms);
        (string, OdeException?) Write(AsymptoticAnalysis analysis)
        {
            var context = new AsymptoticContext(
                analysis.Problem,
                analysis.Approach,
                reportFormat.Notation,
                DetailFor(terms)
            );
            string report = reportFormat.Write(new AsymptoticsReport(context, analysis, withSteps));
            return (report, analysis.Solutions.Count == 0 ? RefusalOf(analysis) : null);
        }

        return WithAsymptotics(Write, Approach.SideOf(At, fromLeft), cancellation);
    }

    private static OdeException RefusalOf(AsymptoticAnalysis analysis)
    {
        var context = new AsymptoticContext(analysis.Problem, analysis.Approach, Notation.Plain, Detail.Brief);
        string reason = new AsymptoticNotes(context, analysis).WhyThereAreNone();
        return new(Fault.BadOption, reason, new(analysis.Problem.HasSymbols ? Argument.Parameters : Argument.Equation));
    }

    /// <summary>Does some work with the formal solutions on one side, anew whenever it needs more precision.</summary>
    private T WithAsymptotics<T>(Func<AsymptoticAnalysis, T> work, int side, CancellationToken cancellation)
    {
        if (HasSymbols)
        {
            var budget = new WorkBudget(cancellation: cancellation);
            return OdeException.Guard(() => work(AsymptoticSearch.ForGeneralValues(GeneralProblem(budget), At, side)));
        }

        var precision = new AdaptivePrecision(source, At, cancellation);
        Number Coefficient(int solution, int k, int logPower) =>
            precision.Converged(side, basis => basis.Solutions[solution].Series.Coefficient(k, logPower));

        Number Particular(int onSide, int part, int k, int logPower) =>
            precision.ConvergedFormalParticular(onSide, part, series => series.Coefficient(k, logPower));

        return precision.Read(numeric =>
            work(
                AsymptoticSearch.ForGivenValues(GivenProblem(numeric.Equation), numeric, side, Coefficient, Particular)
            )
        );
    }
}
