using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// The rising factorial (Start)_(Multiple · j). For a whole start it stands for (Multiple · j + Start − 1)! itself.
/// </summary>
internal sealed record RisingFactorial(Formula Start, int Multiple)
{
    /// <summary>Larger starts stay rising factorials, which spares a long constant.</summary>
    private const int LargestStart = 12;

    /// <summary>The s of (Multiple · j + s)!, if this is a factorial.</summary>
    public int? Shift => Start.AsInteger is > 0 and <= LargestStart ? Start.AsInteger - 1 : null;

    /// <summary>(start)_count = start (start + 1) … (start + count − 1).</summary>
    public static Formula Of(Formula start, int count) =>
        Formula.Product(Enumerable.Range(0, count).Select(i => start + i));

    public Formula ValueAt(int j)
    {
        if (Shift is { } shift)
        {
            return (Number)Integers.Factorial((Multiple * j) + shift);
        }

        return Of(Start, Multiple * j);
    }
}
