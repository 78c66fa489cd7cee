using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Prints a weighted solution as one Laurent series.</summary>
internal sealed class CombinedSeries(DerivationContext context, WeightedSolution weighted, FormulaPrinter printer)
{
    /// <summary>How many powers are searched for each term that is not zero, at least.</summary>
    private const int PowersPerTerm = 5;

    private readonly LocalVariable t = new(printer, context.Analysis.Centre);
    private readonly List<(Formula Weight, SymbolicSolution Solution)> parts =
    [
        .. weighted
            .Weights.Select((weight, i) => (weight, context.Basis.Solutions[i]))
            .Where(part => !part.weight.IsZero),
    ];

    private ParticularFormulas? Particular => weighted.HasParticular ? context.Particular : null;

    /// <summary>Null unless the sum is a series in whole powers of t.</summary>
    public string? Print()
    {
        if (Particular is { Analysis.Laurent: null } || !parts.All(part => HasWholePowers(part.Solution)))
        {
            return null;
        }

        var starts = parts.ConvertAll(part => Start(part.Solution));
        if (Particular is not null)
        {
            starts.Add(Particular.Analysis.LaurentStart);
        }

        if (starts.Count == 0)
        {
            return null;
        }

        // One term more than is shown gives the order of the rest.
        var detail = context.Detail;
        int start = starts.Min();
        int end = starts.Max() + ((detail.Terms + 1) * PowersPerTerm);
        var first = FirstTerms.Of(
            printer.Table,
            k => Coefficient(start + k),
            detail.Terms,
            horizon: end - start,
            detail.CoefficientSize
        );

        // Where no further term is found the parts may still not cancel for ever, so the rest is given as a bound.
        var summands = first.Terms.Select(term => t.Multiple(term.Value, start + term.Power)).ToList();
        int rest = start + first.Searched;
        if (
            first.Next is not null
            || !parts.All(part => EndsBefore(part.Solution, rest))
            || !ParticularEndsBefore(rest)
        )
        {
            summands.Add(BigO(rest));
        }

        return printer.Sum(summands);
    }

    /// <summary>The lowest power of a solution in whole powers.</summary>
    private static int Start(SymbolicSolution solution) => solution.Exponent.AsInteger!.Value;

    private static bool EndsBefore(SymbolicSolution solution, int power)
    {
        int length = power - Start(solution);
        return length > 0 && solution.Degree(length - 1) < length;
    }

    private bool ParticularEndsBefore(int power) =>
        Particular is not { } particular
        || (particular.Terminates && particular.Analysis.LaurentStart + particular.FirstTerms[0].Terms[^1].K < power);

    private bool HasWholePowers(SymbolicSolution solution) =>
        solution.Exponent.AsInteger is >= -Limits.Terms and <= Limits.Terms
        && context.Basis.HighestLogPower(solution) == 0;

    private Formula Coefficient(int power)
    {
        var present = parts.Where(part => power >= Start(part.Solution));
        var terms = present.Select(part => part.Weight * part.Solution.Coefficient(power - Start(part.Solution), 0));
        return Formula.Sum([.. terms, Particular?.Analysis.LaurentCoefficient(power) ?? 0]);
    }

    private Summand BigO(int power) => new(false, "O" + printer.Notation.Bracket(t.Multiple(1, power).Text));
}
