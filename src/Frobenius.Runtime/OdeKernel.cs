using System.ComponentModel;
using System.Runtime.CompilerServices;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius;

/// <summary>Functions for generated code. Compiled libraries depend on them, so none may change.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OdeKernel
{
    /// <summary>a · b + c, with one rounding where the processor can do that quickly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MultiplyAdd(double a, double b, double c) => Doubles.MultiplyAdd(a, b, c);

    /// <summary>ln s in two doubles, for a positive s that is not subnormal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OdePair Log(double s) => new(PackedMath.Log(new OneDouble(s)));

    /// <summary>√s in two doubles, from the nearest double to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OdePair Root(double s, double root) => new(PackedPair<OneDouble>.Root(new(s), new(root)));

    /// <summary>y · 2^exponent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TimesPowerOfTwo(double y, OdePair exponent) => PackedMath.TimesPowerOfTwo(y, exponent.Packed);

    /// <summary>sin 2π(turns + shift).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SinOfTurns(OdePair turns, double shift) =>
        PackedMath.SinOfTurns(turns.Packed, new OneDouble(shift)).Value;

    /// <summary><see cref="Log"/> as a call. The JIT stops inlining, even an addition, once a method has too many locals.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static OdePair CallLog(double s) => Log(s);

    /// <summary><see cref="TimesPowerOfTwo"/> as a call.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double CallTimesPowerOfTwo(double y, OdePair exponent) => TimesPowerOfTwo(y, exponent);

    /// <summary><see cref="SinOfTurns"/> as a call.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double CallSinOfTurns(OdePair turns, double shift) => SinOfTurns(turns, shift);

    /// <summary>
    /// The row of a table for a distance from the anchor of a segment, or 0 where a series takes over.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Row(double distance, int[] directory, int segment, int binades, int lowestBinade) =>
        PieceTable.Row(distance, directory, segment, binades, lowestBinade);

    /// <summary>1 if x is at or beyond the boundary of a segment, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Passed(double x, double boundary) => PieceTable.Passed(x, boundary);

    /// <summary>
    /// Makes sure that the results for <paramref name="x"/> can be written to <paramref name="destination"/>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The destination is too short, or overlaps x without starting at the same place.
    /// </exception>
    public static void CheckSpans(ReadOnlySpan<double> x, Span<double> destination)
    {
        if (destination.Length < x.Length)
        {
            throw new ArgumentException("The destination is shorter than the input.", nameof(destination));
        }

        if (x.Overlaps(destination, out int offset) && offset != 0)
        {
            throw new ArgumentException(
                "The destination may overlap the input only if both start at the same place.",
                nameof(destination)
            );
        }
    }

    /// <summary>The analysis of an equation that the generator has accepted.</summary>
    public static OdeAnalysis Analyze(string equation, string? where, string? variable, double at) =>
        new(EquationSource.Parse(new(equation, where, variable)), at);
}
