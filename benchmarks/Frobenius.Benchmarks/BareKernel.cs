using System.Runtime.CompilerServices;

namespace Frobenius.Benchmarks;

/// <summary>
/// The floor: a range test, one table row and a Horner chain of degree 11, on 100 pieces. Its values mean nothing.
/// </summary>
internal static class BareKernel
{
    private const int RowCount = 101;
    private const int RowLength = 12;

    private static readonly double[] Rows = [.. Enumerable.Range(0, RowCount * RowLength).Select(i => 1.0 / (i + 1))];

    public static void Loop(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Evaluate(x[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Evaluate(double x)
    {
        if (!(x >= 0 && x <= 50))
        {
            return double.NaN;
        }

        // Adding 2^51 rounds to a multiple of 1/2, and leaves its index in the low bits.
        const double Rounder = 1L << 51;
        double rounded = x + Rounder;
        double u = x - (rounded - Rounder);
        int row = (int)BitConverter.DoubleToInt64Bits(rounded);
        var c = new ReadOnlySpan<double>(Rows, RowLength * row, RowLength);
        double y = Math.FusedMultiplyAdd(c[11], u, c[10]);
        y = Math.FusedMultiplyAdd(y, u, c[9]);
        y = Math.FusedMultiplyAdd(y, u, c[8]);
        y = Math.FusedMultiplyAdd(y, u, c[7]);
        y = Math.FusedMultiplyAdd(y, u, c[6]);
        y = Math.FusedMultiplyAdd(y, u, c[5]);
        y = Math.FusedMultiplyAdd(y, u, c[4]);
        y = Math.FusedMultiplyAdd(y, u, c[3]);
        y = Math.FusedMultiplyAdd(y, u, c[2]);
        y = Math.FusedMultiplyAdd(y, u, c[1]);
        return Math.FusedMultiplyAdd(y, u, c[0]);
    }
}
