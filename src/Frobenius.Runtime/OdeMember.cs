using System.ComponentModel;
using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Reading.Equations;

namespace Frobenius;

/// <summary>
/// For generated code: one equation of a family. Its functions come in pairs of a solution and its derivative: first the
/// basis, then the named solutions. Where no limit is near, a function's table is built on its first call.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeMember
{
    private readonly OdeFamily family;
    private readonly EquationSource source;
    private readonly Lazy<OdeAnalysis> analysis;
    private readonly OdeTable?[] tables = [];
    private readonly IReadOnlyList<PartialSum> partialSums = [];

    /// <summary>Kept while a table is missing. The array of tables is its lock.</summary>
    private Solver? solver;

    internal OdeMember(OdeFamily family, EquationSource source)
    {
        (this.family, this.source) = (family, source);
        analysis = new(() => new(source, family.Request.At));
        var fresh = new Solver(source, family.Request, new());
        if (fresh.Order != family.Order)
        {
            throw new OdeException(
                Fault.NotLinear,
                FormattableString.Invariant(
                    $"For these values the highest derivative drops out, and the order is {fresh.Order}, not {family.Order}. Use other values."
                )
            );
        }

        if (family.Request.Terms is not null)
        {
            (From, To, partialSums) = (double.NegativeInfinity, double.PositiveInfinity, fresh.PartialSums());
            return;
        }

        var built = fresh.IsRoutine ? null : fresh.Tables();
        (From, To, solver) = (fresh.Interval.From, fresh.Interval.To, built is null ? fresh : null);
        tables = built is null ? new OdeTable?[fresh.Count] : [.. built.Select(table => new OdeTable(From, To, table))];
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

    /// <summary>Whether the family and the values are the same, so that records and structs compare as users expect.</summary>
    public override bool Equals(object? obj) =>
        obj is OdeMember other && family == other.family && source.Arguments.SequenceEqual(other.source.Arguments);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        source.Arguments.Aggregate(0, (hash, value) => unchecked((hash * 31) + value.GetHashCode()));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private OdeTable Build(int function)
    {
        lock (tables)
        {
            var table = tables[function] ?? new(From, To, OdeException.Guard(() => solver!.Table(function)));
            Volatile.Write(ref tables[function], table);
            solver = tables.Contains(null) ? solver : null;
            return table;
        }
    }
}
