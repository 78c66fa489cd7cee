using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>A solution in known functions.</summary>
/// <param name="Formula">The formula.</param>
/// <param name="Conditions">What it needs beyond the series itself, such as x > 0.</param>
internal sealed record ClosedForm(string Formula, IReadOnlyList<string> Conditions)
{
    /// <summary>The conditions as part of a sentence, after a space.</summary>
    public string Restriction(Notation notation) =>
        Conditions.Count == 0 ? "" : " for " + English.List(Conditions.Select(notation.Inline));
}
