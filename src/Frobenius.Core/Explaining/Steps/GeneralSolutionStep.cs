using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>Step 6: the general solution, and where it holds.</summary>
internal sealed class GeneralSolutionStep(DerivationContext context, IReadOnlyList<SolutionFormulas> solutions)
{
    public Section Write()
    {
        var section = new Section("6. The general solution");
        var letters = context.Letters;
        var terms = solutions.Select((one, i) => $"{context.Printer.Numbered(letters.Constant, i)} {one.Name}");
        section.AddFormulas($"{letters.Unknown} = {string.Join(" + ", terms)}");

        var convergence = new Convergence(context);
        section.AddText(convergence.Sentence());
        section.AddText($"The general solution holds {convergence.Region()}.");
        return section;
    }
}
