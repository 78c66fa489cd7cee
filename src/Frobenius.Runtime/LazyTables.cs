using System.Runtime.CompilerServices;
using Frobenius.Core.Direct.Tabulating;
using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Runtime;

/// <summary>
/// The tables of an equation that is solved at run time, numbered as in <see cref="Tabulation"/>. If the constructor
/// can foresee that no limit is near, each is built when it is first asked for, and that never throws. Otherwise it
/// builds them all, so that any refusal comes from it.
/// </summary>
internal sealed class LazyTables
{
    // What builds more tables is kept while one is missing. The array of tables is its lock.
    private Tabulation? unfinished;
    private (DirectTables Tables, Func<LocalSolutions> Series)? shortcut;

    public LazyTables(LocalSolutions series)
    {
        var solved = Method.Solve(series, Wanted.UnlessRoutine);
        (_, From, To) = solved.Interval;
        var tables = solved.Tables.Select(table => table is null ? null : new OdeTable(table));
        Built = [.. tables, .. series.IsForced ? [] : NoParticular()];
        unfinished = Built.Contains(null) ? solved : null;
    }

    /// <summary>Tables from the fast path of a family. The engine runs only for a function that this cannot serve.</summary>
    public LazyTables(DirectTables direct, Func<LocalSolutions> series)
    {
        (_, From, To) = direct.Interval;
        Built = [.. new OdeTable?[direct.Count], .. NoParticular()];
        shortcut = (direct, series);
    }

    public double From { get; }

    public double To { get; }

    /// <summary>Null for a table that has not been asked for. The last two are of the particular solution, which may be 0.</summary>
    public OdeTable?[] Built { get; }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public OdeTable Get(int function)
    {
        lock (Built)
        {
            if (Built[function] is { } built)
            {
                return built;
            }

            var table = new OdeTable(shortcut?.Tables.Table(function) ?? FromEngine(function));
            Volatile.Write(ref Built[function], table);
            if (!Built.Contains(null))
            {
                (unfinished, shortcut) = (null, null);
            }

            return table;
        }
    }

    private IEnumerable<OdeTable> NoParticular() => Enumerable.Repeat(new OdeTable(TableLayout.Zero(From, To)), 2);

    private PieceTable FromEngine(int function)
    {
        unfinished ??= Method.WithoutTables(shortcut!.Value.Series);
        if (unfinished is null)
        {
            return TableLayout.WithoutPieces();
        }

        unfinished = Method.Add(unfinished, function);
        return unfinished[function];
    }
}
