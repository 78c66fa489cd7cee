using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>
/// A solution as Σ wᵢ yᵢ, with or without the particular one. The weights of a named one are worked out again when more good bits are needed.
/// </summary>
internal sealed class Weights
{
    private readonly Func<int, DefinedSolution> solve;
    private int knownBits = WorkingPrecision.Initial.Trusted;
    private DefinedSolution? known;

    /// <summary>A solution of the homogeneous equation, which a function gives with any number of good bits.</summary>
    public Weights(Func<int, DefinedSolution> solve) => this.solve = solve;

    private Weights(IReadOnlyList<Number> exact, bool isForced)
    {
        solve = _ => new(exact, [], isForced);
        IsForced = isForced;
    }

    /// <summary>A bad definition is reported at once. One that is known to be good waits until it is used.</summary>
    private Weights(DefinitionText text, Func<int, BasisValues> values, Interval? tabulated)
    {
        solve = bits => new Definition(text, values(bits)).Solve();
        bool mayWait = tabulated is not null && new Definition(text, values(knownBits)).IsSettledAtAnEndOf(tabulated);
        known = mayWait ? null : solve(knownBits);
        IsForced = known?.IsForced ?? values(knownBits).IsForced;
    }

    /// <summary>Whether the particular solution is added.</summary>
    public bool IsForced { get; }

    /// <summary>The formal solutions at points other than At that the definition is certain to keep out.</summary>
    public IReadOnlyList<VanishingModes> Vanishing => (known ??= solve(knownBits)).Vanishing;

    /// <summary>The basis, the named solutions, and then any particular one.</summary>
    /// <param name="bases">The basis.</param>
    /// <param name="definitions">The definitions of the named solutions.</param>
    /// <param name="interval">The interval, which decides the side of a limit at At.</param>
    /// <param name="basisAt">The same basis, of the equation as it is read at another precision.</param>
    /// <param name="mayWait">Whether the weights are for tables that reach an infinite end, which may be put off.</param>
    public static List<Weights> Of(
        LocalBases bases,
        IEnumerable<DefinitionText> definitions,
        Interval interval,
        Func<WorkingPrecision, LocalBases> basisAt,
        bool mayWait
    )
    {
        var equation = bases.Homogeneous.Exact.Equation;
        var sides = interval.Reaches.Select(reach => reach.Side).Where(side => bases.SearchStart(side) is not null);
        int startSide = sides.DefaultIfEmpty(1).Max();

        // The definitions share the values of the basis. With more precise constants of their own, they spare the
        // tables that are done a new start.
        var known = new Dictionary<int, BasisValues>();
        BasisValues Values(int bits)
        {
            if (!known.TryGetValue(bits, out var values))
            {
                bool isEnough = bits <= equation.Precision.Trusted;
                values = new(isEnough ? bases : basisAt(equation.Precision with { Trusted = bits }), startSide, bits);
                known[bits] = values;
            }

            return values;
        }

        Weights OfBasis(int i) => new(BasisValues.Unit(i, equation.Order), isForced: false);
        Weights Named(DefinitionText text) => new(text, Values, mayWait ? interval : null);
        Weights[] particular = bases.Forced is null ? [] : [new(new Number[equation.Order], isForced: true)];
        return [.. Enumerable.Range(0, equation.Order).Select(OfBasis), .. definitions.Select(Named), .. particular];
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
