using System.Runtime.CompilerServices;

namespace Frobenius.Benchmarks;

/// <summary>The floor: a range test, one table row and a Horner chain of degree 11, on 100 pieces. Its values mean nothing.</summary>
internal static class BareKernel
{
    private static readonly double[] Rows = [.. Enumerable.Range(0, 101 * 12).Select(i => 1.0 / (i + 1))];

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
        double rounded = x + Rounder,
            u = x - (rounded - Rounder);
        var c = new ReadOnlySpan<double>(Rows, 12 * (int)BitConverter.DoubleToInt64Bits(rounded), 12);
        double y = Math.FusedMultiplyAdd(c[11], u, c[10]);
        y = Math.FusedMultiplyAdd(Math.FusedMultiplyAdd(y, u, c[9]), u, c[8]);
        y = Math.FusedMultiplyAdd(Math.FusedMultiplyAdd(y, u, c[7]), u, c[6]);
        y = Math.FusedMultiplyAdd(Math.FusedMultiplyAdd(y, u, c[5]), u, c[4]);
        y = Math.FusedMultiplyAdd(Math.FusedMultiplyAdd(y, u, c[3]), u, c[2]);
        return Math.FusedMultiplyAdd(Math.FusedMultiplyAdd(y, u, c[1]), u, c[0]);
    }
}
