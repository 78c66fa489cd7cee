using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Says what formal solutions mean and for which values they hold, or why there are none.</summary>
internal sealed class AsymptoticNotes(AsymptoticContext context, AsymptoticAnalysis analysis)
{
    private const string Remainder =
        "The exponentially small parts of the coefficients are left out, since they change no term.";

    private readonly ConditionPrinter conditions = new(context.Printer);

    public List<string> Sentences()
    {
        if (analysis.Solutions.Count == 0)
        {
            return [WhyThereAreNone()];
        }

        string? remainder = analysis.HasRemainder ? Remainder : null;
        string? resonances = Resonances();
        string?[] sentences =
        [
            Meaning(),
            remainder,
            RealSolutions(),
            Validity(resonances is not null),
            resonances,
            Particular(),
        ];
        return [.. sentences.OfType<string>()];
    }

    public string WhyThereAreNone()
    {
        if (analysis.Obstacle is { } obstacle)
        {
            string values = analysis.Problem.HasSymbols ? "at least for some values of the parameters, " : "";
            return $"As {context.Limit()}, {values}a coefficient {obstacle}, so there are no formal solutions in powers "
                + "and exponentials of powers.";
        }

        return analysis.DependsOnValues
            ? $"As {context.Limit()}, the form of the solutions depends on the values of the parameters, since those "
                + "decide how fast a coefficient grows or falls. Give them values."
            : $"The formal solutions as {context.Limit()} could not be derived for general values of the parameters. "
                + "Give them values.";
    }

    private string Meaning() =>
        analysis.Solutions.Any(solution => solution.Exponential.Count > 0)
            ? "The point is irregular, so a series that does not end may diverge. Each is the asymptotic expansion of a "
                + "solution, which it fixes up to those that are exponentially smaller."
            : $"No {(analysis.Problem.IsForced ? "numbered " : "")}solution has an exponential part, so these are Frobenius series.";

    /// <summary>What the formal particular solution means, or why there is none.</summary>
    private string? Particular()
    {
        if (!analysis.Problem.IsForced)
        {
            return null;
        }

        if (analysis.Particular is not { } particular)
        {
            return "The formal particular solution is not derived for general values of the parameters. Give them values.";
        }

        if (particular.Obstacle is { } obstacle)
        {
            return $"As {context.Limit()}, {obstacle}, so there is no formal particular solution.";
        }

        if (particular.Parts.Count == 0)
        {
            return "The terms of the right side cancel, so the formal particular solution is 0.";
        }

        string name = context.Notation.Inline(context.Printer.Letters.Particular);
        return English.Paragraph(
            $"Any solution of the whole equation behaves as {name} plus multiples of the others.",
            $"The series of {name} may diverge, and it need not be the particular solution of an expansion point.",
            particular.HasRemainder ? "Smaller exponential parts of the right side are left out." : null
        );
    }

    private string? RealSolutions() =>
        analysis.Solutions.All(solution => solution.IsReal)
            ? null
            : "The real and the imaginary part of a complex solution are real solutions.";

    private string? Validity(bool hasResonances)
    {
        if (!analysis.Problem.HasSymbols)
        {
            return null;
        }

        if (analysis.AssumedNonzero.Count == 0)
        {
            return hasResonances
                ? "The formulas are for general values."
                : "The formulas hold for all values of the parameters.";
        }

        string? excluded = context.Common.Try(() => conditions.AnyZero(analysis.AssumedNonzero));
        string where = excluded is null ? "at others" : "where " + excluded;
        return $"The formulas are for general values. The solutions may have another form {where}.";
    }

    /// <summary>Two exponents with one exponential part must not be a whole number of steps apart.</summary>
    private string? Resonances()
    {
        var families = analysis.Branches.Select(branch => branch.Family).OfType<SeriesFamily>().ToList();
        var cases = context.Common.Try(() => families.SelectMany(Resonances).Distinct().ToList());
        return cases switch
        {
            null =>
                "Where two exponents with one exponential part are a whole number of steps apart, a logarithm may appear.",
            [] => null,
            _ => $"Where {English.List(cases, "or")}, a logarithm may appear, and the series do not hold as given.",
        };
    }

    private IEnumerable<string> Resonances(SeriesFamily family)
    {
        var exponents = family.InSteps.Solutions.Select(solution => solution.Exponent).ToList();
        var differences = exponents.SelectMany((a, i) => exponents.Take(i).Select(b => (a - b).Factored()));
        foreach (var difference in differences.Where(difference => difference.HasParameter))
        {
            string size = context.Printer.Formula(difference.Scale.Sign < 0 ? -difference : difference);
            bool hasOneTerm = family.InSteps.Form.Depth == 0;
            yield return hasOneTerm
                ? context.Notation.Inline(size + " = 0")
                : context.Notation.Inline(size) + " is an integer";
        }
    }
}
