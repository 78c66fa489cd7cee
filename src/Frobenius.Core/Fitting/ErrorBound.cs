namespace Frobenius.Core.Fitting;

/// <summary>The bound on the error of a table.</summary>
/// <param name="Tolerance">The share that is allowed.</param>
/// <param name="IsRelative">Whether that is a share of the value itself, and not of the local scale.</param>
internal readonly record struct ErrorBound(double Tolerance, bool IsRelative);
