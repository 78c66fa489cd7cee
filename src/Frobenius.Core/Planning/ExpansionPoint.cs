using Frobenius.Core.Algebra;
using Frobenius.Core.Equations;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Printing;
using Frobenius.Core.Series;

namespace Frobenius.Core.Planning;

/// <summary>Finds the exact point that <c>At</c> means, and the basis there if the method of Frobenius applies.</summary>
internal static class ExpansionPoint
{
    public static FrobeniusBasis Basis(Equation equation, double at, Interval? written = null)
    {
        var special = double.IsInfinity(at) ? null : equation.RoundingTo(at);
        special ??= equation.Classify(double.IsInfinity(at) ? Point.Infinity : new(equation.Centre ?? Fraction.Simplest(at)));
        if (special.Offender is { } offender)
        {
            throw Refusal(equation, special, offender, Relocation.Remedies(equation, at, written));
        }

        if (equation.ThetaFormAt(special.Point, bits: 32).Coefficients(Guards.SketchTerms).Any(a => a.Coefficients.Any(c => !c.IsReal)))
        {
            throw new OdeException(
                Fault.BadOption,
                $"The coefficients are not real at {Describe(equation, special.Point)}. Choose At where each root and logarithm has a positive argument.",
                new(Argument.At));
        }

        return new(equation, special.Point);
    }

    public static string Describe(Equation equation, Point point) => new Printer(Notation.Unicode, equation.Names).Place(point);

    private static OdeException Refusal(Equation equation, SpecialPoint point, int offender, Remedy[] remedies)
    {
        var printer = new Printer(Notation.Unicode, equation.Names);
        string place = printer.Place(point.Point);
        string coefficient = $"The coefficient of {printer.Derivative(offender)}, {printer.Expression(equation.Monic[offender])},";
        string advice = $"Expand at an ordinary point instead{(remedies is [var first, ..] ? ", such as At = " + first.Replacement : "")}.";
        int pole = point.Poles[offender], allowed = point.AllowedPole(offender);
        string Power(int order) => printer.Expression(Expression.Of(Expression.Variable.AsRational!.Pow(order, equation.Budget)));
        string flaw =
            pole is SpecialPoint.Essential ? "has an essential singularity there"
            : pole is SpecialPoint.Branch ? ""
            : point.Point.IsInfinite ? $"{(pole == 0 ? "tends to a constant" : "behaves like " + Power(pole))}, and must fall at least like {Power(allowed)}"
            : FormattableString.Invariant($"has a pole of order {pole}, and at most {allowed} is allowed");
        return pole == SpecialPoint.Branch
            ? new(Fault.BranchPoint, $"{coefficient} contains a function with a branch point at {place}, so it cannot be expanded there. {advice}") { Remedies = remedies }
            : new(Fault.IrregularPoint, $"{place} is an irregular singular point, so the Frobenius method does not apply. {coefficient} {flaw}. {advice}") { Remedies = remedies };
    }
}
