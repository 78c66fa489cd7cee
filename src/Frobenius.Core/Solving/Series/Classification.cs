using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Solving.Series;

/// <summary>Finds the exact point that <c>At</c> means, and checks that the method of Frobenius applies.</summary>
internal static class Classification
{
    /// <summary>This precision is enough to see whether a coefficient is real.</summary>
    private const int RoughBits = 32;

    public static Point RequireRegular(Equation equation, double at, Interval? written = null)
    {
        var classified = equation.Classify(equation.PointAt(at));
        if (classified.IrregularCoefficient is { } offender)
        {
            var remedies = Relocation.Remedies(equation.Whole, at, written);
            throw IrregularPointRefusal(equation, classified, offender, remedies);
        }

        if (!HasRealCoefficients(equation, classified.Point))
        {
            throw new OdeException(
                Fault.BadOption,
                $"The coefficients are not real at {Describe(equation, classified.Point)}. "
                    + "Choose At where each root and logarithm has a positive argument.",
                new(Argument.At)
            );
        }

        return classified.Point;
    }

    public static string Describe(Equation equation, Point point) =>
        new EquationPrinter(Notation.Unicode, equation.Names).Place(point);

    private static bool HasRealCoefficients(Equation equation, Point point)
    {
        var series = equation.ThetaFormAt(point, RoughBits).Coefficients(SingularFactors.TermsForRadius);
        return series.All(a => a.Coefficients.All(c => c.IsReal));
    }

    private static OdeException IrregularPointRefusal(
        Equation equation,
        ClassifiedPoint point,
        int offender,
        Remedy[] remedies
    )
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
