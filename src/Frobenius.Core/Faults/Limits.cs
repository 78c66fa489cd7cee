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

    /// <summary>log₂ of the largest factor in a definition, and of the largest power tʳ that is summed.</summary>
    public const int Magnitude = 1 << 27;

    /// <summary>The largest integer by which two exponents at a point may differ.</summary>
    public const int Gap = 10_000;

    public const int Exponent = 2_000_000;

    public const int Terms = 10_000;
    public const int TableBytes = 16 << 20;
    public const int Zeros = 10_000_000;
    public const int Eigenvalues = 10_000;
    public const int Steps = 40_000;

    /// <summary>The e-foldings, as the steps count them, that leaps may cross where there are too many steps.</summary>
    public const int LeaptFoldings = 8_000_000;

    public const int PrecisionBits = 16_384;

    /// <summary>In the units of <see cref="WorkBudget"/>.</summary>
    public const long Work = 200_000_000;

    /// <summary>The part of that for leaps on long sections or at a high precision. It takes some seconds.</summary>
    public const long LeapWork = 45_000_000;

    public static OdeException Exceeded(string message, Site site = default) => new(Fault.LimitExceeded, message, site);
}
