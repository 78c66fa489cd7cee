using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The mathematics of a basis in a few sentences, for doc comments and for the analysis.</summary>
/// <param name="Variable">The independent variable.</param>
/// <param name="Equation">The equation, with its constants put in.</param>
/// <param name="Point">The kind of point, the indicial equation and the exponents, and the values of the parameters that they hold for.</param>
/// <param name="Theory">The radius of convergence, the recurrence, and what happens at other values of the parameters.</param>
/// <param name="Solutions">The first terms of each solution, and its closed form. There are none where no basis is known.</param>
internal sealed record Description(
    string Variable,
    string Equation,
    string Point,
    IReadOnlyList<string> Theory,
    IReadOnlyList<string> Solutions
)
{
    /// <summary>For doc comments. The radius is left out where it takes a search of the complex plane, which no build should wait for.</summary>
    public static Description Of(EquationSource source, FrobeniusBasis basis) =>
        Of(Study.Of(Subject.Of(source, basis.Equation, Detail.Brief.Work), basis, search: false), Notation.Unicode);

    /// <summary>Describes a study. The equation is shown as it was written, or else reduced, which shows how it was understood.</summary>
    public static Description Of(Study study, Notation notation, bool reduced = false)
    {
        var narrator = new Narrator(study, notation, Detail.Brief);
        var (syntax, values) = (study.Subject.Syntax, new SpecialValues(narrator));
        string equation = reduced ? narrator.ReducedEquation : narrator.Equation ?? syntax.Text.Equation;
        var description = new Description(
            syntax.Variable,
            narrator.Math(equation),
            Joined(narrator.Point, values.Proviso),
            [],
            []
        );
        if (study.Basis is not { } basis)
        {
            return description;
        }

        string[] recurrence = narrator.Recurrence is not { } formula
            ? []
            :
            [
                $"For {narrator.Math(narrator.Ansatz(withExponent: !basis.IsOrdinary))}, the recurrence is {narrator.Math(formula)}.",
            ];
        return description with
        {
            Theory = [new Convergence(narrator).Sentence, .. recurrence, .. values.Sentences()],
            Solutions = [.. basis.Solutions.Select((_, i) => Solution(narrator, new(narrator, i)))],
        };
    }

    private static string Joined(params string?[] sentences) => string.Join(" ", sentences.OfType<string>());

    private static string Solution(Narrator narrator, SolutionAccount account)
    {
        if (account.Series is not { } series)
        {
            return $"The series of {narrator.Math(account.Name)} is too long to show.";
        }

        var named = account.Degree == 0 ? null : account.Named;
        string? closed = named is not null
            ? $"In closed form, {account.Is(named.Formula)}{named.Restriction(narrator.Notation)}."
            : account.Remark
                ?? (account.HypergeometricForm is { } form ? $"In closed form, {account.Is(form)}." : null);
        string ending =
            account.Half == 0 && account.Recurrence is { } recurrence ? $", where {narrator.Math(recurrence)}."
            : closed is null ? ""
            : ".";
        return Joined(account.Is(series) + ending, closed);
    }
}
