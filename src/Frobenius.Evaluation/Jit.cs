using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

internal static class Jit
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 does not name. A fresh compiler process is too busy to promote the
    /// innermost loops before a build is over, and unoptimised they run many times slower.
    /// </summary>
    public const MethodImplOptions Hot = (MethodImplOptions)512;

    /// <summary>A loop of a span kernel: optimised from its first call, and kept apart so that it has all the registers.</summary>
    public const MethodImplOptions Stage = Hot | MethodImplOptions.NoInlining;
}
