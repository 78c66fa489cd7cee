namespace Frobenius.Runtime.Vectors;

/// <summary>What differs between vector widths. <see cref="SpanKernel"/> has the arithmetic, once.</summary>
internal unsafe interface ILanes<TVector>
    where TVector : struct
{
    static abstract int Count { get; }

    /// <summary>
    /// For a vector of x, the index of each one's row in the table of doubles. It is 0 outside the interval.
    /// </summary>
    static abstract void Locate(in Lookup lookup, double* x, long* offsets);

    /// <summary>Four neighbouring columns of the rows at the offsets, one vector for each column.</summary>
    static abstract void Columns(
        double* first,
        long* offsets,
        out TVector a,
        out TVector b,
        out TVector c,
        out TVector d
    );

    static abstract TVector Subtract(TVector a, TVector b);

    static abstract TVector Multiply(TVector a, TVector b);

    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector c);

    /// <summary>A bit for each lane that is NaN.</summary>
    static abstract uint NaNs(TVector a);
}
