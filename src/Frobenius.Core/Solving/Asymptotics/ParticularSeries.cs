using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// The particular solution on one side of an ordinary or regular singular point, where the right side has only powers and
/// logarithms. Its formal series converge, and are written here in s, as those of a Frobenius basis are.
/// </summary>
internal sealed class ParticularSeries(FormalBasis formal)
{
    /// <summary>log₂ of the largest term, relative to the first, that a series may have within its reach.</summary>
    private const int LargestTerm = 8;

    private readonly Dictionary<(Type Number, int Precision, int Reach), object> sums = [];
    private readonly Dictionary<(Type Number, int Precision), object> rounded = [];

    /// <summary>The series in τ. The solution is the real part of their sum.</summary>
    public IReadOnlyList<FormalSolution> Parts => formal.Particular!.Parts;

    public EndVariable Variable => formal.Variable;

    /// <summary>The largest modulus of an exponent of s.</summary>
    public double Size { get; } =
        formal.Particular!.Parts.Select(part => part.Series.Exponent.ToComplex().Magnitude).DefaultIfEmpty().Max()
        / formal.Variable.Ramification;

    /// <summary>log₂ of a radius within which, the point aside, the equation has no singular point.</summary>
    public double Log2Clearance => Root * formal.Log2Limit(bits: 0);

    private int Root => Variable.Ramification;

    /// <summary>log₂ of a radius, at most the limit, within which the series converge fast and cancel little.</summary>
    public int Reach(int limit)
    {
        double log2Tau = Math.Min(limit, Log2Clearance - 1) / Root;
        log2Tau = In<PairFloat>(PairFloat.Wide)
            .Aggregate(log2Tau, (least, part) => part.Log2Reach(PairFloat.Wide, least, LargestTerm));
        const double Rounding = 1e-9;
        return (int)Math.Floor((Root * log2Tau) + Rounding);
    }

    /// <summary>The solution for s up to 2^reach.</summary>
    public Expansion<T> Sum<T>(int precision, int reach)
        where T : struct, IReal<T>
    {
        var key = (typeof(T), precision, reach);
        if (!sums.TryGetValue(key, out object? sum))
        {
            sums[key] = sum = Cut<T>(precision, part => part.Count((double)reach / Root, precision));
        }

        return (Expansion<T>)sum;
    }

    /// <summary>The solution, with each series cut after s^(terms − 1).</summary>
    public Expansion<T> PartialSum<T>(int precision, int terms)
        where T : struct, IReal<T> => Cut<T>(precision, _ => terms * Root);

    /// <summary>The coefficient of sᵏ in a solution that is a power series.</summary>
    public Number TaylorCoefficient(int k)
    {
        int first = Parts is [var only] ? (int)only.Series.Exponent.AsInteger()! : int.MaxValue;
        return k * Root < first ? 0 : Parts[0].Series.Coefficient((k * Root) - first, logPower: 0);
    }

    private List<FormalSeries<T>> In<T>(int precision)
        where T : struct, IReal<T>
    {
        var key = (typeof(T), precision);
        if (!rounded.TryGetValue(key, out object? parts))
        {
            rounded[key] = parts = Parts
                .Select(part => new FormalSeries<T>(part, termsPerBit: Root, precision))
                .ToList();
        }

        return (List<FormalSeries<T>>)parts;
    }

    private Expansion<T> Cut<T>(int precision, Func<FormalSeries<T>, int> count)
        where T : struct, IReal<T>
    {
        var terms = In<T>(precision).SelectMany(part => part.Terms(count(part), Real.One<T>(precision)));
        return new(
            terms.SelectMany(term => InPowersOfS(term, precision)),
            Variable.Point.IsInfinite,
            Variable.Side,
            precision
        );
    }

    /// <summary>Every q-th term of a series in τ makes one in s = τ^q, and ln τ is ln s / q.</summary>
    private IEnumerable<ExpansionTerm<T>> InPowersOfS<T>(ExpansionTerm<T> term, int precision)
        where T : struct, IReal<T>
    {
        var factor = Real.Of<T>(((Number)Root).Pow(-term.LogPower), precision);
        for (int first = 0; first < Root; first++)
        {
            Complex<T>[] coefficients = [.. term.Coefficients.Where((_, k) => k % Root == first)];
            yield return new ExpansionTerm<T>((term.Exponent + first) / Root, term.LogPower, coefficients).Times(
                factor
            );
        }
    }
}
