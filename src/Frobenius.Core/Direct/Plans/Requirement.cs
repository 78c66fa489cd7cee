namespace Frobenius.Core.Direct.Plans;

/// <summary>What the derivation took for granted of general values. Values that may not meet it go to the full engine.</summary>
internal abstract record Requirement;

internal sealed record NotAllZero(Slot[] Values) : Requirement;

/// <summary>The base is positive, or it is not zero and the exponent is whole.</summary>
internal sealed record RealPower(Slot Base, Slot Exponent) : Requirement;

/// <summary>The value exists, and is finite.</summary>
internal sealed record Known(Slot Value) : Requirement;

internal sealed record NoPoleOfGamma(Slot Argument) : Requirement;

/// <summary>How one solution compares in size with another, next to a point.</summary>
/// <param name="Excess">
/// How much faster it grows, in each term of the exponential part from the largest down, and then in the power. The first
/// real part that is not zero decides.
/// </param>
/// <param name="IsSmaller">Whether it must be smaller, or else must not be.</param>
internal sealed record Dominance(Slot[] Excess, bool IsSmaller) : Requirement;
