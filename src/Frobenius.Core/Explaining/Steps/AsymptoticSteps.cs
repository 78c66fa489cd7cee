using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>
/// The way to the formal solutions: a step for the equation, and one for each exponential that is divided out.
/// </summary>
internal sealed class AsymptoticSteps(AsymptoticContext context, AsymptoticAnalysis analysis)
{
    private readonly FormulaPrinter printer = context.Printer;

    public List<Section> Write() => [.. analysis.Branches.Select(Write)];

    private Section Write(ExponentialBranch branch, int index)
    {
        var section = new Section($"{printer.Number(index + 1)}. {Title(branch)}");
        context.Common.TryToAdd(() => Add(branch, section));
        return section;
    }

    private string Title(ExponentialBranch branch) =>
        context.Common.Try(() => context.U.Exponential(branch.Exponential)) switch
        {
            [] => "The balance",
            [var factor] => $"The factor {Inline(factor)}",
            _ => "The next factor",
        };

    private void Add(ExponentialBranch branch, Section section)
    {
        bool isFirst = branch.Exponential.Count == 0;
        string unknown = isFirst ? printer.Letters.Unknown : printer.Letters.Amplitude;
        var equation = new OperatorPrinter(printer, context.U, branch.Operator, unknown);
        section.AddTextAndFormula(isFirst ? Opening() : Substitution(branch), equation.Equation());
        if (branch.Balances.Count > 0)
        {
            new BalanceStep(context, branch, equation).AddTo(section);
        }

        if (branch.Family is { } family)
        {
            AddSeries(family, unknown, section);
        }
    }

    private string Opening()
    {
        string variable =
            context.U.Bare == context.InX.Bare
                ? ""
                : $", in the variable {Inline($"{context.U.Bare} = {context.InX.Bare}")}";
        string remainder = analysis.HasRemainder ? ", without its exponentially small parts" : "";
        return $"As {context.Limit()}{variable}{remainder}, the equation is";
    }

    private string Substitution(ExponentialBranch branch)
    {
        string product = context.Notation.Product([
            .. context.U.Exponential(branch.Exponential),
            printer.Letters.Amplitude,
        ]);
        return $"The substitution {Inline($"{printer.Letters.Unknown} = {product}")} gives";
    }

    private void AddSeries(SeriesFamily family, string unknown, Section section)
    {
        var formulas = new FamilyFormulas(context, family);
        string power = $"{unknown} {context.Notation.AsymptoticTo} {context.U.Powers(printer.Table.R)[0]}";
        section.AddTextAndFormula(
            $"For {Inline(power)}, the largest terms give the indicial equation",
            formulas.IndicialEquation()
        );
        foreach (int index in analysis.IndicesOf(family))
        {
            AddSolution(index, formulas, unknown, section);
        }
    }

    private void AddSolution(int index, FamilyFormulas formulas, string unknown, Section section)
    {
        var solution = analysis.Solutions[index];
        string exponent = $"the exponent {printer.Inline(solution.Exponent)}";
        if (formulas.Recurrence(solution) is { } recurrence)
        {
            string ansatz = Inline(formulas.Ansatz(unknown, solution.Exponent));
            section.AddTextAndFormula($"With {exponent} and {ansatz}, the recurrence is", recurrence);
            section.AddText(Start(solution));
        }
        else
        {
            section.AddText($"With {exponent}{CauseOfLogarithm(solution)},");
        }

        section.AddFormulas(context.Statement(index, solution));
    }

    /// <summary>The coefficients that the recurrence leaves free.</summary>
    private string Start(FormalSeries solution)
    {
        string Given(int k) => Inline($"{printer.Letters.Coefficient}({printer.Number(k)}) = {(k == 0 ? 1 : 0)}");
        var resonances = solution.InSteps.Resonances;
        return resonances.Count == 0
            ? $"From {Given(0)},"
            : $"It reads {Inline("0 = 0")} where another exponent is reached. "
                + $"From {English.List(resonances.Prepend(0).Select(Given))},";
    }

    private static string CauseOfLogarithm(FormalSeries solution) =>
        solution switch
        {
            { InSteps.LogPower: > 0 } => ", which is repeated and so brings a logarithm",
            { HighestLogPower: > 0 } => ", whose series reaches another exponent and needs a logarithm there",
            _ => "",
        };

    private string Inline(string formula) => context.Notation.Inline(formula);
}
