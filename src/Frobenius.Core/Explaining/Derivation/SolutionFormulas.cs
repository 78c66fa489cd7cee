using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The formulas for one solution. One that it lacks, or that takes too much work, is null.</summary>
internal sealed class SolutionFormulas
{
    /// <summary>Where the recurrence never ends each term is costly, so a last one is sought only this far.</summary>
    private const int AnalyticDegree = 16;

    private readonly DerivationContext context;
    private readonly SymbolicBasis basis;
    private readonly FormulaPrinter printer;
    private readonly ClosedFormPrinter closedForms;
    private readonly Hypergeometric? hypergeometric;

    public SolutionFormulas(DerivationContext context, int index)
    {
        this.context = context;
        basis = context.Basis;
        printer = context.Printer;
        closedForms = new(printer, context.Analysis.Centre);

        Name = context.Series.Name(index);
        Part = basis.Solutions[index].Part();
        Solution = basis.Solutions[Part == ComplexPart.Imaginary ? index - 1 : index];
        hypergeometric = context.Try(() => Hypergeometric.Of(basis, Solution));
        HasLogarithm = context.Try<bool?>(() => basis.HighestLogPower(Solution) > 0);
    }

    public string Name { get; }

    public ComplexPart Part { get; }

    /// <summary>The series. For both of a complex pair it is that of λ + iμ.</summary>
    public SymbolicSolution Solution { get; }

    /// <summary>Null if that is not known.</summary>
    public bool? HasLogarithm { get; }

    /// <summary>The formulas for each solution of the basis, if there is one.</summary>
    public static List<SolutionFormulas> OfBasis(DerivationContext context)
    {
        int count = context.Analysis.Basis?.Solutions.Count ?? 0;
        return [.. Enumerable.Range(0, count).Select(index => new SolutionFormulas(context, index))];
    }

    /// <summary>The first terms.</summary>
    public string? Series() => context.Try(() => context.Series.Solution(Solution));

    /// <summary>The series, if it is real and all of it is shown.</summary>
    public string? WholeSeries()
    {
        if (Part != ComplexPart.None || Degree() is null || Series() is not { } series)
        {
            return null;
        }

        return series.Contains(context.Notation.Ellipsis) ? null : series;
    }

    /// <summary>A real series for one of a complex pair.</summary>
    public string? RealSeries()
    {
        if (Part == ComplexPart.None || HasLogarithm != false)
        {
            return null;
        }

        return context.Try(() => context.Series.RealForm(Solution, Part));
    }

    /// <summary>The recurrence of a series without logarithms, after the coefficients that it leaves free.</summary>
    public string? Recurrence()
    {
        if (HasLogarithm != false || basis.Form.Depth == 0)
        {
            return null;
        }

        return context.Try(CompleteRecurrence);
    }

    /// <summary>The general coefficient, as an equation.</summary>
    public string? GeneralCoefficient() =>
        hypergeometric is null ? null : context.Try(() => GeneralCoefficient(hypergeometric));

    public string? HypergeometricForm()
    {
        if (hypergeometric is null)
        {
            return null;
        }

        return context.Try(() => closedForms.HypergeometricSeries(hypergeometric, Solution.Exponent));
    }

    /// <summary>The solution in elementary functions or Bessel's.</summary>
    public ClosedForm? ClosedForm() => ClosedForm(weight: 1);

    /// <summary>The same for a multiple of the solution.</summary>
    public ClosedForm? ClosedForm(Formula weight) =>
        Part == ComplexPart.None ? context.Try(() => FindClosedForm(weight)) : null;

    /// <summary>The last k with a term, if the series is known to have one.</summary>
    public int? Degree()
    {
        int limit = basis.Form.Depth is null ? AnalyticDegree : context.Detail.Degree;
        return context.Try(() => Solution.Degree(limit));
    }

    /// <summary>Whether the first term is all of the series, which leaves no closed form to look for.</summary>
    public bool IsSingleTerm() => Degree() == 0;

    private string? CompleteRecurrence()
    {
        var recurrences = context.Recurrences;
        if (!recurrences.IsComplete)
        {
            return null;
        }

        if (basis.IsOrdinary)
        {
            return recurrences.Ordinary();
        }

        string free = string.Concat(Solution.Resonances.Select(k => recurrences.Coefficient(k) + " = 0, "));
        return free + recurrences.For(Solution.Exponent);
    }

    private string? GeneralCoefficient(Hypergeometric series)
    {
        if (GeneralTerm.Of(series, Solution) is not { } term)
        {
            return null;
        }

        // At an ordinary point the index of a coefficient is its power.
        var start = basis.IsOrdinary ? Solution.Exponent : 0;
        var index = start + (series.Step * (Formula)printer.Table.K);
        return $"{context.Recurrences.Coefficient(index)} = {new GeneralTermPrinter(printer).Print(term)}";
    }

    private ClosedForm? FindClosedForm(Formula weight)
    {
        if (hypergeometric is not null && NamedFunction.Of(hypergeometric, Solution, printer.Table) is { } function)
        {
            return closedForms.Named(function, Solution.Exponent, weight);
        }

        // A series that terminates is its own closed form.
        return Degree() is null ? ByAbelsFormula(weight) ?? ForConstantCoefficients(weight) : null;
    }

    /// <summary>Abel's formula solves an equation of order 1.</summary>
    private ClosedForm? ByAbelsFormula(Formula weight)
    {
        var centre = context.Analysis.Centre;
        if (context.Problem.Symbolic is not { Order: 1 } equation || Abel.Closed(equation, centre) is not { } solution)
        {
            return null;
        }

        bool hasRoots = solution.Symbols.Any(symbol => symbol is { Kind: SymbolKind.Power, HasVariable: true });
        bool isOneSided = hasRoots && (centre is null || !basis.IsOrdinary);
        return new(printer.Formula(weight * solution), isOneSided ? [closedForms.PositiveSide] : []);
    }

    private ClosedForm? ForConstantCoefficients(Formula weight)
    {
        if (context.Problem.Symbolic is not { } equation || context.Analysis.Centre is not { } centre)
        {
            return null;
        }

        var terms = Exponentials.Of(equation, centre, Solution);
        var weighted = terms?.ConvertAll(term => (weight * term.Weight, term.Function));
        return weighted is null ? null : closedForms.Combination(weighted);
    }
}
