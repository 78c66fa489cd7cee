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
    private readonly Func<int, (IReadOnlyList<Number> Weights, IReadOnlyList<VanishingModes> Vanishing)> solve;
    private int knownBits = WorkingPrecision.Initial.Trusted;
    private (IReadOnlyList<Number> Weights, IReadOnlyList<VanishingModes> Vanishing)? known;

    private Weights(IReadOnlyList<Number> exact) => solve = _ => (exact, []);

    /// <summary>A bad definition is reported at once. One that is known to be good waits until it is used.</summary>
    private Weights(DefinitionText text, Func<int, BasisValues> values, Interval? tabulated)
    {
        solve = bits => new Definition(text, values(bits)).Solve();
        bool mayWait = tabulated is not null && new Definition(text, values(knownBits)).IsSettledAtAnEndOf(tabulated);
        known = mayWait ? null : solve(knownBits);
    }

    /// <summary>The formal solutions at points other than At that the definition is certain to keep out.</summary>
    public IReadOnlyList<VanishingModes> Vanishing => (known ??= solve(knownBits)).Vanishing;

    /// <summary>The basis, then the named solutions.</summary>
    /// <param name="basis">The basis.</param>
    /// <param name="definitions">The definitions of the named solutions.</param>
    /// <param name="interval">The interval, which decides the side of a limit at At.</param>
    /// <param name="basisAt">The same basis, of the equation as it is read at another precision.</param>
    /// <param name="mayWait">Whether the weights are for tables that reach an infinite end, which may be put off.</param>
    public static List<Weights> Of(
        NumericBasis basis,
        IEnumerable<DefinitionText> definitions,
        Interval interval,
        Func<WorkingPrecision, NumericBasis> basisAt,
        bool mayWait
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

        Weights OfBasis(int i) => new(BasisValues.Unit(i, equation.Order));
        Weights Named(DefinitionText text) => new(text, Values, mayWait ? interval : null);
        return [.. Enumerable.Range(0, equation.Order).Select(OfBasis), .. definitions.Select(Named)];
    }

    public IReadOnlyList<Number> At(int bits)
    {
        if (bits > knownBits)
        {
            // The two sides of an interval mostly ask for about the same bits.
            const int Granularity = 64;
            int rounded = Granularity * (1 + ((bits - 1) / Granularity));
            known = solve(rounded);
            knownBits = rounded;
        }

        return (known ??= solve(knownBits)).Weights;
    }
}
