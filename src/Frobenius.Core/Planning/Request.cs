using Frobenius.Core.Parsing;

namespace Frobenius.Core.Planning;

/// <summary>What a user asks for. Null stands for an option that was not given.</summary>
internal sealed record Request(EquationText Text, double At = 0, double? From = null, double? To = null)
{
    public double? Tolerance { get; init; }

    public int? Terms { get; init; }

    /// <summary>The definitions of the named solutions.</summary>
    public IReadOnlyList<string> Definitions { get; init; } = [];
}
