using Frobenius.Core.Analysis;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;

namespace Frobenius;

/// <summary>The mathematics of an equation at its expansion point. It is safe to use from any thread.</summary>
public sealed class OdeAnalysis
{
    private readonly EquationSource source;
    private readonly Refinement refinement;
    private readonly Lazy<IReadOnlyList<SingularPoint>> singularPoints;

    internal OdeAnalysis(EquationSource source, double at, CancellationToken cancellation = default)
    {
        (this.source, Derivation) = (source, new(source, at));

        // The token is for this work alone: cancelling it later must not spoil the object.
        using var relay = new CancellationTokenSource();
        using (cancellation.Register(relay.Cancel))
        {
            refinement = new(source, at, relay.Token);
            (Kind, Refusal, int count) = refinement.Read(place =>
                (place.Kind, place.Refusal, place.Basis?.Solutions.Count ?? 0)
            );
            Solutions = Enumerable
                .Range(0, count)
                .Select(i => new SeriesSolution(refinement, i, count))
                .ToList()
                .AsReadOnly();
        }

        cancellation.ThrowIfCancellationRequested();
        singularPoints = new(() =>
            refinement
                .Read(place => place.SingularPoints)
                .Select(point => new SingularPoint(
                    point.Point.Location.ToComplex(),
                    point.IrregularCoefficient is null ? PointKind.RegularSingular : PointKind.IrregularSingular
                ))
                .OrderBy(point => point.Location.Real)
                .ThenBy(point => point.Location.Imaginary)
                .ToList()
                .AsReadOnly()
        );
    }

    /// <summary>The kind of the expansion point.</summary>
    public PointKind Kind { get; }

    /// <summary>The distance to the nearest other singularity in the complex plane, or infinity. At infinity it is measured in 1/x.</summary>
    public double Radius => refinement.Read(place => place.Radius);

    /// <summary>The finite singular points. Where there may be infinitely many, the nearest.</summary>
    public IReadOnlyList<SingularPoint> SingularPoints => singularPoints.Value;

    /// <summary>
    /// The series behind <c>Y1</c>, <c>Y2</c> and so on. A complex pair is listed as λ + iμ, then its conjugate. An irregular
    /// point has none.
    /// </summary>
    public IReadOnlyList<SeriesSolution> Solutions { get; }

    /// <summary>The worked derivation, the closed forms, and the exponents at all the singular points.</summary>
    public OdeDerivation Derivation { get; }

    /// <summary>Why an irregular point has no solutions.</summary>
    internal OdeException? Refusal { get; }

    /// <summary>The classification, the indicial equation, the recurrence and the first terms of each solution.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Lines(Notation.Plain));

    /// <summary>The same as <see cref="ToString"/>, as a LaTeX <c>gathered</c> environment for use in math mode.</summary>
    public string ToLatex() =>
        string.Join(
            Environment.NewLine,
            @"\begin{gathered}",
            string.Join(@" \\" + Environment.NewLine, Lines(Notation.Latex).Select(LatexNotation.InMathMode)),
            @"\end{gathered}"
        );

    private string[] Lines(Notation notation)
    {
        if (Refusal is not null && notation == Notation.Plain)
        {
            return [Refusal.Message];
        }

        var description = refinement.Read(place =>
            Description.Of(
                Study.Of(Subject.Of(source, place.Equation, Detail.Brief.Work), place),
                notation,
                reduced: true
            )
        );
        return [description.Equation, description.Point, .. description.Theory, .. description.Solutions];
    }
}
