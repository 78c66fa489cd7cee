using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>
/// An equation read twice: with symbols, and by the numeric engine. Where parameters have no values the numeric reading
/// is of sample values. The sample checks the symbolic work and supplies the wording of refusals, but decides nothing.
/// </summary>
internal sealed class SymbolicProblem
{
    /// <summary>The share of the work limit for each question about the sample.</summary>
    private const double SampleShare = 1.0 / 128;

    private const double FullShare = 1;

    /// <summary>Several sizes and both signs are tried, since a root or a logarithm may allow only some.</summary>
    private static readonly double[] OtherScales = [32, -1, 4096, -4096];

    private SymbolicProblem(EquationSource source, Equation? numeric, bool hasSymbols, long work, WorkBudget budget)
    {
        Source = source;
        Numeric = numeric;
        HasSymbols = hasSymbols;

        var precision = numeric?.Precision ?? WorkingPrecision.Initial;
        int guard = Math.Max(precision.Guard, precision.Trusted);
        Table = new(precision with { Guard = guard }, work, budget);
        Parameters = [.. Enumerable.Range(0, Syntax.Parameters.Count).Select(Parameter)];
        Symbolic = Table.Try(ReadSymbolically);
    }

    /// <summary>The text with the values of its parameters, or with those of the sample.</summary>
    public EquationSource Source { get; }

    public EquationSyntax Syntax => Source.Syntax;

    /// <summary>Whether there are parameters without values.</summary>
    public bool HasSymbols { get; }

    public SymbolTable Table { get; }

    /// <summary>The symbol or the value of each parameter.</summary>
    public IReadOnlyList<Formula> Parameters { get; }

    /// <summary>Null where symbols cannot be carried.</summary>
    public SymbolicEquation? Symbolic { get; }

    /// <summary>The same with its functions and powers as they were typed, for print only.</summary>
    public SymbolicEquation? Typed => field ??= Table.Try(ReadAsTyped) ?? Symbolic;

    /// <summary>Null if every sample is refused.</summary>
    public Equation? Numeric { get; }

    /// <summary>Whether there is a right side, for the given values or for general ones.</summary>
    public bool IsForced => Numeric?.Forced is not null || (HasSymbols && Symbolic is { RightSide.IsZero: false });

    /// <summary>Why there is no numeric reading.</summary>
    public OdeException? Refusal { get; private init; }

    /// <summary>
    /// An equation whose constants all have values. Each piece of symbolic work is allowed <paramref name="work"/>.
    /// </summary>
    public static SymbolicProblem ForGivenValues(EquationSource source, Equation equation, long work) =>
        new(source, equation, hasSymbols: false, work, equation.Budget);

    /// <summary>An equation whose parameters stay symbols.</summary>
    public static SymbolicProblem ForGeneralValues(EquationSyntax syntax, long work, WorkBudget budget)
    {
        var first = WithSample(Sample(syntax, scale: 1), SampleShare, work, budget);
        if (first.Refusal is null)
        {
            return first;
        }

        if (first.Refusal.Fault == Fault.LimitExceeded)
        {
            // A sample that is the only reading is worth the whole budget.
            return first.Symbolic is null ? WithSample(first.Source, FullShare, work, budget) : first;
        }

        var others = OtherScales.Select(scale => WithSample(Sample(syntax, scale), SampleShare, work, budget));
        return others.FirstOrDefault(other => other.Refusal is null) ?? first;
    }

    /// <summary>The value of a formula in the numeric reading.</summary>
    public Number ValueOf(Formula formula) => Table.Value(formula, symbol => Argument(IndexOf(symbol)));

    /// <summary>What the numeric engine finds for the sample, or the default if it refuses.</summary>
    public T? TryOnSample<T>(Func<Equation, T> find)
    {
        if (Numeric is null)
        {
            return default;
        }

        try
        {
            Numeric.Budget.Renew(SampleShare);
            return find(Numeric);
        }
        catch (Exception failure) when (failure is OdeException or PrecisionException)
        {
            return default;
        }
        finally
        {
            Numeric.Budget.Renew(FullShare);
        }
    }

    /// <summary>A number as a formula, with a root or π in it where that fits.</summary>
    public Formula FormulaOf(Number number) => Table.Try(() => Table.Recognized(number)) ?? number;

    /// <summary>A point as a formula, or null for infinity.</summary>
    public Formula? LocationOf(Point point) => point.IsInfinite ? null : FormulaOf(point.Location);

    /// <summary>
    /// The exact point that a double means: a singular point that rounds to it, or else the simplest fraction.
    /// </summary>
    public Point PointAt(double at)
    {
        if (double.IsInfinity(at))
        {
            return Point.Infinity;
        }

        return TryOnSample<Point?>(equation => equation.PointAt(at)) ?? new(Fraction.Simplest(at));
    }

    /// <summary>The finite points but the centre that may be singular, or null unless all have formulas.</summary>
    public List<Formula>? SingularPointsOtherThan(Formula? centre, bool withRightSide = false)
    {
        if (Symbolic is not { } equation)
        {
            return null;
        }

        return Table.Try(() =>
        {
            var (points, unsolved) = withRightSide ? equation.CandidatesWithRightSide() : equation.Candidates();
            return unsolved.Count == 0 ? points.Where(x => !x.IsEqualTo(centre ?? 0)).ToList() : null;
        });
    }

    /// <summary>Values of the parameters of which no two, nor their sums, are a whole number apart.</summary>
    private static EquationSource Sample(EquationSyntax syntax, double scale)
    {
        var values = syntax.Parameters.Select((_, i) => scale * (2411 + (1733 * i) + (317.0 * i * i * i)) / 8192);
        return new(syntax, [.. values]);
    }

    private static SymbolicProblem WithSample(EquationSource sample, double share, long work, WorkBudget budget)
    {
        try
        {
            budget.Renew(share);
            var numeric = sample.InitialPrecision.Raise(precision => EquationReader.Read(sample, precision, budget));
            return new(sample, numeric, hasSymbols: true, work, budget);
        }
        catch (OdeException refusal)
        {
            budget.Renew(FullShare);
            return new(sample, numeric: null, hasSymbols: true, work, budget) { Refusal = refusal };
        }
    }

    /// <summary>Null if the two readings differ in the order of the equation.</summary>
    private SymbolicEquation? ReadSymbolically()
    {
        var equation = new SymbolicEquation(Syntax, Table, Parameters);
        return Numeric is null || Numeric.Order == equation.Order ? equation : null;
    }

    private SymbolicEquation? ReadAsTyped()
    {
        if (Symbolic is null)
        {
            return null;
        }

        var equation = new SymbolicEquation(Syntax, Table, Parameters, new TypedReader(Syntax, Table, Parameters));
        return equation.Order == Symbolic.Order ? equation : null;
    }

    private Formula Parameter(int index) =>
        HasSymbols ? Table.Named(Syntax.Parameters[index].Name, SymbolKind.Parameter) : (Formula)Argument(index);

    private Fraction Argument(int index) => BigFloat.Of(Source.Arguments[index]).ToFraction();

    private int IndexOf(Symbol parameter) => Syntax.Parameters.ToList().FindIndex(one => one.Name == parameter.Name);
}
