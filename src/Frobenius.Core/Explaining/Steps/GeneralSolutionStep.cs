using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>The last step: the general solution, and where it holds.</summary>
internal sealed class GeneralSolutionStep(DerivationContext context)
{
    public Section Write(int number)
    {
        var section = new Section($"{context.Printer.Number(number)}. The general solution");
        if (context.Analysis.Particular is { Obstacle: not null })
        {
            section.AddText(
                $"With any one solution of the whole equation for {context.Inline(context.Letters.Particular)},"
            );
        }

        section.AddFormulas(new EquationFormulas(context).GeneralSolution());

        var convergence = new Convergence(context);
        section.AddText(convergence.Sentence());
        section.AddText(
            context.Problem.IsForced
                ? $"The general solution holds where {context.Inline(context.Letters.Particular)} and the basis both do."
                : $"The general solution holds {convergence.Region()}."
        );
        return section;
    }
}
