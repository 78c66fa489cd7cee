namespace Frobenius.Core.Mathematics.Printing;

/// <summary>A term of a sum: its sign, and the text of its size.</summary>
internal readonly record struct Summand(bool Negative, string Text);
