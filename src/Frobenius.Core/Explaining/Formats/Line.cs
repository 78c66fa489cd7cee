namespace Frobenius.Core.Explaining.Formats;

/// <summary>A sentence, or a formula on a line of its own.</summary>
internal readonly record struct Line(string Text, bool IsFormula);
