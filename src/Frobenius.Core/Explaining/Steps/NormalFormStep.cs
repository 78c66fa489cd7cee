using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>Step 1: the normal form, and what it shows about the point.</summary>
internal sealed class NormalFormStep(DerivationContext context)
{
    private readonly LocalAnalysis analysis = context.Analysis;
    private readonly Letters letters = context.Letters;
    private readonly NormalFormParts form = new(context);

    private string AreAnalytic => form.Order == 1 ? "is analytic" : "are analytic";

    public Section Write()
    {
        var section = new Section("1. The normal form");
        if (context.T.Substitution is { } substitution)
        {
            section.AddText($"Let {context.Inline(substitution)}.");
        }

        var ones = Enumerable.Repeat((Formula)1, form.Order + 1).ToList();
        string equation = new EquationFormulas(context).LeftSide(ones, form.Factors) + " = 0";
        string highest = context.Inline(context.Derivative(form.Order));
        string multiplier = context.Inline(form.OffsetPowers(form.Order)[0]);
        section.AddTextAndFormula($"Divide by the coefficient of {highest}, and multiply by {multiplier}:", equation);
        section.AddFormulas(form.LowerOrders.Select(i => context.Try(() => Definition(i))));
        if (analysis.Basis is not null)
        {
            section.AddText(context.Try(Classification));
        }

        return section;
    }

    /// <summary>P(x) as a formula, and as a series unless it is one already.</summary>
    private string? Definition(int i)
    {
        var equation = context.Problem.Typed;
        var formula = equation is null ? null : equation.Monic[i] * analysis.Offset().Pow(form.Order - i);
        var series = formula is not null && IsOwnSeries(formula) ? null : analysis.Basis?.Form.Normal(i);

        List<string> sides = [form.Function(i)];
        if (formula is not null && formula.Size <= context.Detail.EquationSize)
        {
            sides.Add(context.Printer.Formula(formula));
        }

        if (series is not null)
        {
            sides.Add(context.Printer.Sum(context.Series.Expansion(m => series[m])));
        }

        return sides.Count == 1 ? null : string.Join(" = ", sides);
    }

    /// <summary>Whether a function is a constant, or a polynomial about a finite point.</summary>
    private bool IsOwnSeries(Formula function)
    {
        if (!function.HasVariable)
        {
            return true;
        }

        return analysis.Centre is not null
            && context.Problem.Symbolic!.IsRational(function)
            && !function.Denominator.HasVariable;
    }

    private string Classification()
    {
        string point = context.InlinePoint();
        if (analysis.Centre is null)
        {
            return ClassificationAtInfinity(point);
        }

        if (context.Basis.IsOrdinary)
        {
            string noun = form.Order == 1 ? "coefficient" : "coefficients";
            string coefficients = English.List(form.LowerOrders.Select(MonicCoefficient));
            return $"The {noun} {coefficients} {AreAnalytic} at {point}, so it is an ordinary point.";
        }

        string singular = MonicCoefficient(form.LowerOrders.First(HasPole));
        return $"{singular} has a pole at {point}, but {form.FunctionNames} {AreAnalytic} there. "
            + "So it is a regular singular point.";
    }

    private string ClassificationAtInfinity(string point)
    {
        string t = context.Inline(letters.Local);
        string origin = context.Inline(letters.Local + " = 0");
        string text = $"{form.FunctionNames} {AreAnalytic} in {t} at {origin}.";
        if (form.Order == 2)
        {
            string p = context.Inline(letters.P);
            string twoMinusP = context.Inline($"2 {context.Notation.Minus} {letters.P}");
            text += $" In {t} the equation has the same normal form, with {twoMinusP} for {p}.";
        }

        string pole = context.Basis.IsOrdinary ? "no pole" : "a pole";
        string kind = context.Basis.IsOrdinary ? "an ordinary point" : "a regular singular point";
        return $"{text} With leading coefficient 1, the equation in {t} has {pole} at {origin}. So {point} is {kind}.";
    }

    /// <summary>The coefficient of y⁽ⁱ⁾ when the leading one is 1, as in P(x)/(x − x₀).</summary>
    private string MonicCoefficient(int i) =>
        context.Inline(context.Notation.Quotient([form.Function(i)], form.OffsetPowers(form.Order - i)));

    /// <summary>Whether that coefficient has a pole.</summary>
    private bool HasPole(int i)
    {
        var series = context.Basis.Form.Normal(i);
        return Enumerable.Range(0, form.Order - i).Any(m => !series[m].IsZero);
    }
}
