using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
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

    public Weights(WeightsWithBits compute)
    {
        this.compute = compute;
        known = compute(knownBits);
    }

    /// <summary>Computes the weights at once, so that a bad definition is reported before any table is built.</summary>
    private Weights(DefinitionText text, Func<int, BasisValues> values)
    {
        compute = bits => new Definition(text, values(bits)).Solve().Weights;
        (known, Vanishing) = new Definition(text, values(knownBits)).Solve();
    }

    /// <summary>The formal solutions at points other than At that the definition is certain to keep out.</summary>
    public IReadOnlyList<VanishingModes> Vanishing { get; } = [];

    /// <summary>The basis, then the named solutions.</summary>
    /// <param name="basis">The basis.</param>
    /// <param name="definitions">The definitions of the named solutions.</param>
    /// <param name="interval">The interval, which decides the side of a limit at At.</param>
    /// <param name="basisAt">The same basis, of the equation as it is read at another precision.</param>
    public static List<Weights> Of(
        NumericBasis basis,
        IEnumerable<DefinitionText> definitions,
        Interval interval,
        Func<WorkingPrecision, NumericBasis> basisAt
    )
    {
        var equation = basis.Exact.Equation;
        int startSide = interval.Reaches.Select(reach => reach.Side).DefaultIfEmpty(1).Max();

        // The definitions share the values of the basis. With more precise constants of their own, they spare the
        // tables that are done a new start.
        var known = new Dictionary<int, BasisValues>();
        BasisValues Values(int bits)
        {
            if (!known.TryGetValue(bits, out var values))
            {
                bool isEnough = bits <= equation.Precision.Trusted;
                values = new(isEnough ? basis : basisAt(equation.Precision with { Trusted = bits }), startSide, bits);
                known[bits] = values;
            }

            return values;
        }

        Weights OfBasis(int i) => new(_ => BasisValues.Unit(i, equation.Order));
        Weights Named(DefinitionText text) => new(text, Values);
        return [.. Enumerable.Range(0, equation.Order).Select(OfBasis), .. definitions.Select(Named)];
    }

    public IReadOnlyList<Number> At(int bits)
    {
        if (bits > knownBits)
        {
            // The two sides of an interval mostly ask for about the same bits.
            const int Granularity = 64;
            int rounded = Granularity * (1 + ((bits - 1) / Granularity));
            known = compute(rounded);
            knownBits = rounded;
        }

        return known;
    }
}
