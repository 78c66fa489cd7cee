using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>Says why the method of Frobenius fails at a point.</summary>
internal static class Irregularity
{
    /// <param name="printer">Gives the notation.</param>
    /// <param name="point">The poles of the coefficients. One of them is too strong.</param>
    /// <param name="variable">The variable.</param>
    /// <param name="place">The point, as in x = 0.</param>
    /// <param name="derivative">The derivative whose coefficient is at fault.</param>
    /// <param name="coefficient">That coefficient, once the leading one is 1.</param>
    public static string Reason(
        NumberPrinter printer,
        ClassifiedPoint point,
        string variable,
        string place,
        string derivative,
        string coefficient
    )
    {
        var notation = printer.Notation;
        string subject = $"The coefficient of {notation.Inline(derivative)}, {notation.Inline(coefficient)},";
        return IsBranchPoint(point)
            ? $"{subject} contains a function with a branch point at {notation.Inline(place)}, so it cannot be expanded there."
            : $"{notation.Inline(place)} is an irregular singular point, so the Frobenius method does not apply. "
                + $"{subject} {Flaw(printer, point, variable)}.";
    }

    /// <summary>What the coefficient at fault does, as the end of a sentence.</summary>
    public static string Flaw(NumberPrinter printer, ClassifiedPoint point, string variable)
    {
        var notation = printer.Notation;
        int pole = point.Poles[point.IrregularCoefficient!.Value],
            allowed = point.AllowedPole(point.IrregularCoefficient.Value);
        string Size(int order) => order == 1 ? variable : notation.Power(variable, printer.Number(order));
        string Power(int order) => notation.Inline(order > 0 ? Size(order) : notation.Quotient([], [Size(-order)]));
        return pole switch
        {
            ClassifiedPoint.Branch => "has a branch point there",
            ClassifiedPoint.Essential => "has an essential singularity there",
            _ when point.Point.IsInfinite =>
                $"{(pole == 0 ? "tends to a constant" : "behaves like " + Power(pole))}, and must fall at least like {Power(allowed)}",
            _ => FormattableString.Invariant($"has a pole of order {pole}, and at most {allowed} is allowed"),
        };
    }

    /// <summary>The refusal for a reason, with the remedies that move <c>At</c>.</summary>
    public static OdeException Refusal(ClassifiedPoint point, string reason, IReadOnlyList<Remedy> remedies) =>
        new(
            IsBranchPoint(point) ? Fault.BranchPoint : Fault.IrregularPoint,
            $"{reason} {Advice(remedies is [var first, ..] ? "At = " + first.Replacement : null)}"
        )
        {
            Remedies = remedies,
        };

    /// <summary>What to do instead, with an ordinary point if one is known.</summary>
    public static string Advice(string? example) =>
        $"Expand at an ordinary point instead{(example is null ? "" : ", such as " + example)}.";

    private static bool IsBranchPoint(ClassifiedPoint point) =>
        point.Poles[point.IrregularCoefficient!.Value] == ClassifiedPoint.Branch;
}
