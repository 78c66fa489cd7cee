namespace Frobenius.Core.Faults;

/// <summary>
/// The limits that docs/reference.md states. All count work, so a project builds on every machine or on none.
/// </summary>
internal static class Limits
{
    public const int TextLength = 20_000;
    public const int Nesting = 200;
    public const int Order = 16;
    public const int Degree = 1_000;
    public const int ConstantDigits = 10_000;

    /// <summary><see cref="ConstantDigits"/> times log₂ 10.</summary>
    public const int ConstantBits = 33_220;

    /// <summary>How far apart the exponents at a point may lie.</summary>
    public const int Gap = 10_000;

    public const int Terms = 10_000;
    public const int TableBytes = 16 << 20;
    public const int Steps = 40_000;
    public const int PrecisionBits = 16_384;

    /// <summary>In the units of <see cref="WorkBudget"/>.</summary>
    public const long Work = 200_000_000;

    public static OdeException Exceeded(string message, Site site = default) => new(Fault.LimitExceeded, message, site);
}
