using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>The zeros of one search so far. A zero is in the range if the double nearest to it is.</summary>
internal sealed class ZeroList(double from, double to)
{
    private readonly List<double> zeros = [];
    private bool isAscending = true;

    public double From => from;

    public double To => to;

    public static ArgumentException ZeroEverywhere() => new("The function is 0 everywhere, so every point is a zero.");

    public static ArgumentException TooMany() =>
        new("The range holds more than 10^7 zeros, or too many oscillations to search. Use a shorter range.");

    public static ArgumentException Crowded(double x) =>
        new($"The range holds infinitely many zeros, which crowd at {Decimals.Short(x)}. End it before that point.");

    public static ArgumentException TooFine(double x) =>
        new(
            $"Near {Decimals.Short(x)} the function oscillates too fast for doubles to tell its zeros apart. "
                + "End the range before that."
        );

    public static OdeException Uncertain(double x, string reason) =>
        new(Fault.Inaccurate, $"The zeros near {Decimals.Short(x)} are not certain: {reason}. Use another range.");

    public static OdeException Underflows(double x) =>
        Uncertain(x, "the function is far below the smallest double there, and may oscillate");

    public bool Contains(double x) => x >= from && x <= to;

    public bool Meets(double low, double high) => high >= from && low <= to;

    /// <summary>Neighbouring stretches may both add a zero on their boundary.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(double x)
    {
        if (!Contains(x) || (zeros.Count > 0 && x == zeros[^1]))
        {
            return;
        }

        isAscending &= zeros.Count == 0 || x > zeros[^1];

        // Adding 0 drops the sign of −0.
        zeros.Add(x + 0.0);
        if (zeros.Count > Limits.Zeros)
        {
            throw TooMany();
        }
    }

    public double[] ToArray() => isAscending ? [.. zeros] : [.. zeros.Distinct().OrderBy(x => x)];
}
