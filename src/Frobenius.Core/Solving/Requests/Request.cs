using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Solving.Requests;

/// <summary>What a user asks for. Null stands for an option that was not given.</summary>
internal sealed record Request(EquationText Text, double At = 0, double? From = null, double? To = null)
{
    /// <summary>2^-52.</summary>
    private const double Unit = 2.220446049250313e-16;

    /// <summary>
    /// The promise is 4 units. The rest covers the points between those that are checked, and subnormal results.
    /// </summary>
    private const double FullPrecision = 3.5 * Unit;

    /// <summary>The check takes the scale from the polynomial, so that must be close to the function.</summary>
    private const double Loosest = 1e-4;

    public double? Tolerance { get; init; }

    public int? Terms { get; init; }

    /// <summary>The definitions of the named solutions.</summary>
    public IReadOnlyList<string> Definitions { get; init; } = [];

    /// <summary>The bound that each piece is checked against, as a share of the local scale.</summary>
    public double CheckedTolerance => Math.Max(FullPrecision, Math.Min((Tolerance ?? 0) / 2, Loosest));

    /// <summary>Whether the interval is the default one, which shrinks where it cannot be served.</summary>
    public bool HasDefaultInterval => From is null && To is null;

    /// <summary>
    /// All that defines a solution: the conditions typed with the equation, then the named solutions.
    /// </summary>
    public List<DefinitionText> DefinitionsWith(EquationSyntax syntax)
    {
        var named = Definitions.Select(DefinitionText.Named);
        return syntax.Conditions is { } conditions ? [conditions, .. named] : [.. named];
    }

    /// <summary>Refuses an option that is out of range, and returns the interval that the user wrote, if any.</summary>
    public Interval? CheckOptions()
    {
        if (Tolerance is not (null or 0 or (>= 4 * Unit and < 1)))
        {
            const string Message = "Tolerance must be at least 8.9e-16, which is full precision, and below 1.";
            throw new OdeException(Fault.BadOption, Message, new(Argument.Tolerance));
        }

        if (Terms is < 1 or > Limits.Terms)
        {
            var fault = Terms < 1 ? Fault.BadOption : Fault.LimitExceeded;
            throw new OdeException(fault, "Terms must be from 1 to 10,000.", new(Argument.Terms));
        }

        // Partial sums ignore the interval.
        return Interval.Written(Terms is null ? this : this with { From = null, To = null });
    }
}
