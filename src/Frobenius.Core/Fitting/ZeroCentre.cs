using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// The centre of a piece that keeps its relative accuracy next to a simple zero: the double that is nearest to the zero,
/// or the end of the piece that is. With the value there for its first coefficient, no later term cancels it by much.
/// </summary>
internal static class ZeroCentre
{
    /// <summary>The relative error of the value there: 2^-58.</summary>
    public const double Uncertainty = 1.0 / (1L << NeededBits);

    private const int NeededBits = 58;

    /// <summary>These serve a value down to 2^-70 of the scale. One next to a zero is mostly 2^-53.</summary>
    private const int FirstPreciseBits = 128;

    /// <summary>The work of one precise value.</summary>
    private const int SampleCost = 400;

    /// <summary>The centre, or null if the function is nowhere much smaller than elsewhere on the piece.</summary>
    public static double? Find(ReferenceFunction function, Frame frame)
    {
        var (left, right) = (function.SampleAt(frame.Low), function.SampleAt(frame.High));
        int exponent = Math.Max(left.Magnitude, right.Magnitude);
        double ValueAt(double x) => function.SampleAt(x).In(exponent).High;
        var (a, b) = ((X: frame.Low, Y: left.In(exponent).High), (X: frame.High, Y: right.In(exponent).High));
        if (a.Y < 0 == b.Y < 0)
        {
            const double Smaller = 0.6;
            var (least, largest) = Math.Abs(a.Y) < Math.Abs(b.Y) ? (a, b) : (b, a);
            return Math.Abs(least.Y) < Smaller * Math.Abs(largest.Y) ? least.X : null;
        }

        // The secant method, kept within the piece. A zero at 0 is only ever approached.
        const int MostSteps = 12;
        for (int step = 0; step < MostSteps && a.Y != b.Y && a.X != b.X; step++)
        {
            double x = Math.Max(frame.Low, Math.Min(frame.High, b.X - (b.Y * (b.X - a.X) / (b.Y - a.Y))));
            x = Math.Abs(x) < Doubles.Scale(frame.High - frame.Low, -NeededBits) ? 0 : x;
            (a, b) = (b, (x, ValueAt(x)));
        }

        return b.X;
    }

    /// <summary>The value at a centre, or else the bits of the precise values that it takes.</summary>
    public static (Sample? Value, int NeededBits) ValueAt(double x, ReferenceFunction function, WorkBudget budget)
    {
        var rough = function.SampleAt(x);
        if (Sample.Uncertainty * rough.Size <= Uncertainty * Math.Abs(rough.Value.High))
        {
            return (rough, 0);
        }

        if (function.PreciseBits == 0)
        {
            return (null, FirstPreciseBits);
        }

        budget.Spend(SampleCost);
        if (function.Precise(BigFloat.Of(x), 1) is not [var value])
        {
            return (null, 0);
        }

        int noise = rough.Exponent + Doubles.Exponent(rough.Size) - function.PreciseBits;
        if (value.Magnitude > noise + NeededBits)
        {
            return (new(value.Scaled(-value.Magnitude).ToDoubleDouble(), 1, value.Magnitude), 0);
        }

        bool isZero = value.Magnitude < noise && function.PreciseBits >= function.ConclusiveBits;
        return isZero ? (Sample.Zero, 0) : (null, Math.Max(function.ConclusiveBits, 2 * function.PreciseBits));
    }
}
