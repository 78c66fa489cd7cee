using System.ComponentModel;
using System.Runtime.CompilerServices;
using Frobenius.Core.Fitting;
using Frobenius.Core.Reading.Equations;
using Frobenius.Runtime;

namespace Frobenius;

/// <summary>
/// For generated code: one equation of a family. Its functions come in pairs of a solution and its derivative: first
/// the basis, then that of the conditions in the equation's text, then the named solutions, and last the particular solution, which is 0 for values that leave no right side. Where no limit is near, a function's table is built on its first call.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class OdeMember
{
    private const int Copies = 8;

    private readonly OdeFamily family;
    private readonly EquationSource source;
    private readonly Lazy<OdeAnalysis> analysis;
    private readonly LazyTables? tables;
    private readonly List<PartialSum> partialSums = [];

    /// <summary>The array of the tables, which spares a call one load.</summary>
    private readonly OdeTable?[] built = [];

    /// <summary>The look-ups of the first tables, copied into this object. Each load that a call is spared saves a tenth of it.</summary>
    private (PlainRows, PlainRows, PlainRows, PlainRows, PlainRows, PlainRows, PlainRows, PlainRows) copies;

    /// <summary>A bit for each copy that is whole. A bit that a race loses is set again by a later call.</summary>
    private volatile int copied;

    internal OdeMember(OdeFamily family, EquationSource source)
    {
        this.family = family;
        this.source = source;
        analysis = new(() => new(source, family.Request.At));

        if (family.Request.Terms is not null)
        {
            var series = family.SeriesOf(source);
            (_, From, To) = series.Interval;
            PartialSum zero = new(family.Request.At, [], AtPoint: 0, GoodRadius: double.PositiveInfinity);
            partialSums = [.. PartialSums.Of(series), .. series.IsForced ? [] : new[] { zero, zero }];
            return;
        }

        tables = family.TablesOf(source);
        (From, To, built) = (tables.From, tables.To, tables.Built);
    }

    /// <summary>The lower end of the interval.</summary>
    public double From { get; }

    /// <summary>The upper end of the interval.</summary>
    public double To { get; }

    /// <summary>The mathematics for these values.</summary>
    public OdeAnalysis Analysis => analysis.Value;

    /// <summary>The table of a function, in a family without <c>Terms</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OdeTable Table(int function) => built[function] ?? tables!.Get(function);

    /// <summary>A function at x, in a family without <c>Terms</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Evaluate(int function, double x)
    {
        if (function < Copies && (copied & (1 << function)) != 0)
        {
            ref var rows = ref Copy(function);
            long distance = rows.Distance(x);
            if (rows.Serves(distance))
            {
                return rows.At(x, distance);
            }
        }

        return EvaluateByTable(function, x);
    }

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

    /// <summary>Generated code passes a constant, so only one case is compiled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref PlainRows Copy(int function) =>
        ref function == 0
            ? ref copies.Item1
            : ref function == 1
                ? ref copies.Item2
                : ref function == 2
                    ? ref copies.Item3
                    : ref function == 3
                        ? ref copies.Item4
                        : ref function == 4
                            ? ref copies.Item5
                            : ref function == 5
                                ? ref copies.Item6
                                : ref function == 6 ? ref copies.Item7 : ref copies.Item8;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double EvaluateByTable(int function, double x)
    {
        var table = Table(function);
        if (function < Copies && (copied & (1 << function)) == 0)
        {
            Copy(function) = table.PlainRows;
            copied |= 1 << function;
        }

        return table.Evaluate(x);
    }
}
