using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>Says why the method of Frobenius fails at a point.</summary>
internal static class Irregularity
{
    private const string FormalSolutions =
        "For the formal solutions there, read Ode.Analyze(at).AsymptoticSolutions or run 'frobenius asymptotics'.";

    /// <summary>The reason in full sentences.</summary>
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
        if (IsBranchPoint(point))
        {
            return $"{subject} contains a function with a branch point at {notation.Inline(place)}, "
                + "so it cannot be expanded there.";
        }

        return $"{notation.Inline(place)} is an irregular singular point, so the Frobenius method does not apply. "
            + $"{subject} {Behaviour(printer, point, variable)}.";
    }

    /// <summary>What the coefficient at fault does, as the end of a sentence.</summary>
    public static string Behaviour(NumberPrinter printer, ClassifiedPoint point, string variable)
    {
        int index = point.IrregularCoefficient!.Value;
        int pole = point.Poles[index];
        int allowed = point.AllowedPole(index);
        return pole switch
        {
            ClassifiedPoint.Branch => "has a branch point there",
            ClassifiedPoint.Essential => "has an essential singularity there",
            _ when point.Point.IsInfinite => GrowthAtInfinity(printer, variable, pole, allowed),
            _ => FormattableString.Invariant($"has a pole of order {pole}, and at most {allowed} is allowed"),
        };
    }

    /// <summary>The refusal for a reason, with the remedies that move <c>At</c>.</summary>
    public static OdeException Refusal(ClassifiedPoint point, string reason, IReadOnlyList<Remedy> remedies)
    {
        var fault = IsBranchPoint(point) ? Fault.BranchPoint : Fault.IrregularPoint;
        string? example = remedies.Count > 0 ? "At = " + remedies[0].Replacement : null;
        string message = $"{reason} {Advice(example)}";
        return new(fault, fault == Fault.IrregularPoint ? $"{message} {FormalSolutions}" : message)
        {
            Remedies = remedies,
        };
    }

    /// <summary>What to do instead, with an ordinary point if one is known.</summary>
    public static string Advice(string? example)
    {
        const string Instead = "Expand at an ordinary point instead";
        return example is null ? $"{Instead}." : $"{Instead}, such as {example}.";
    }

    private static string GrowthAtInfinity(NumberPrinter printer, string variable, int actual, int allowed)
    {
        string behaviour = actual == 0 ? "tends to a constant" : "behaves like " + Power(printer, variable, actual);
        return $"{behaviour}, and must fall at least like {Power(printer, variable, allowed)}";
    }

    /// <summary>A power of the variable within a sentence, such as x² or 1/x.</summary>
    private static string Power(NumberPrinter printer, string variable, int exponent)
    {
        var notation = printer.Notation;
        int size = Math.Abs(exponent);
        string power = size == 1 ? variable : notation.Power(variable, printer.Number(size));
        return notation.Inline(exponent > 0 ? power : notation.Quotient([], [power]));
    }

    private static bool IsBranchPoint(ClassifiedPoint point) =>
        point.Poles[point.IrregularCoefficient!.Value] == ClassifiedPoint.Branch;
}
