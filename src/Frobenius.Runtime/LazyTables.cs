using System.Runtime.CompilerServices;
using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Runtime;

/// <summary>
/// The tables of an equation that is solved at run time, numbered as in <see cref="Tabulation"/>. If the constructor
/// can foresee that no limit is near, each is built when it is first asked for, and that never throws. Otherwise it
/// builds them all, so that any refusal comes from it.
/// </summary>
internal sealed class LazyTables
{
    /// <summary>Kept while a table is missing. The array of tables is its lock.</summary>
    private Tabulation? unfinished;

    public LazyTables(LocalSolutions series)
    {
        var solved = Method.Solve(series, Wanted.UnlessRoutine);
        (_, From, To) = solved.Interval;
        var particular = Enumerable.Repeat(new OdeTable(TableLayout.Zero(From, To)), series.IsForced ? 0 : 2);
        Built = [.. solved.Tables.Select(table => table is null ? null : new OdeTable(table)), .. particular];
        unfinished = Built.Contains(null) ? solved : null;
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

            var solved = Method.Add(unfinished!, function);
            var table = new OdeTable(solved[function]);
            Volatile.Write(ref Built[function], table);
            unfinished = Built.Contains(null) ? solved : null;
            return table;
        }
    }
}
