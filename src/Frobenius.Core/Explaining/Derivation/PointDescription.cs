using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Says what kind of point the expansion point is.</summary>
internal static class PointDescription
{
    /// <summary>The kind of point, with the exponents or with what is wrong there.</summary>
    public static string Sentence(DerivationContext context)
    {
        if (context.Analysis.IrregularPoint is { } poles)
        {
            return Irregular(context, poles);
        }

        if (context.Analysis.Basis is not null && context.Try(() => Regular(context)) is { } sentence)
        {
            return sentence;
        }

        return $"The series at {context.InlinePoint()} could not be derived for general values of the parameters. "
            + "They can for given values.";
    }

    /// <summary>The refusal of an irregular point, with the parameters in the coefficient that it names.</summary>
    public static OdeException Refusal(LocalAnalysis analysis, IReadOnlyList<Remedy> remedies)
    {
        string reason = Sentence(new DerivationContext(analysis, Notation.Unicode, Detail.Brief));
        return Irregularity.Refusal(analysis.IrregularPoint!, reason, remedies);
    }

    /// <summary>"exponents 0 and 1", for the basis.</summary>
    public static string Exponents(DerivationContext context) =>
        Exponents(context.Printer, [.. context.Basis.Solutions.Select(solution => solution.Exponent)]);

    /// <summary>"exponents 0 and 1", with a word on those that have no formula.</summary>
    public static string Exponents(FormulaPrinter printer, IReadOnlyList<Formula> exponents)
    {
        string noun = exponents.Count == 1 ? "exponent" : "exponents";
        string phrase = $"{noun} {English.List(exponents.Select(printer.Inline))}";
        if (exponents.Any(exponent => exponent.AsSymbol is { Kind: SymbolKind.Unknown }))
        {
            phrase += $" (each {printer.Notation.Inline(printer.Letters.Root)} is a root of the indicial equation)";
        }

        return phrase;
    }

    private static string Regular(DerivationContext context)
    {
        string exponents = Exponents(context);
        string point = context.InlinePoint();
        if (context.Basis.IsOrdinary)
        {
            return $"{point} is an ordinary point, with {exponents}.";
        }

        string indicialEquation = context.Inline(context.Recurrences.IndicialEquation());
        return $"{point} is a regular singular point, with indicial equation {indicialEquation} and {exponents}.";
    }

    private static string Irregular(DerivationContext context, ClassifiedPoint poles)
    {
        int order = poles.IrregularCoefficient!.Value;
        string coefficient = new EquationFormulas(context).MonicCoefficient(order);
        string point = context.Printer.AtPoint(context.Analysis.Centre);
        string derivative = context.Derivative(order);
        return Irregularity.Reason(context.Printer, poles, context.Letters.Variable, point, derivative, coefficient);
    }
}
