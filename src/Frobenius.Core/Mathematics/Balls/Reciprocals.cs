using System.Runtime.CompilerServices;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>1/k, which spares each term of a series a division.</summary>
internal static class Reciprocals<T>
    where T : struct, IMidpoint<T>
{
    private static readonly T[] Kept = [default, .. Enumerable.Range(1, 255).Select(Computed)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of(int k) => k < Kept.Length ? Kept[k] : Computed(k);

    private static T Computed(int k) => default(T).Of(1).Over(default(T).Of(k));
}
