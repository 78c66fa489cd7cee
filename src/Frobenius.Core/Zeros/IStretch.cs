namespace Frobenius.Core.Zeros;

/// <summary>A part of the interval on which one formula gives the function.</summary>
internal interface IStretch
{
    double Low { get; }

    double High { get; }

    /// <summary>Adds its zeros in the range of the list.</summary>
    void AddZeros(ZeroList zeros);
}
