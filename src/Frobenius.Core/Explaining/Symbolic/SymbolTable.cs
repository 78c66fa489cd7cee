using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The symbols of one symbolic computation, and its allowance of work. It belongs to one thread.</summary>
internal sealed class SymbolTable
{
    private readonly List<Symbol> symbols = [];
    private readonly WorkBudget allowance;
    private readonly WorkBudget outer;

    /// <param name="precision">The precision of approximate numbers.</param>
    /// <param name="work">The work that each <see cref="Try"/> may take.</param>
    /// <param name="outer">The budget of the caller. It is charged nothing, but asked about cancellation.</param>
    public SymbolTable(WorkingPrecision precision, long work, WorkBudget outer)
    {
        Precision = precision;
        allowance = new(work);
        this.outer = outer;
        K = Named("k", SymbolKind.Variable);
        R = Named("r", SymbolKind.Variable);
        T = Named("t", SymbolKind.Variable);
        X = Named("x", SymbolKind.Variable);
    }

    public WorkingPrecision Precision { get; }

    /// <summary>The index of a coefficient.</summary>
    public Symbol K { get; }

    /// <summary>An exponent.</summary>
    public Symbol R { get; }

    /// <summary>The variable of a series.</summary>
    public Symbol T { get; }

    /// <summary>The variable of the equation.</summary>
    public Symbol X { get; }

    public Symbol Pi => Named("pi", SymbolKind.Constant);

    /// <summary>
    /// The formulas that were taken to be other than zero. Null stands for an assumption that is no such formula.
    /// </summary>
    public List<Formula?> Assumptions { get; } = [];

    public Symbol this[int id] => symbols[id];

    /// <summary>The one symbol of a kind with a name.</summary>
    public Symbol Named(string name, SymbolKind kind)
    {
        var known = symbols.Find(symbol => symbol.Name == name && symbol.Kind == kind);
        return known ?? Add(new(this, symbols.Count, kind) { Name = name });
    }

    /// <summary>A symbol for a formula that is to be printed in brackets, and not multiplied out.</summary>
    public Symbol Bracketed(Formula formula) => Applied(SymbolKind.Variable, Primitive.Identity, formula);

    /// <summary>The one symbol for a function of an argument.</summary>
    public Symbol Applied(
        SymbolKind kind,
        Primitive function,
        Formula argument,
        Formula? exponent = null,
        int rootIndex = 0,
        string name = ""
    )
    {
        bool IsSame(Symbol symbol) =>
            symbol.Kind == kind
            && symbol.Function == function
            && symbol.RootIndex == rootIndex
            && symbol.Name == name
            && symbol.Argument?.IsEqualTo(argument) == true
            && (exponent is null || symbol.Exponent!.IsEqualTo(exponent));

        Spend(symbols.Count);
        if (symbols.Find(IsSame) is { } known)
        {
            return known;
        }

        var created = new Symbol(this, symbols.Count, kind)
        {
            Name = name,
            Function = function,
            Argument = argument,
            Exponent = exponent,
            RootIndex = rootIndex,
        };
        return Add(created);
    }

    /// <exception cref="OutOfReachException">The allowance is used up.</exception>
    public void Spend(double operations, double bits = 0)
    {
        // Spending nothing notices cancellation.
        outer.Spend(0);
        try
        {
            allowance.Spend(operations, bits, bits);
        }
        catch (OdeException)
        {
            throw new OutOfReachException();
        }
    }

    /// <summary>
    /// Runs a part of the numeric engine on the allowance. A refusal that comes out of it is about the numbers.
    /// </summary>
    public T Numerically<T>(Func<WorkBudget, T> work)
    {
        try
        {
            return work(allowance);
        }
        catch (PrecisionException)
        {
            throw new OutOfReachException();
        }
        catch (OdeException fault)
        {
            // If it is the allowance that ran out, this throws instead.
            Spend(0);
            throw new GenericFaultException(fault.Fault);
        }
    }

    /// <summary>Computes a constant as the numeric engine does.</summary>
    public Number Compute(Func<ExpressionAlgebra, Expression> work) =>
        Numerically(budget => work(new(Precision, budget)).AsConstant!.Value);

    /// <summary>
    /// Does some work on a fresh allowance. The result is null if that is not enough, or the work has no result.
    /// </summary>
    public T? Try<T>(Func<T?> work)
    {
        try
        {
            allowance.Renew(1);
            return work();
        }
        catch (Exception failure) when (MeansNoResult(failure))
        {
            return default;
        }
        finally
        {
            allowance.Renew(1);
        }
    }

    private static bool MeansNoResult(Exception failure) =>
        failure
            is OutOfReachException
                or GenericFaultException
                or DivideByZeroException
                or NotAnalyticException
                or InsufficientExecutionStackException;

    private Symbol Add(Symbol symbol)
    {
        symbols.Add(symbol);
        return symbol;
    }
}
