using Frobenius.Core.Equations;

namespace Frobenius.Core.Printing;

/// <summary>Says why the method of Frobenius fails at a point.</summary>
internal static class Irregularity
{
    /// <param name="printer">Gives the notation.</param>
    /// <param name="point">The poles of the coefficients. One of them is too strong.</param>
    /// <param name="variable">The variable.</param>
    /// <param name="place">The point, as in x = 0.</param>
    /// <param name="derivative">The derivative whose coefficient is at fault.</param>
    /// <param name="coefficient">That coefficient, once the leading one is 1.</param>
    public static string Reason(NumberPrinter printer, SpecialPoint point, string variable, string place, string derivative, string coefficient)
    {
        var notation = printer.Notation;
        int pole = point.Poles[point.Offender!.Value], allowed = point.AllowedPole(point.Offender.Value);
        string[] Size(int order) => [Math.Abs(order) == 1 ? variable : notation.Power(variable, printer.Number(Math.Abs(order)))];
        string Power(int order) => notation.Inline(order > 0 ? Size(order)[0] : notation.Quotient([], Size(order)));
        string subject = $"The coefficient of {notation.Inline(derivative)}, {notation.Inline(coefficient)},";
        if (pole == SpecialPoint.Branch)
        {
            return $"{subject} contains a function with a branch point at {notation.Inline(place)}, so it cannot be expanded there.";
        }

        string flaw =
            pole == SpecialPoint.Essential ? "has an essential singularity there"
            : point.Point.IsInfinite ? $"{(pole == 0 ? "tends to a constant" : "behaves like " + Power(pole))}, and must fall at least like {Power(allowed)}"
            : FormattableString.Invariant($"has a pole of order {pole}, and at most {allowed} is allowed");
        return $"{notation.Inline(place)} is an irregular singular point, so the Frobenius method does not apply. {subject} {flaw}.";
    }

    /// <summary>What to do instead, with an ordinary point if one is known.</summary>
    public static string Advice(string? example) => $"Expand at an ordinary point instead{(example is null ? "" : ", such as " + example)}.";
}
