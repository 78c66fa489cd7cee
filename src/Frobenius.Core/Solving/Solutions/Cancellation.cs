using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>A number in a linear system, with the bits that cancellation has taken from it.</summary>
internal readonly record struct Entry(Number Value, int LostBits = 0)
{
    public bool IsZero => Value.IsZero;

    /// <summary>log₂ of the size that its error is relative to.</summary>
    public int ErrorScale => Value.IsExact ? BigFloat.ZeroMagnitude : Value.Estimate.Magnitude + LostBits;

    public static Entry operator -(Entry a) => a with { Value = -a.Value };

    public static Entry operator *(Entry a, Entry b) => new(a.Value * b.Value, Math.Max(a.LostBits, b.LostBits));

    public static Entry operator /(Entry a, Entry b) => new(a.Value / b.Value, Math.Max(a.LostBits, b.LostBits));

    public static Entry[] Row(IEnumerable<Number> values) => [.. values.Select(value => new Entry(value))];
}

/// <summary>
/// Adds the entries of a linear system. A sum that loses all its bits is zero, but only at a precision at which no
/// true difference could hide behind the sizes of the numbers that went into it.
/// </summary>
/// <param name="precision">The bits that the entries have.</param>
internal sealed class Cancellation(WorkingPrecision precision)
{
    /// <summary>The most bits by which a value of a solution is off 1, or two terms of a sum differ.</summary>
    private int extentOfValues;

    /// <summary>The same for connection coefficients. Their size is mostly that of a normalisation, such as Γ(ν).</summary>
    private int extentOfConnections;

    private bool hasCancelled;

    /// <summary>The bits by which two numbers differ in size, or 0 if one is zero.</summary>
    public static int Gap(Number a, Number b) =>
        a.IsZero || b.IsZero ? 0 : Math.Abs(a.Estimate.Magnitude - b.Estimate.Magnitude);

    public Entry[] Values(IReadOnlyList<Number> values)
    {
        extentOfValues = Math.Max(extentOfValues, Extent(values));
        return Entry.Row(values);
    }

    public Entry[] ConnectionCoefficients(IReadOnlyList<Number> coefficients)
    {
        extentOfConnections = Math.Max(extentOfConnections, Extent(coefficients));
        return Entry.Row(coefficients);
    }

    /// <param name="a">A term.</param>
    /// <param name="b">The other.</param>
    /// <param name="isFactor">Whether the sum multiplies an unknown, so that a zero may lower the rank.</param>
    public Entry Sum(Entry a, Entry b, bool isFactor = true)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        extentOfValues = Math.Max(extentOfValues, Gap(a.Value, b.Value));
        var sum = a.Value + b.Value;
        if (sum.IsExact && a.Value.IsExact && b.Value.IsExact && !sum.IsZero)
        {
            return new(sum);
        }

        int lost = sum.IsZero ? int.MaxValue : Math.Max(a.ErrorScale, b.ErrorScale) - sum.Estimate.Magnitude;
        if (lost <= precision.Trusted + precision.Guard)
        {
            return new(sum, Math.Max(lost, 0));
        }

        if (!a.Value.IsExact || !b.Value.IsExact)
        {
            hasCancelled = true;
            precision.Accommodate(Math.Max(extentOfValues, isFactor ? extentOfConnections : 0));
        }

        return default;
    }

    /// <summary>Σ a[k] b[k].</summary>
    public Entry Dot(IEnumerable<Entry> a, IEnumerable<Entry> b) =>
        a.Zip(b, (u, v) => u * v).Aggregate(default(Entry), (sum, term) => Sum(sum, term));

    /// <summary>Makes sure of the zeros so far, since they decide that equations agree.</summary>
    public void ConfirmZeros() =>
        precision.Accommodate(hasCancelled ? Math.Max(extentOfValues, extentOfConnections) : 0);

    /// <summary>The value of an entry, once the guard bits cover what it has lost.</summary>
    public Number Settled(Entry entry)
    {
        precision.Accommodate(entry.IsZero ? 0 : (entry.LostBits + 1) / 2);
        return entry.Value;
    }

    private static int Extent(IEnumerable<Number> numbers) =>
        numbers.Where(number => !number.IsExact).Select(number => number.Extent).DefaultIfEmpty().Max();
}
