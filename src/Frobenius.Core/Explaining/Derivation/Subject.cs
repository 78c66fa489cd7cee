using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>
/// An equation read twice: with symbols, and by the numeric engine. Where parameters have no values the numeric reading is of
/// a sample, which checks the symbolic work and supplies the wording of refusals, but decides nothing.
/// </summary>
internal sealed class Subject
{
    /// <summary>The share of the work limit for each question about the sample.</summary>
    private const double SampleShare = 1.0 / 128;

    /// <summary>Samples of several sizes and both signs are tried, since a root or a logarithm may allow only some.</summary>
    private static readonly double[] OtherScales = [32, -1, 4096, -4096];

    private Subject(EquationSource source, Equation? numeric, bool hasSymbols, long work, WorkBudget budget)
    {
        (Source, Numeric, HasSymbols) = (source, numeric, hasSymbols);
        var precision = numeric?.Precision ?? WorkingPrecision.Initial;
        Table = new(precision with { Guard = Math.Max(precision.Guard, precision.Trusted) }, work, budget);
        Parameters =
        [
            .. Syntax.Parameters.Select(
                (parameter, i) =>
                    hasSymbols
                        ? Table.Named(parameter.Name, SymbolKind.Parameter)
                        : (Formula)BigFloat.Of(source.Arguments[i]).ToFraction()
            ),
        ];
        Symbolic = Table.Try(() =>
            new SymbolicEquation(Syntax, Table, Parameters) is var read && read.Order == (numeric?.Order ?? read.Order)
                ? read
                : null
        );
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

    /// <summary>Null if every sample is refused.</summary>
    public Equation? Numeric { get; }

    /// <summary>Why there is no numeric reading.</summary>
    public OdeException? Refusal { get; private init; }

    /// <summary>An equation whose constants all have values. Each piece of symbolic work is allowed <paramref name="work"/>.</summary>
    public static Subject Of(EquationSource source, Equation equation, long work) =>
        new(source, equation, hasSymbols: false, work, equation.Budget);

    /// <summary>An equation for general values of its parameters.</summary>
    public static Subject General(EquationSyntax syntax, long work, WorkBudget budget)
    {
        Subject Sample(double scale, double share)
        {
            // No two of these values, nor their sums, are a whole number apart.
            var source = new EquationSource(
                syntax,
                [.. syntax.Parameters.Select((_, i) => scale * (2411 + (1733 * i) + (317.0 * i * i * i)) / 8192)]
            );
            try
            {
                budget.Renew(share);
                return new(
                    source,
                    source.InitialPrecision.Raise(precision => EquationReader.Read(source, precision, budget)),
                    hasSymbols: true,
                    work,
                    budget
                );
            }
            catch (OdeException refusal)
            {
                budget.Renew(1);
                return new(source, null, hasSymbols: true, work, budget) { Refusal = refusal };
            }
        }

        var first = Sample(1, SampleShare);
        return first.Refusal is null ? first
            : first.Refusal.Fault == Fault.LimitExceeded ? (first.Symbolic is null ? Sample(1, 1) : first)
            : OtherScales.Select(scale => Sample(scale, SampleShare)).FirstOrDefault(other => other.Refusal is null)
                ?? first;
    }

    /// <summary>The value of a formula in the numeric reading.</summary>
    public Number ValueOf(Formula formula) =>
        Table.Value(formula, symbol =>
            BigFloat
                .Of(Source.Arguments[Syntax.Parameters.ToList().FindIndex(one => one.Name == symbol.Name)])
                .ToFraction()
        );

    /// <summary>What the numeric engine finds for the sample, or null if it refuses.</summary>
    public T? Sampled<T>(Func<Equation, T> find)
    {
        try
        {
            Numeric?.Budget.Renew(SampleShare);
            return Numeric is null ? default : find(Numeric);
        }
        catch (Exception failure) when (failure is OdeException or PrecisionException)
        {
            return default;
        }
        finally
        {
            Numeric?.Budget.Renew(1);
        }
    }

    /// <summary>A number as a formula, with a root or π in it where that fits.</summary>
    public Formula Exactly(Number number) => Table.Try(() => Table.Recognized(number)) ?? number;
}
