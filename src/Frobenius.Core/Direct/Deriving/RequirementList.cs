using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>Gathers what a derivation takes for granted of the values.</summary>
internal sealed class RequirementList(TapeWriter tape, SymbolTable table)
{
    private readonly List<Requirement> all = [];

    public Requirement[] ToArray() => [.. all];

    /// <summary>A formula is not zero, or not zero for all x if it has that.</summary>
    public void Nonzero(Formula formula)
    {
        foreach (var divisor in formula.Denominator.Symbols.Where(symbol => symbol.Kind == SymbolKind.Gamma))
        {
            NoPoleOfGamma(divisor.Argument!);
        }

        foreach (var factor in formula.Factors.Where(factor => factor.Power > 0))
        {
            var polynomial = Formula.Of(factor.Base);
            bool cannotVanish = factor.Base.AsSymbol is { Kind: SymbolKind.Gamma or SymbolKind.Power };
            if (cannotVanish || !polynomial.HasParameter || polynomial.Symbols.Any(IsFunctionOfX))
            {
                continue;
            }

            var coefficients = polynomial.In(table.X).Where(c => !c.IsZero).ToList();
            if (!coefficients.Any(c => c.IsConstant))
            {
                Add(new NotAllZero(tape.Of(coefficients)));
            }
        }
    }

    /// <summary>A power is a real number, and so is a logarithm if the exponent is 1/2.</summary>
    public void RealPower(Formula operand, Formula exponent)
    {
        if (!operand.IsConstant || Signs.Of(operand) <= 0)
        {
            Add(new RealPower(tape.Of(operand), tape.Of(exponent)));
        }
    }

    public void NoPoleOfGamma(Formula argument) => Add(new NoPoleOfGamma(tape.Of(argument)));

    /// <summary>Does some work, and requires all that the table assumes in it.</summary>
    /// <exception cref="OutOfReachException">An assumption has no formula.</exception>
    public T Assuming<T>(Func<T> work)
    {
        table.Assumptions.Clear();
        var result = work();
        foreach (var assumption in table.Assumptions.ToList())
        {
            Nonzero(assumption ?? throw new OutOfReachException());
        }

        return result;
    }

    public void Add(Requirement requirement)
    {
        bool IsSame(Requirement other) =>
            (requirement, other) switch
            {
                (NotAllZero a, NotAllZero b) => a.Values.SequenceEqual(b.Values),
                (Dominance a, Dominance b) => a.IsSmaller == b.IsSmaller && a.Excess.SequenceEqual(b.Excess),
                _ => requirement == other,
            };

        if (!all.Any(IsSame))
        {
            all.Add(requirement);
        }
    }

    public void AddAll(IEnumerable<Requirement> requirements)
    {
        foreach (var requirement in requirements)
        {
            Add(requirement);
        }
    }

    private bool IsFunctionOfX(Symbol symbol) => symbol != table.X && symbol.HasVariable;
}
