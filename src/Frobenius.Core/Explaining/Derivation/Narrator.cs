using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>How much is shown.</summary>
/// <param name="Terms">The terms of each series.</param>
/// <param name="Largest">The largest <see cref="Formula.Size"/> of a coefficient.</param>
/// <param name="Longest">The bits beyond which an exact number is shown as an approximation.</param>
/// <param name="Lags">The terms of a recurrence.</param>
/// <param name="Degree">How far to look for the last term of a series.</param>
/// <param name="Work">The allowance for each piece of symbolic work.</param>
internal sealed record Detail(int Terms, int Largest, int Longest, int Lags, int Degree, long Work)
{
    /// <summary>For a doc comment, which no build should wait for.</summary>
    public static Detail Brief { get; } = new(Terms: 5, Largest: 16, Longest: 100, Lags: 4, Degree: 100, Work: 500_000);

    public static Detail Full { get; } =
        new(Terms: 5, Largest: 60, Longest: int.MaxValue, Lags: 12, Degree: Limits.Terms, Work: 10_000_000);
}

/// <summary>The formulas and sentences about a study that every account of it shares. Where the work is too much for one, it is null.</summary>
internal sealed class Narrator
{
    public Narrator(Study study, Notation notation, Detail detail)
    {
        (Study, Notation, Detail) = (study, notation, detail);
        Printer = new(notation, new(study.Subject.Syntax, notation), study.Table, detail.Longest);
        T = new(Printer, study.Centre);
    }

    public Study Study { get; }

    public Notation Notation { get; }

    public Detail Detail { get; }

    public FormulaPrinter Printer { get; }

    public LocalVariable T { get; }

    public Letters Letters => Printer.Letters;

    /// <summary>The basis, at a point that has one.</summary>
    public SymbolicBasis Basis => Study.Basis!;

    public SeriesPrinter Series => field ??= new(Printer, Basis, Detail.Terms, Detail.Largest);

    public RecurrencePrinter Recurrences => field ??= new(Printer, Basis, Detail.Lags);

    public string Place => Printer.Place(Study.Centre);

    /// <summary>The equation as it was written, with its constants put in. Null if it has symbols that cannot be carried.</summary>
    public string? Equation =>
        (
            Study.Subject.Symbolic is { } equation && equation.Written.Sum(c => c.Size) <= 4 * Detail.Largest
                ? Try(() => LeftSide(equation.Written) + " = 0")
                : null
        ) ?? (Study.Subject.HasSymbols ? null : ReducedEquation);

    /// <summary>An equation without symbols, in the one form that all its spellings share.</summary>
    public string ReducedEquation => NumericPrinter.Equation(Study.Subject.Numeric!);

    /// <summary>The recurrence for all the solutions.</summary>
    public string? Recurrence => Try(() => Basis.IsOrdinary ? Recurrences.Ordinary() : Recurrences.General());

    /// <summary>The series that is put into the equation. At an ordinary point it has no exponent.</summary>
    public string Ansatz(bool withExponent) =>
        $"{Letters.Unknown} = "
        + Notation.Series(
            Notation.Product([
                $"{Letters.First}({Letters.Index})",
                Notation.Power(T.Operand, Letters.Index + (withExponent ? " + " + Letters.Exponent : "")),
            ]),
            $"{Letters.Index} {Notation.AtLeast} 0"
        );

    /// <summary>The kind of point, with the exponents or with what is wrong there.</summary>
    public string Point =>
        Study.Flaw is { } flaw
            ? Reason(flaw)
            : (Study.Basis is null ? null : Try(Classification))
                ?? $"The series at {Math(Place)} could not be derived for general values of the parameters. They can for given values.";

    private EquationPrinter NumericPrinter => new(Notation, Study.Subject.Numeric!.Names);

    /// <summary>"exponents 0 and 1", with a word on those that have no formula.</summary>
    public static string Exponents(FormulaPrinter printer, IEnumerable<Formula> exponents)
    {
        var all = exponents.ToList();
        string roots = all.Any(root => root.AsSymbol is { Kind: SymbolKind.Unknown })
            ? $" (each {printer.Notation.Inline(printer.Letters.Root)} is a root of the indicial equation)"
            : "";
        return (all.Count == 1 ? "exponent " : "exponents ") + FormulaPrinter.List(all.Select(printer.Inline)) + roots;
    }

    public T? Try<T>(Func<T?> work) => Study.Table.Try(work);

    public string Math(string formula) => Notation.Inline(formula);

    public string Derivative(int order) => Notation.Derivative(Letters.Unknown, order);

    /// <summary>Σ coefficients[i] · factors(i) · y⁽ⁱ⁾, highest order first.</summary>
    public string LeftSide(IReadOnlyList<Formula> coefficients, Func<int, string[]>? factors = null) =>
        Printer.Sum(
            Enumerable
                .Range(0, coefficients.Count)
                .Reverse()
                .Where(i => !coefficients[i].IsZero)
                .Select(i => Printer.Coefficient(coefficients[i], [.. factors?.Invoke(i) ?? [], Derivative(i)]))
        );

    private string Classification()
    {
        string exponents = Exponents(Printer, Basis.Solutions.Select(one => one.Exponent));
        return Basis.IsOrdinary
            ? $"{Math(Place)} is an ordinary point, with {exponents}."
            : $"{Math(Place)} is a regular singular point, with indicial equation {Math(Recurrences.IndicialEquation)} and {exponents}.";
    }

    private string Reason(ClassifiedPoint flaw)
    {
        int offender = flaw.IrregularCoefficient!.Value;
        string coefficient = (
            Study.Subject.HasSymbols ? Try(() => Printer.Formula(Study.Subject.Symbolic!.Monic[offender])) : null
        )
            ?? (
                Study.Subject.HasSymbols
                    ? Notation.Ellipsis
                    : NumericPrinter.Expression(Study.Subject.Numeric!.Monic[offender])
            );
        return Irregularity.Reason(Printer, flaw, Letters.Variable, Place, Derivative(offender), coefficient);
    }
}
