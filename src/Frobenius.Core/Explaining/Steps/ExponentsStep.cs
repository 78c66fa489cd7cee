using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>Step 2: the Euler equation at the point, the indicial equation, and its roots.</summary>
internal sealed class ExponentsStep(DerivationContext context)
{
    private readonly FormulaPrinter printer = context.Printer;
    private readonly NormalFormParts form = new(context);
    private readonly Formula r = context.Analysis.Table.R;
    private readonly bool isAtInfinity = context.Analysis.Centre is null;

    public Section Write()
    {
        var section = new Section("2. The exponents");
        if (context.Try(LimitsAtPoint) is not { } limits)
        {
            return section;
        }

        string trial = context.Inline(TrialSolution());
        string? indicial = context.Try(() => UnsimplifiedIndicialEquation(limits));
        string? simplified = context.Try(() => context.Recurrences.IndicialEquation());

        AddEulerEquation(section, limits);
        string exponent = context.Inline(context.Letters.Exponent);
        section.AddTextAndFormula($"{trial} solves it if {exponent} is a root of the indicial equation", indicial);
        if (simplified != indicial)
        {
            section.AddTextAndFormula("which is", simplified);
        }

        section.AddText(context.Try(() => $"So the equation has the {PointDescription.Exponents(context)}."));
        return section;
    }

    /// <summary>The value at the point of each function of the normal form.</summary>
    private List<Formula> LimitsAtPoint() =>
        [.. Enumerable.Range(0, form.Order + 1).Select(i => context.Basis.Form.Coefficient(i, 0))];

    private void AddEulerEquation(Section section, List<Formula> limits)
    {
        string theirLimits = form.Order == 1 ? "its limit" : "their limits";
        section.AddTextAndFormula(
            $"With {form.FunctionNames} at {theirLimits} for {context.InlinePoint()}, this becomes the Euler equation",
            context.Try(() => new EquationFormulas(context).LeftSide(limits, form.OffsetPowers) + " = 0")
        );
    }

    /// <summary>y = tʳ.</summary>
    private string TrialSolution()
    {
        string inT = $"{context.Letters.Unknown} = {context.T.Powers(r)[0]}";
        return isAtInfinity ? $"{inT} = {printer.Powers(context.Letters.Variable, -r)[0]}" : inT;
    }

    private string UnsimplifiedIndicialEquation(List<Formula> limits)
    {
        var orders = form.LowerOrders.Prepend(form.Order).Where(i => !limits[i].IsZero);
        return printer.Sum(orders.Select(i => IndicialTerm(limits[i], i))) + " = 0";
    }

    /// <summary>
    /// (x − x₀)ⁱ Dⁱ multiplies tʳ by r (r − 1) … (r − i + 1), and at infinity by (−1)ⁱ r (r + 1) … (r + i − 1).
    /// </summary>
    private Summand IndicialTerm(Formula limit, int i)
    {
        int step = isAtInfinity ? -1 : 1;
        int sign = isAtInfinity && (form.Order - i) % 2 != 0 ? -1 : 1;
        var factors = Enumerable.Range(0, i).Select(j => printer.Operand(r - (step * j)));
        return printer.Coefficient(limit * sign, factors);
    }
}
