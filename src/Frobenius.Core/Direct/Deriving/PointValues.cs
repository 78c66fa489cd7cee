using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>The values of the basis and of the particular solution at the points that definitions speak of, as symbols.</summary>
/// <param name="equation">The equation.</param>
/// <param name="particular">The index of the particular solution in the path, if there is one.</param>
/// <param name="requirements">Each value is required to exist.</param>
/// <param name="tape">The tape.</param>
internal sealed class PointValues(
    SymbolicEquation equation,
    int? particular,
    RequirementList requirements,
    TapeWriter tape
)
{
    /// <summary>A derivative of a solution, where the one after the basis is the particular one.</summary>
    /// <exception cref="OutOfReachException">The derivative is above the order, or a limit names its side.</exception>
    public Formula Of(int solution, int derivative, (Formula? Centre, int Side) point)
    {
        if (derivative > equation.Order || point is { Centre: not null, Side: not 0 })
        {
            throw new OutOfReachException();
        }

        if ((solution < equation.Order ? solution : particular) is not { } index)
        {
            return 0;
        }

        var value = new PointValue(
            index,
            derivative,
            tape.Of(point.Centre ?? point.Side),
            IsInfinite: point.Centre is null
        );
        var symbol = tape.SymbolFor(value, equation.Table);
        requirements.Add(new Known(tape.Of(symbol)));
        return symbol;
    }
}
