using CsCheck;

namespace Frobenius.Tests.Reading;

/// <summary>
/// CsCheck seeds only the first sample of a run. With a seed for each sample, every run tests the same inputs.
/// </summary>
internal static class Seeds
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    public static IEnumerable<string> Take(int count) =>
        Enumerable.Range(1, count).Select(i => new PCG(1, unchecked((ulong)i * GoldenRatio)).ToString());
}
