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
    private readonly OdeFamily family;
    private readonly EquationSource source;
    private readonly Lazy<OdeAnalysis> analysis;
    private readonly LazyTables? tables;

    /// <summary>The array of the tables, which spares a call one load.</summary>
    private readonly OdeTable?[] built = [];
    private readonly List<PartialSum> partialSums = [];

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
}
