namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A symbolic computation is too large, or needs more algebra than there is.</summary>
internal sealed class OutOfReachException : Exception;
