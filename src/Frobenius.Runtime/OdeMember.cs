using System.ComponentModel;
using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius;

/// <summary>
/// For generated code: one equation of a family. Its functions come in pairs of a solution and its derivative: first
/// the basis, then the named solutions. Where no limit is near, a function's table is built on its first call.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeMember
{
    private readonly OdeFamily family;
    private readonly EquationSource source;
    private readonly Lazy<OdeAnalysis> analysis;
    private readonly OdeTable?[] tables = [];
    private readonly List<PartialSum> partialSums = [];

    /// <summary>Kept while a table is missing. The array of tables is its lock.</summary>
    private Tabulation? unfinished;

    internal OdeMember(OdeFamily family, EquationSource source)
    {
        this.family = family;
        this.source = source;
        analysis = new(() => new(source, family.Request.At));

        var series = LocalSolutions.Of(source, family.Request, new WorkBudget());
        RequireOrder(series.Order, family.Order);
        if (family.Request.Terms is not null)
        {
            (_, From, To) = series.Interval;
            partialSums = PartialSums.Of(series);
            return;
        }

        var solved = Method.Solve(series, Wanted.UnlessRoutine);
        (_, From, To) = solved.Interval;
        tables = [.. solved.Tables.Select(table => table is null ? null : new OdeTable(From, To, table))];
        unfinished = tables.Contains(null) ? solved : null;
    }

    /// <summary>The lower end of the interval.</summary>
    public double From { get; }

    /// <summary>The upper end of the interval.</summary>
    public double To { get; }

    /// <summary>The mathematics for these values.</summary>
    public OdeAnalysis Analysis => analysis.Value;

    /// <summary>The table of a function, in a family without <c>Terms</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OdeTable Table(int function) => tables[function] ?? Build(function);

    /// <summary>A function at x, in a family with <c>Terms</c>.</summary>
    public double PartialSum(int function, double x) => partialSums[function].Evaluate(x);

    /// <summary>
    /// Whether the family and the values are the same, so that records and structs compare as expected.
    /// </summary>
    public override bool Equals(object? obj) =>
        obj is OdeMember other && family == other.family && source.Arguments.SequenceEqual(other.source.Arguments);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        source.Arguments.Aggregate(0, (hash, value) => unchecked((hash * 31) + value.GetHashCode()));

    private static void RequireOrder(int order, int generalOrder)
    {
        if (order != generalOrder)
        {
            string orders = FormattableString.Invariant($"the order is {order}, not {generalOrder}");
            string message = $"For these values the highest derivative drops out, and {orders}. Use other values.";
            throw new OdeException(Fault.NotLinear, message);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private OdeTable Build(int function)
    {
        lock (tables)
        {
            if (tables[function] is { } built)
            {
                return built;
            }

            var solved = OdeException.Guard(() => Method.Add(unfinished!, function));
            var table = new OdeTable(From, To, solved[function]);
            Volatile.Write(ref tables[function], table);
            unfinished = tables.Contains(null) ? solved : null;
            return table;
        }
    }
}
