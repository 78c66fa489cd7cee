using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Solving.Series;

/// <summary>Finds the exact point that <c>At</c> means, and the basis there if the method of Frobenius applies.</summary>
internal static class Classification
{
    public static Point ExpansionPoint(Equation equation, double at, Interval? written = null)
    {
        var special = double.IsInfinity(at) ? null : equation.RoundingTo(at);
        special ??= equation.Classify(
            double.IsInfinity(at) ? Point.Infinity : new(equation.Centre ?? Fraction.Simplest(at))
        );
        if (special.IrregularCoefficient is { } offender)
        {
            throw Refusal(equation, special, offender, Relocation.Remedies(equation, at, written));
        }

        if (
            equation
                .ThetaFormAt(special.Point, bits: 32)
                .Coefficients(SingularFactors.SketchTerms)
                .Any(a => a.Coefficients.Any(c => !c.IsReal))
        )
        {
            throw new OdeException(
                Fault.BadOption,
                $"The coefficients are not real at {Describe(equation, special.Point)}. Choose At where each root and logarithm has a positive argument.",
                new(Argument.At)
            );
        }

        return special.Point;
    }

    public static string Describe(Equation equation, Point point) =>
        new EquationPrinter(Notation.Unicode, equation.Names).Place(point);

    private static OdeException Refusal(Equation equation, ClassifiedPoint point, int offender, Remedy[] remedies)
    {
        var printer = new EquationPrinter(Notation.Unicode, equation.Names);
        string reason = Irregularity.Reason(
            printer,
            point,
            printer.Variable,
            printer.Place(point.Point),
            printer.Derivative(offender),
            printer.Expression(equation.Monic[offender])
        );
        return Irregularity.Refusal(point, reason, remedies);
    }
}
