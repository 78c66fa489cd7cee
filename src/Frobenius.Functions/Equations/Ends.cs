namespace Frobenius.Functions;

/// <summary>A short name for the end of an interval, which keeps an attribute on one line.</summary>
internal static class Ends
{
    public const double Infinity = double.PositiveInfinity;
}
