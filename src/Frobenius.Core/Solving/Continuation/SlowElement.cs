using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A function that changes slowly where other solutions change fast, as one polynomial through its values. Taylor steps
/// would have to be as short as the fast solutions demand.
/// </summary>
internal sealed class SlowElement : FunctionElement
{
    /// <summary>Interpolation ends when a new node adds less than 2^-88 of the smallest value, twice in a row.</summary>
    private const int GoodBits = 88;

    private const int MostNodes = 56;

    /// <summary>It is given up unless each node after the first few gains a bit and a half.</summary>
    private const int FreeNodes = 8;

    /// <summary>Nodes are chosen from this many parts of the stretch.</summary>
    private const int Log2Candidates = 10;

    private readonly DoubleDouble centre;
    private readonly int log2Unit;
    private readonly DoubleDouble[] coefficients;
    private readonly int exponent;
    private readonly double localLength;

    private SlowElement(BigFloat low, BigFloat high, PairFloat[] terms, double localLength)
        : base(low.ToDoubleDouble(), high.ToDoubleDouble())
    {
        centre = (low + high).Scaled(-1).ToDoubleDouble();
        log2Unit = (high - low).Magnitude - 1;
        exponent = terms.Max(term => term.Magnitude);
        coefficients = Array.ConvertAll(terms, term => term.ToDoubleDouble(exponent));
        this.localLength = localLength;
    }

    /// <summary>Newton's interpolation at Leja points. Null if it does not converge, or a value is not known.</summary>
    public static SlowElement? Of<T>(BigFloat low, BigFloat high, Func<BigFloat, T?> function, double localLength)
        where T : struct, IReal<T>
    {
        var centre = (low + high).Scaled(-1);
        int log2Unit = (high - low).Magnitude - 1;
        var nodes = new List<T>();
        var differences = new List<T>();
        int smallest = int.MaxValue;
        int negligibleInARow = 0;
        foreach (var x in LejaPoints(low, high))
        {
            if (function(x) is not { IsZero: false } value)
            {
                return null;
            }

            var u = Real.Of<T>((x - centre).Scaled(-log2Unit), value.Precision);
            var (difference, correction) = DividedDifference(nodes, differences, u, value);
            nodes.Add(u);
            differences.Add(difference);
            smallest = Math.Min(smallest, value.Magnitude);
            int gainedBits = smallest - correction.Magnitude;
            negligibleInARow = gainedBits > GoodBits ? negligibleInARow + 1 : 0;
            if (negligibleInARow == 2)
            {
                return new(low, high, Monomials(nodes, differences), localLength);
            }

            if (nodes.Count > FreeNodes && 2 * gainedBits < 3 * (nodes.Count - (2 * FreeNodes)))
            {
                return null;
            }
        }

        return null;
    }

    public override Sample SampleAt(DoubleDouble x) =>
        Sample.Horner(coefficients, DoubleDouble.Difference(x, centre).Scaled(-log2Unit), exponent);

    public override double LengthAt(DoubleDouble x) => localLength;

    /// <summary>The ends, and then each time the point whose product of distances to those before is largest.</summary>
    private static IEnumerable<BigFloat> LejaPoints(BigFloat low, BigFloat high)
    {
        const int Last = 1 << Log2Candidates;
        double[] products = [.. Enumerable.Repeat(1.0, Last + 1)];
        int next = 0;
        for (int count = 0; count < MostNodes; count++)
        {
            yield return low + ((high - low) * next).Scaled(-Log2Candidates);
            for (int i = 0; i <= Last; i++)
            {
                products[i] *= Math.Abs(i - next);
            }

            next = Array.IndexOf(products, products.Max());
        }
    }

    /// <summary>The next coefficient of Newton's form, and by how much the polynomial so far misses the value.</summary>
    private static (T Difference, T Correction) DividedDifference<T>(List<T> nodes, List<T> differences, T u, T value)
        where T : struct, IReal<T>
    {
        var product = Real.One<T>(value.Precision);
        var correction = value;
        for (int j = 0; j < nodes.Count; j++)
        {
            correction -= differences[j] * product;
            product *= u - nodes[j];
        }

        return (correction / product, correction);
    }

    private static PairFloat[] Monomials<T>(List<T> nodes, List<T> differences)
        where T : struct, IReal<T>
    {
        var terms = new T[nodes.Count];
        for (int j = nodes.Count - 1; j >= 0; j--)
        {
            // The new polynomial is differences[j] + (u − nodes[j]) times the old one.
            for (int k = terms.Length - 1; k >= 0; k--)
            {
                terms[k] = (k > 0 ? terms[k - 1] : differences[j]) - (nodes[j] * terms[k]);
            }
        }

        return Array.ConvertAll(terms, term => term.ToPair());
    }
}
