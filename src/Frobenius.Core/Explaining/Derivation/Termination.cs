using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>
/// Says for which values of the parameters one series terminates. A last term t^(r + k) needs Q(r + k) = 0 for the last
/// Q. With two terms in the recurrence that is enough.
/// </summary>
internal sealed class Termination(DerivationContext context, int index)
{
    /// <summary>The values that are listed of an endless sequence.</summary>
    private const int ListedValues = 3;

    private readonly SymbolicBasis basis = context.Basis;
    private readonly FormulaPrinter printer = context.Printer;
    private readonly ConditionPrinter conditions = new(context.Printer);
    private readonly Symbol k = context.Printer.Table.K;

    /// <summary>The index of the first coefficient. At an ordinary point that is its power.</summary>
    private int Start => basis.IsOrdinary ? index : 0;

    /// <summary>Null if there is nothing to say.</summary>
    public string? Sentence()
    {
        var solution = basis.Solutions[index];
        if (basis.Form.Depth is not { } depth || depth <= 0 || !IsEndlessRealSeries(solution))
        {
            return null;
        }

        int step = basis.Step ?? 1;
        var lastWeight = basis.Form[depth].Factored().With(printer.Table.R, solution.Exponent - Start + k);
        var factors = ParameterConditions.Vanishing([lastWeight]).OrderBy(factor => factor.Size).ToList();
        string name = context.InlineName(index);
        string values = WithFullStop(string.Join(" or ", factors.Select(factor => Zeros(factor, step))));
        if (factors.Count == 0)
        {
            return null;
        }

        if (basis.Step is not null)
        {
            return $"The series of {name} terminates where {values}";
        }

        bool isNecessary = factors.Any(factor => factor.Has(k)) && AllFactorsHaveParameters(basis.Form[depth]);
        return isNecessary ? $"The series of {name} can terminate only where {values}" : null;
    }

    private static bool AllFactorsHaveParameters(Formula formula) =>
        formula.Factored().Factors.All(factor => Formula.Of(factor.Base).HasParameter);

    /// <summary>Whether for general values the solution is real, has no logarithm and does not terminate.</summary>
    private bool IsEndlessRealSeries(SymbolicSolution solution) =>
        solution.Part() == ComplexPart.None
        && basis.HighestLogPower(solution) == 0
        && solution.Degree(Limits.Terms) is null;

    /// <summary>An ellipsis ends a sentence by itself.</summary>
    private string WithFullStop(string text) =>
        text.EndsWith(context.Notation.Ellipsis, StringComparison.Ordinal) ? text : text + ".";

    /// <summary>The values for which a factor is zero at some index k of the series.</summary>
    private string Zeros(Formula factor, int step)
    {
        if (!factor.Has(k))
        {
            return conditions.Zero(factor);
        }

        if (ParameterConditions.Solve(factor) is { Divisor.AsNumber: not null } root && IsLinearInK(root.Value))
        {
            return Sequence(root.Parameter, j => root.Value.With(k, j), step);
        }

        return $"{conditions.Zero(factor)} for one of {Sequence(k, j => j, step)}";
    }

    private bool IsLinearInK(Formula formula) => formula.In(k).Length == 2;

    /// <summary>"p = 0, 2, 4, …", with a value for each index of the series.</summary>
    private string Sequence(Symbol symbol, Func<int, Formula> valueAt, int step)
    {
        var indices = Enumerable.Range(0, ListedValues).Select(j => Start + (j * step));
        string values = string.Join(", ", indices.Select(valueAt).Select(printer.Formula));
        return context.Inline($"{printer.Formula(symbol)} = {values}, {context.Notation.Ellipsis}");
    }
}
