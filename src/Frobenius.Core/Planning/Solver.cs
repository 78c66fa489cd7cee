using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Planning;

/// <summary>
/// Solves one equation for the generator or the run time, one thread at a time. Its functions come in pairs of a solution
/// and its derivative: first the basis, then the named solutions. When a stage needs more precision, all start over.
/// </summary>
internal sealed class Solver
{
    /// <summary>A default interval shrinks at most this often.</summary>
    private const int Attempts = 24;

    /// <summary>Once the work limit has been hit, each further attempt gets this share of it.</summary>
    private const double RetryShare = 1.0 / 16;

    private readonly EquationSource source;
    private readonly Request request;
    private readonly WorkBudget budget;
    private readonly Interval? written;
    private WorkingPrecision precision;
    private NumericBasis? basis;
    private Interval? interval;
    private IReadOnlyList<Weights>? solutions;
    private Tabulation? tabulation;

    /// <summary>Checks the options, the expansion point and the definitions.</summary>
    public Solver(EquationSource source, Request request, WorkBudget budget)
    {
        (this.source, this.request, this.budget, precision) = (source, request, budget, source.InitialPrecision);
        interval = written = request.CheckOptions();
        (Order, Count) = Settled(() => (Basis.Exact.Equation.Order, 2 * Solutions.Count));
    }

    public int Order { get; }

    /// <summary>The number of functions.</summary>
    public int Count { get; }

    /// <summary>The interval. A default one may shrink until <see cref="Tables"/> has returned.</summary>
    public Interval Interval => interval ??= Interval.Default(Basis.Exact.Equation, Basis.Exact.Point, request.At);

    /// <summary>Whether the interval is settled and far inside every limit, so that each table can wait until it is needed.</summary>
    public bool IsRoutine => written is not null && Refusing(() => Tabulation.IsRoutine);

    private NumericBasis Basis =>
        basis ??= EquationReader.Read(source, precision, budget) is var equation
            ? new(new(equation, Classification.ExpansionPoint(equation, request.At, written)))
            : null!;

    private IReadOnlyList<Weights> Solutions =>
        solutions ??= Weights.Of(
            Basis,
            request.Definitions,
            request.Terms is null ? Interval.InfiniteSide
                : request.At < 0 ? -1
                : 1
        );

    private Tabulation Tabulation => tabulation ??= new(Basis, Interval, request.CheckedTolerance, Solutions);

    public T Read<T>(Func<FrobeniusBasis, T> read) => Settled(() => read(Basis.Exact));

    public List<PartialSum> PartialSums() =>
        Settled(() => PartialSum.Of(Basis, request.At, request.Terms!.Value, Solutions).ToList());

    /// <summary>The table of one function, on an interval that the user wrote.</summary>
    public PieceTable Table(int function) => Refusing(() => Tabulation.Table(function));

    /// <summary>The tables of all the functions. A default interval shrinks until they can be built.</summary>
    public List<PieceTable> Tables() =>
        Refusing(() =>
        {
            for (int attempt = 1; ; attempt++)
            {
                bool Shrink(Interval shorter)
                {
                    bool possible =
                        written is null && attempt < Attempts && shorter.From < shorter.To && shorter != Interval;
                    (interval, tabulation) = possible ? (shorter, null) : (interval, tabulation);
                    return possible;
                }

                try
                {
                    return Enumerable.Range(0, Count).Select(Tabulation.Table).ToList();
                }
                catch (TooFarException far) when (Shrink(Interval.Before(far.Reach))) { }
                catch (OdeException fault)
                    when (written is null && fault.Fault == Fault.LimitExceeded && fault.Site == default)
                {
                    budget.Renew(RetryShare);
                    if (!Shrink(Interval.Shorter(Basis.Exact.Equation)))
                    {
                        throw;
                    }
                }
            }
        });

    private T Refusing<T>(Func<T> tabulate) =>
        Settled(() =>
        {
            try
            {
                return tabulate();
            }
            catch (BlockedException blocked)
            {
                throw IntervalRefusals.Blocked(Basis.Exact.Equation, blocked.Obstacle, Interval);
            }
            catch (TooFarException far)
            {
                throw IntervalRefusals.TooFar(far, Interval);
            }
        });

    private T Settled<T>(Func<T> stage) =>
        precision.Raise(raised =>
        {
            if (raised != precision)
            {
                (precision, basis, solutions, tabulation) = (raised, null, null, null);
            }

            return stage();
        });
}
