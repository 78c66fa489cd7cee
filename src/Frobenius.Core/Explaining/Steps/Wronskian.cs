using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>The Wronskian by Abel's formula, and the second solution by reduction of order.</summary>
internal sealed class Wronskian(DerivationContext context)
{
    private readonly SymbolicBasis basis = context.Basis;
    private readonly FormulaPrinter printer = context.Printer;
    private readonly Notation notation = context.Notation;
    private readonly Formula? centre = context.Analysis.Centre;
    private readonly string w = context.Letters.Wronskian;
    private readonly string y1 = context.Series.Name(0);
    private readonly string y2 = context.Series.Name(1);

    /// <summary>The sign of dt/dx, which is −t² at infinity.</summary>
    private int Orientation => centre is null ? -1 : 1;

    public void AddTo(Section section)
    {
        string introduction = Introduction();
        if (basis.Form.Order > 2)
        {
            AddUpToConstant(section, introduction);
            return;
        }

        bool hasIntegrandSeries = centre is not null && basis.Solutions[0].Part() == ComplexPart.None;
        string? integrandSeries = hasIntegrandSeries ? context.Try(IntegrandSeries) : null;
        if (context.Try(() => Value(LeadingCoefficient())) is { } value)
        {
            string definition = $"{y1} {notation.Derivative(y2, 1)} {notation.Minus} {y2} {notation.Derivative(y1, 1)}";
            section.AddTextAndFormula(introduction, $"{w} = {definition} = {value}");
        }

        AddReductionOfOrder(section, integrandSeries);
    }

    private string Introduction()
    {
        if (basis.IsOrdinary && centre is not null)
        {
            return "By Abel's formula, the Wronskian is";
        }

        string side = context.Inline(new ClosedFormPrinter(printer, centre).PositiveSide);
        return $"By Abel's formula, the Wronskian for {side} is";
    }

    private void AddUpToConstant(Section section, string introduction)
    {
        string? value = Value(leadingCoefficient: 1);
        if (value == "1")
        {
            section.AddText($"{introduction} constant.");
        }
        else
        {
            section.AddTextAndFormula($"{introduction} a constant multiple of", value);
        }
    }

    private void AddReductionOfOrder(Section section, string? integrandSeries)
    {
        string integrand = notation.Quotient([w], [notation.Power(y1, "2")]);
        section.AddTextAndFormula(
            $"Reduction of order gives the same second solution, up to a multiple of {context.Inline(y1)}:",
            $"{y2} = {y1} {notation.Integral(integrand, context.Letters.Variable)}"
        );
        if (integrandSeries is null)
        {
            return;
        }

        section.AddFormulas($"{integrand} = {integrandSeries}");
        if (context.Try(() => basis.HighestLogPower(basis.Solutions[1]) > 0))
        {
            string reciprocal = context.Inline(notation.Quotient([], [context.T.Operand]));
            section.AddText($"The term in {reciprocal} gives the logarithm.");
        }
    }

    /// <summary>That of y₁y₂′ − y₂y₁′: μ for a complex pair, 1 for a repeated exponent, and else r₂ − r₁.</summary>
    private Formula LeadingCoefficient()
    {
        if (ComplexPair.LeadingMu(basis) is { } mu)
        {
            return Orientation * mu;
        }

        var second = basis.Solutions[1];
        return second.LogPower > 0 ? Orientation : Orientation * (second.Exponent - basis.Solutions[0].Exponent);
    }

    /// <summary>The Wronskian in closed form, or else as a series.</summary>
    private string? Value(Formula leadingCoefficient) =>
        context.Try(() => InClosedForm(leadingCoefficient)) ?? context.Try(() => AsSeries(leadingCoefficient));

    private string? InClosedForm(Formula leadingCoefficient)
    {
        if (context.Problem.Symbolic is not { } equation || Abel.Closed(equation, centre) is not { } closed)
        {
            return null;
        }

        return printer.Formula(leadingCoefficient * closed);
    }

    /// <summary>W′/W = −P(x)/(x − x₀), so W starts with (x − x₀)^(−P(x₀)).</summary>
    private string AsSeries(Formula leadingCoefficient)
    {
        var series = Abel.Series(basis.Form);
        var power = -Orientation * basis.Form.Coefficient(basis.Form.Order - 1, 0);
        return Expansion(leadingCoefficient, power, series);
    }

    /// <summary>W/y₁².</summary>
    private string IntegrandSeries()
    {
        var first = basis.Solutions[0];
        var firstSeries = new SymbolicSeries(printer.Table, 0, (_, k) => first.Coefficient(k, 0));
        var constant = LeadingCoefficient();
        var quotient = Abel.Series(basis.Form).Times(firstSeries.Pow(-2));
        var power = basis.Solutions[1].Exponent - first.Exponent - 1;
        return Expansion(constant, power, quotient);
    }

    /// <summary>constant · t^power · series. A whole power is multiplied into the series.</summary>
    private string Expansion(Formula constant, Formula power, SymbolicSeries series)
    {
        string[] leading = power.AsInteger is null ? context.T.Powers(power) : [];
        var terms = context.Series.Expansion(k => constant * series[k], start: power.AsInteger ?? 0);
        return printer.Sum(context.Series.Times(leading, terms));
    }
}
