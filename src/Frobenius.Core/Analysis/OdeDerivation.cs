using Frobenius.Core.Analysis;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;

namespace Frobenius;

/// <summary>The method of Frobenius, written out for one equation and one point. It is immutable, and each call does its own work.</summary>
public sealed class OdeDerivation
{
    /// <summary>The exact value of a double is too long to read, so numbers made from arguments are shown as decimals beyond this.</summary>
    private const int ArgumentBits = 48;

    private readonly EquationSource source;
    private readonly Request request;
    private readonly IReadOnlyList<string> names;

    /// <summary>The parameters for which the source has no values stay symbols.</summary>
    internal OdeDerivation(EquationSource source, double at)
        : this(source, new(source.Syntax.Text, at), []) { }

    /// <summary>The request has a definition for each name. Its interval tells only which infinity those start from.</summary>
    internal OdeDerivation(EquationSource source, Request request, IReadOnlyList<string> names)
    {
        _ = Interval.Written(request);
        (this.source, this.request, this.names) = (source, request, names);
        if (HasSymbols && names.Count > 0)
        {
            throw new OdeException(
                Fault.BadOption,
                "A named solution needs a value for every constant, and a parameter has none. Give the values in Where instead.",
                new(Argument.Parameters)
            );
        }
    }

    private double At => request.At;

    private bool HasSymbols => source.Arguments.Count < source.Syntax.Parameters.Count;

    /// <summary>The kind of point, the radius, the exponents, the recurrence, and the first terms and closed forms of each solution.</summary>
    /// <param name="format">The form of the result.</param>
    /// <param name="terms">How many terms to show of each series, from 1 to 10,000. Zeros do not count.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The format or the number of terms is out of range.</exception>
    /// <exception cref="OdeException">The equation is refused, or a limit is exceeded. An irregular point is explained, not refused.</exception>
    public string Summary(
        OdeFormat format = OdeFormat.Text,
        int terms = 5,
        CancellationToken cancellationToken = default
    ) => Write(format, terms, withSteps: false, cancellationToken);

    /// <summary>The derivation in six steps, from the normal form to the general solution.</summary>
    /// <inheritdoc cref="Summary"/>
    public string Steps(
        OdeFormat format = OdeFormat.Text,
        int terms = 5,
        CancellationToken cancellationToken = default
    ) => Write(format, terms, withSteps: true, cancellationToken);

    /// <summary>The singular points and the point at infinity, each with its kind and exponents. Of infinitely many it lists the nearest.</summary>
    /// <param name="format">The form of the result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The format is out of range.</exception>
    /// <exception cref="OdeException">The equation is refused, or a limit is exceeded.</exception>
    public string Points(OdeFormat format = OdeFormat.Text, CancellationToken cancellationToken = default)
    {
        var (notation, budget) = (NotationOf(format), new WorkBudget(cancellation: cancellationToken));
        string Report(Subject subject) =>
            new PointsReport(new(new(subject, 0), notation, Shown(1)), PointSurvey.Of(subject, At)).Write(format);
        return OdeException.Guard(() =>
            HasSymbols
                ? Report(General(budget))
                : source.InitialPrecision.Raise(precision =>
                    Report(Subject.Of(source, EquationReader.Read(source, precision, budget), Detail.Full.Work))
                )
        );
    }

    /// <summary>The same derivation, whose <see cref="Summary"/> and <see cref="Steps"/> end with one more solution in terms of the basis.</summary>
    /// <param name="name">Its name, of letters and digits.</param>
    /// <param name="definition">A combination such as <c>y1 - 2 y2</c>, or n conditions such as <c>y(0) = 1, y'(0) = 2</c>.</param>
    /// <exception cref="OdeException">A parameter has no value. Other faults are found when the result is used.</exception>
    public OdeDerivation Define(string name, string definition) =>
        new(
            source,
            request with
            {
                Definitions =
                [
                    .. request.Definitions,
                    definition ?? throw new ArgumentNullException(nameof(definition)),
                ],
            },
            [.. names, name ?? throw new ArgumentNullException(nameof(name))]
        );

    /// <summary>The same as <see cref="Summary"/>.</summary>
    public override string ToString() => Summary();

    /// <summary>Why the point has no series for general values, or null if it has.</summary>
    internal OdeException? Refusal(CancellationToken cancellation) =>
        OdeException.Guard(() =>
            !HasSymbols ? new Refinement(source, At, cancellation).Read(place => place.Refusal)
            : Study.General(General(new(cancellation: cancellation)), At) is { Flaw: not null } study
                ? study.Refusal(Remedies(study))
            : null
        );

    private static Notation NotationOf(OdeFormat format) =>
        format switch
        {
            OdeFormat.Text or OdeFormat.Json => Notation.Plain,
            OdeFormat.Latex => Notation.Latex,
            _ => throw new ArgumentOutOfRangeException(
                nameof(format),
                format,
                "The format must be Text, Latex or Json."
            ),
        };

    private Detail Shown(int terms) =>
        Detail.Full with
        {
            Terms = terms,
            Largest = Detail.Full.Largest * Math.Max(1, terms / Detail.Full.Terms),
            Longest = source.Arguments.Count > 0 ? ArgumentBits : Detail.Full.Longest,
        };

    private Subject General(WorkBudget budget) =>
        Subject.General(source.Syntax, Detail.Full.Work, budget) is var subject
        && subject is { Symbolic: null, Refusal: { } refusal }
            ? throw refusal
            : subject;

    private Remedy[] Remedies(Study study) =>
        study.Subject.Sampled(equation => Relocation.Remedies(equation, At, null)) ?? [];

    private string Write(OdeFormat format, int terms, bool withSteps, CancellationToken cancellation)
    {
        var notation = NotationOf(format);
        if (terms is < 1 or > Limits.Terms)
        {
            throw new ArgumentOutOfRangeException(
                nameof(terms),
                terms,
                "The number of terms must be from 1 to 10,000."
            );
        }

        string Report(Study study) =>
            new SolveReport(
                new(study, notation, Shown(terms)),
                study.Flaw is null ? null : Remedies(study).FirstOrDefault()?.Replacement,
                new(source, request, study.Flaw is null ? names : [], notation, terms, new(cancellation: cancellation))
            ).Write(format, withSteps);
        if (HasSymbols)
        {
            return OdeException.Guard(() => Report(Study.General(General(new(cancellation: cancellation)), At)));
        }

        var refinement = new Refinement(source, At, cancellation);
        Number Coefficient(int solution, int k, int logPower) =>
            refinement.Settled(basis => basis.Solutions[solution].Coefficient(k, logPower));
        return refinement.Read(place =>
            Report(Study.Of(Subject.Of(source, place.Equation, Detail.Full.Work), place, Coefficient))
        );
    }
}
