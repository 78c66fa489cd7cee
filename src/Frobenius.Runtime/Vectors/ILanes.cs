namespace Frobenius.Runtime.Vectors;

/// <summary>What differs between vector widths. <see cref="SpanKernel"/> has the arithmetic, once.</summary>
internal unsafe interface ILanes<TVector>
    where TVector : struct
{
    static abstract int Count { get; }

    /// <summary>
    /// For a vector of x, the address of each one's row. Outside the interval it is row 0.
    /// </summary>
    static abstract void Locate(in Lookup lookup, double* x, long* rows);

    /// <summary>Four neighbouring columns of those rows from the first on, one vector for each column.</summary>
    static abstract void Columns(long* rows, int first, out TVector a, out TVector b, out TVector c, out TVector d);

    static abstract TVector Subtract(TVector a, TVector b);

    static abstract TVector Multiply(TVector a, TVector b);

    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector c);

    /// <summary>A bit for each lane that is NaN.</summary>
    static abstract uint NaNs(TVector a);
}
