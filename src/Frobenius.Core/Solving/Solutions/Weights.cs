using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>A solution as Σ wᵢ yᵢ. The weights of a named one are worked out again when more good bits are needed.</summary>
internal sealed class Weights
{
    private readonly Func<int, IReadOnlyList<Number>> compute;
    private (int Bits, IReadOnlyList<Number> Values) known;

    /// <summary>Computes the weights at once, so that a bad definition is reported before any table is built.</summary>
    public Weights(Func<int, IReadOnlyList<Number>> compute)
    {
        this.compute = compute;
        known = (WorkingPrecision.Initial.Trusted, compute(WorkingPrecision.Initial.Trusted));
    }

    /// <summary>The basis, then the named solutions.</summary>
    public static List<Weights> Of(NumericBasis basis, IReadOnlyList<string> definitions, int infiniteSide)
    {
        var (equation, values) = (basis.Exact.Equation, new Dictionary<int, BasisValues>());
        BasisValues Values(int bits) =>
            values.TryGetValue(bits, out var found) ? found : values[bits] = new(basis, infiniteSide, bits);
        return
        [
            .. Enumerable.Range(0, equation.Order).Select(i => new Weights(_ => BasisValues.Unit(i, equation.Order))),
            .. definitions.Select(
                (text, i) => new Weights(bits => new Definition(text, i, equation, Values(bits)).Weights())
            ),
        ];
    }

    public IReadOnlyList<Number> At(int bits) => (known = bits <= known.Bits ? known : (bits, compute(bits))).Values;
}
