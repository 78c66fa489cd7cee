using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>
/// A solution as Σ wᵢ yᵢ. The weights of a named one are worked out again when more good bits are needed.
/// </summary>
internal sealed class Weights
{
    private readonly WeightsWithBits compute;
    private int knownBits = WorkingPrecision.Initial.Trusted;
    private IReadOnlyList<Number> known;

    /// <summary>Computes the weights at once, so that a bad definition is reported before any table is built.</summary>
    public Weights(WeightsWithBits compute)
    {
        this.compute = compute;
        known = compute(knownBits);
    }

    /// <summary>The basis, then the named solutions.</summary>
    public static List<Weights> Of(NumericBasis basis, IEnumerable<DefinitionText> definitions, int infiniteSide)
    {
        // The definitions share the values of the basis.
        var valuesByBits = new Dictionary<int, BasisValues>();
        BasisValues Values(int bits)
        {
            if (!valuesByBits.TryGetValue(bits, out var values))
            {
                values = new(basis, infiniteSide, bits);
                valuesByBits[bits] = values;
            }

            return values;
        }

        var equation = basis.Exact.Equation;
        Weights OfBasis(int i) => new(_ => BasisValues.Unit(i, equation.Order));
        Weights Named(DefinitionText text) => new(bits => new Definition(text, equation, Values(bits)).Weights());
        return [.. Enumerable.Range(0, equation.Order).Select(OfBasis), .. definitions.Select(Named)];
    }

    public IReadOnlyList<Number> At(int bits)
    {
        if (bits > knownBits)
        {
            known = compute(bits);
            knownBits = bits;
        }

        return known;
    }
}
