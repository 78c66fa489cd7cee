using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The mathematics of a basis in a few sentences, for doc comments and for the analysis.</summary>
/// <param name="Variable">The independent variable.</param>
/// <param name="Equation">The equation, with its constants put in.</param>
/// <param name="Point">
/// The kind of point, the indicial equation and the exponents, and the values of the parameters that they hold for.
/// </param>
/// <param name="Theory">
/// The radius of convergence, the recurrence, and what happens at other values of the parameters.
/// </param>
/// <param name="Solutions">
/// The first terms of each solution, and its closed form. There are none where no basis is known.
/// </param>
internal sealed record Description(
    string Variable,
    string Equation,
    string Point,
    IReadOnlyList<string> Theory,
    IReadOnlyList<string> Solutions
)
{
    /// <summary>The particular solution and the general one, if there are a basis and a right side.</summary>
    public IReadOnlyList<string> Particular { get; init; } = [];

    /// <summary>
    /// For doc comments. The radius is left out where it takes a search of the complex plane, which no build should
    /// wait for.
    /// </summary>
    public static Description Of(EquationSource source, FrobeniusBasis basis)
    {
        var problem = SymbolicProblem.ForGivenValues(source, basis.Equation, Detail.Brief.Work);
        var analysis = GivenValues.Analyze(problem, basis, searchPlane: false);
        return Of(analysis, Notation.Unicode);
    }

    /// <summary>
    /// Describes an analysis. The equation is shown as it was written, or else reduced, which shows how it was
    /// understood.
    /// </summary>
    public static Description Of(LocalAnalysis analysis, Notation notation, bool reduced = false)
    {
        var context = new DerivationContext(analysis, notation, Detail.Brief);
        var formulas = new EquationFormulas(context);
        string variable = analysis.Problem.Syntax.Variable;
        string equation = context.Inline(reduced ? formulas.Reduced() : formulas.AsWrittenOrTyped());
        string point = English.Paragraph(
            formulas.OfHomogeneous("The kind of point and the basis"),
            PointDescription.Sentence(context),
            new SpecialValues(context).Validity()
        );
        if (analysis.Basis is not { } basis)
        {
            return new(variable, equation, point, Theory: [], Solutions: []);
        }

        var theory = TheoryOf(context);
        var solutions = basis.Solutions.Select((_, i) => new SolutionText(context, new SolutionFormulas(context, i)));
        return new(variable, equation, point, theory, [.. solutions.Select(solution => solution.Brief())])
        {
            Particular = context.Particular is { } particular ? new ParticularText(context, particular).Brief() : [],
        };
    }

    private static List<string> TheoryOf(DerivationContext context)
    {
        var formulas = new EquationFormulas(context);
        string? recurrence = formulas.Recurrence();
        List<string> sentences = [new Convergence(context).Sentence()];
        if (recurrence is not null)
        {
            sentences.Add($"{formulas.RecurrenceIntroduction()} {context.Inline(recurrence)}.");
        }

        sentences.AddRange(new SpecialValues(context).Sentences());
        return sentences;
    }
}
