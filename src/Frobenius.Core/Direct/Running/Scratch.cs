namespace Frobenius.Core.Direct.Running;

/// <summary>Arrays that a thread uses again for each call, so that a call allocates nothing. They hold no results.</summary>
internal static class Scratch
{
    /// <summary>Makes an array at least this long. What it held is lost if it has to grow.</summary>
    public static void Reserve<TItem>(ref TItem[] array, int length)
    {
        if (array.Length < length)
        {
            array = new TItem[length];
        }
    }
}

/// <summary>The largest sizes that a fast path has room for.</summary>
internal static class Room
{
    public const int Order = 6;

    /// <summary>The degree of a coefficient, and the number of earlier terms in a recurrence. It is a power of two.</summary>
    public const int Depth = 16;

    /// <summary>The derivatives of a solution that are worked with, the solution itself included.</summary>
    public const int Derivatives = Order + 1;

    /// <summary>The terms of a local series.</summary>
    public const int Terms = 1 << 18;
}
