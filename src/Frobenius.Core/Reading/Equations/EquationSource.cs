using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>All that an <see cref="Equation"/> is read from, at any precision.</summary>
/// <param name="Syntax">The parsed texts.</param>
/// <param name="Arguments">A finite value for each parameter, meant exactly.</param>
internal record EquationSource(EquationSyntax Syntax, IReadOnlyList<double> Arguments)
{
    /// <summary>What takes the place of the first argument, where that is known better than as a double.</summary>
    public Func<WorkingPrecision, Number>? PreciseArgument { get; init; }

    /// <summary>Enough for the square of each argument, which spares most families a second reading.</summary>
    public WorkingPrecision InitialPrecision
    {
        get
        {
            // A square has twice the bits, and the guard must be twice the bits of a constant.
            var initial = WorkingPrecision.Initial;
            var guards = Arguments.Select(argument => 8 + (4 * BigFloat.Of(argument).ToFraction().Bits));
            return initial with { Guard = guards.Append(initial.Guard).Max() };
        }
    }

    /// <summary>The equation alone, for work that is not about the solution of its conditions.</summary>
    public EquationSource WithoutConditions() => this with { Syntax = Syntax with { Conditions = null } };

    /// <summary>An equation without parameters.</summary>
    public static EquationSource Parse(EquationText text) => new(EquationSyntax.Parse(text), []);
}
