using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>All that an <see cref="Equation"/> is read from, at any precision.</summary>
/// <param name="Syntax">The parsed texts.</param>
/// <param name="Arguments">A finite value for each parameter, meant exactly.</param>
internal sealed record EquationSource(EquationSyntax Syntax, IReadOnlyList<double> Arguments)
{
    /// <summary>Enough for the square of each argument, which spares most families a second reading.</summary>
    public WorkingPrecision InitialPrecision =>
        WorkingPrecision.Initial with
        {
            Guard = Arguments
                .Select(argument => 8 + (4 * BigFloat.Of(argument).ToFraction().Bits))
                .Append(WorkingPrecision.Initial.Guard)
                .Max(),
        };

    /// <summary>An equation without parameters.</summary>
    public static EquationSource Parse(EquationText text) => new(EquationSyntax.Parse(text), []);
}
