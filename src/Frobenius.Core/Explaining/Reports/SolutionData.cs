using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Reports;

/// <summary>One solution of the basis as named values.</summary>
internal sealed class SolutionData(DerivationContext context, SolutionFormulas formulas)
{
    private string? Part =>
        formulas.Part switch
        {
            ComplexPart.Real => "real",
            ComplexPart.Imaginary => "imaginary",
            _ => null,
        };

    public JsonObject ToJson() =>
        new()
        {
            ["name"] = formulas.Name,
            ["part"] = Part,
            ["exponent"] = context.TryPrint(formulas.Solution.Exponent),
            ["hasLogarithm"] = formulas.HasLogarithm,
            ["terminates"] = Terminates(),
            ["series"] = formulas.Series(),
            ["recurrence"] = formulas.Recurrence(),
            ["generalCoefficient"] = formulas.GeneralCoefficient(),
            ["hypergeometric"] = formulas.HypergeometricForm(),
            ["closedForm"] = formulas.ClosedForm()?.Formula ?? formulas.WholeSeries(),
            ["closedFormConditions"] = formulas.ClosedForm()?.Conditions ?? [],
            ["coefficients"] = context.Try(Coefficients) ?? [],
        };

    /// <summary>Null where the recurrence never ends, since a last term may lie beyond the search.</summary>
    private bool? Terminates()
    {
        if (formulas.Degree() is not null)
        {
            return true;
        }

        return context.Basis.Form.Depth is null ? null : false;
    }

    private List<JsonObject> Coefficients()
    {
        var coefficients = new List<JsonObject>();
        int highest = context.Basis.HighestLogPower(formulas.Solution);
        for (int logPower = 0; logPower <= highest; logPower++)
        {
            var terms = context.Series.Terms(formulas.Solution, logPower).Terms;
            foreach (var (k, value) in terms)
            {
                coefficients.Add(Coefficient(k, logPower, context.Printer.Formula(value)));
            }
        }

        return coefficients;
    }

    public static JsonObject Coefficient(int k, int logPower, string value) =>
        new()
        {
            ["k"] = k,
            ["logPower"] = logPower,
            ["value"] = value,
        };
}
