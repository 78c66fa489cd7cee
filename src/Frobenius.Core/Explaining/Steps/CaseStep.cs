using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>Step 4: which case of the method applies, and whether it forces a logarithm.</summary>
internal sealed class CaseStep(DerivationContext context, IReadOnlyList<SolutionFormulas> solutions)
{
    private readonly SymbolicBasis basis = context.Basis;
    private readonly FormulaPrinter printer = context.Printer;
    private readonly RecurrencePrinter recurrences = context.Recurrences;

    public Section Write()
    {
        var section = new Section("4. The case");
        if (basis.IsOrdinary)
        {
            AddOrdinaryCase(section);
        }
        else
        {
            AddSingularCase(section);
        }

        section.AddText(new SpecialValues(context).Validity());
        return section;
    }

    private void AddOrdinaryCase(Section section)
    {
        string free = English.List(solutions.Select((_, k) => context.Inline(recurrences.Coefficient(k))));
        section.AddText(
            "At an ordinary point every solution is a power series, with no logarithm. "
                + $"The recurrence leaves {free} free."
        );
        if (solutions.Count == 1)
        {
            section.AddText("Take it to be 1.");
        }
        else
        {
            section.AddText("Each solution of the basis has 1 for one of them and 0 for the rest.");
        }
    }

    private void AddSingularCase(Section section)
    {
        if (basis.Solutions.All(solution => solution is { LogPower: 0, Resonances.Count: 0 }))
        {
            string reason = NoIntegerDifference();
            section.AddText($"{reason} So the recurrence never divides by zero, and each exponent gives a series.");
        }

        foreach (var formulas in solutions.Where(one => one.Part != ComplexPart.Imaginary))
        {
            if (formulas.Solution.LogPower > 0)
            {
                section.AddText(RepeatedExponent(formulas));
            }
            else
            {
                context.TryToAdd(() => AddResonances(section, formulas));
            }
        }

        if (solutions.Any(one => one.Part == ComplexPart.Real))
        {
            section.AddText("The real and the imaginary part of a complex solution are two real solutions.");
        }
    }

    private string NoIntegerDifference()
    {
        var first = basis.Solutions[0].Exponent;
        var difference = first - basis.Solutions[^1].Exponent;
        bool dependsOnParameters = basis.Solutions.Any(solution => (solution.Exponent - first).HasParameter);
        string inGeneral = dependsOnParameters ? " in general" : "";
        return solutions.Count switch
        {
            1 => "There is one exponent.",
            2 => $"The exponents differ by {printer.Inline(difference)}, which is not an integer{inGeneral}.",
            _ => $"No two exponents differ by an integer{inGeneral}.",
        };
    }

    private string RepeatedExponent(SolutionFormulas formulas)
    {
        string exponent = printer.Inline(formulas.Solution.Exponent);
        string name = context.Inline(formulas.Name);
        string logarithm = context.Inline(context.T.Logs(formulas.Solution.LogPower)[0]);
        return $"The exponent {exponent} is repeated, so {name} must start with a factor {logarithm}.";
    }

    /// <summary>
    /// The equation at each index where the recurrence would divide by zero, up to the first that forces a logarithm.
    /// </summary>
    private void AddResonances(Section section, SolutionFormulas formulas)
    {
        foreach (int gap in formulas.Solution.Resonances)
        {
            var earlierTerms = EarlierTerms(formulas.Solution, gap);
            AddEquationAtResonance(section, formulas.Solution.Exponent, gap, earlierTerms);

            string free = recurrences.Coefficient(gap);
            if (!earlierTerms.IsZero)
            {
                string inGeneral = earlierTerms.HasParameter ? " in general" : "";
                string name = context.Inline(formulas.Name);
                section.AddText(
                    $"No {context.Inline(free)} satisfies this{inGeneral}, so a logarithm is forced in {name}."
                );
                return;
            }

            section.AddText(
                $"Every {context.Inline(free)} satisfies this, so no logarithm is forced here. "
                    + $"Take {context.Inline(free + " = 0")}: any other value adds a multiple of another solution."
            );
        }
    }

    /// <summary>Σ Q_m(r + k − m) a(k − m) over m ≥ 1.</summary>
    private Formula EarlierTerms(SymbolicSolution solution, int k)
    {
        var terms = new List<Formula>();
        int lastLag = Math.Min(k, basis.Form.Depth ?? k);
        for (int m = 1; m <= lastLag; m++)
        {
            var weight = basis.Form[m].With(printer.Table.R, solution.Exponent + k - m);
            terms.Add(weight * solution.Coefficient(k - m, 0));
        }

        return Formula.Sum(terms);
    }

    private void AddEquationAtResonance(Section section, Formula exponent, int gap, Formula earlierTerms)
    {
        string smaller = printer.Formula(exponent);
        string equation = recurrences.AtResonance(exponent, gap);
        string vanishingTerm = context.Notation.Product(["0", recurrences.Coefficient(gap)]);
        string evaluated = $"{vanishingTerm} = {printer.Formula(-earlierTerms.Factored())}";

        string exponents = $"{printer.Inline(exponent + gap)} and {context.Inline(smaller)}";
        string forExponent = context.Inline($"{context.Letters.Exponent} = {smaller}");
        string atIndex = context.Inline($"{context.Letters.Index} = {printer.Number(gap)}");
        section.AddTextAndFormula(
            $"The exponents {exponents} differ by the integer {printer.Inline(gap)}. "
                + $"For {forExponent}, the recurrence at {atIndex} is",
            equation
        );

        if (evaluated != equation)
        {
            string start = context.Inline(recurrences.Coefficient(0) + " = 1");
            section.AddTextAndFormula($"With {start} and the coefficients that follow from it, that reads", evaluated);
        }
    }
}
