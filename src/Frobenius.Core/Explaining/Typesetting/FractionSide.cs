namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Where a factor is written. The value is the sign of the powers that belong there.</summary>
internal enum FractionSide
{
    Numerator = 1,
    Denominator = -1,
}
