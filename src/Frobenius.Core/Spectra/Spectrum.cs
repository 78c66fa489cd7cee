using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Spectra;

/// <summary>
/// The eigenvalues of a problem. Each is found in pairs of doubles, and then confirmed. A shot in plain doubles must agree
/// with it, or else shots with more bits, just below and just above it, must lie on either side. If they do not, it is found
/// again with more bits.
/// </summary>
internal sealed class Spectrum(Shooting shooting)
{
    /// <summary>A result is confirmed to 2^-54 of its size or its gap, and rounding it adds up to 2^-53.</summary>
    private const int ConfirmedBits = 54;

    /// <summary>So many bits give the nearest double, but for one case in a thousand.</summary>
    private const int SoughtBits = 66;

    /// <summary>A value within 2^-70 of its gap is given as 0.</summary>
    private const int ZeroBits = 70;

    private const int MostBits = 2048;

    private readonly List<RootSearch> searches = [new(shooting, PairFloat.Wide, SoughtBits, coarser: null)];

    public Shooting Shooting => shooting;

    private EigenvalueProblem Problem => shooting.Problem;

    /// <exception cref="OdeException">The texts are no Sturm–Liouville problem.</exception>
    public static Spectrum Of(EquationText text, string conditions, CancellationToken cancellation) =>
        new(new(new(text, conditions, new WorkBudget(cancellation: cancellation))));

    /// <summary>The lowest values of the parameter, ascending.</summary>
    /// <param name="count">How many, unless there are fewer.</param>
    /// <param name="progress">Is told the share that is done.</param>
    public double[] Lowest(int count, Action<double>? progress = null)
    {
        var indices = IndicesOfLowest(count);
        var values = new double[indices.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = (Confirmed(indices[i]) * Problem.Sign).ToDouble();
            progress?.Invoke((i + 1.0) / values.Length);
        }

        // Two that are closer than their errors may have changed places.
        Array.Sort(values);
        return values;
    }

    /// <summary>The number of zeros of the eigenfunction of each of the <see cref="Lowest"/> values.</summary>
    public List<int> IndicesOfLowest(int count)
    {
        if (Problem.Sign < 0 && shooting.Count is null)
        {
            throw new OdeException(
                Fault.BadOption,
                "The spectrum has no lowest value: there are infinitely many eigenvalues, and they fall as the zeros grow in number. "
                    + $"Write -{Problem.Parameter} in place of {Problem.Parameter}."
            );
        }

        count = Math.Min(count, shooting.Count ?? count);
        return count <= Limits.Eigenvalues
            ? [.. Enumerable.Range(0, count).Select(i => Problem.Sign > 0 ? i : shooting.Count!.Value - 1 - i)]
            : throw Limits.Exceeded("At most 10,000 eigenvalues can be asked for.");
    }

    /// <summary>The searches at ever higher precision, until the limit.</summary>
    public IEnumerable<RootSearch> Searches()
    {
        for (int i = 0; ; i++)
        {
            if (i == searches.Count)
            {
                int bits = i == 1 ? Cell.LeastBits : 2 * searches[^1].Bits;
                searches.Add(
                    bits <= MostBits ? new(shooting, bits, wantedBits: bits, searches[^1]) : throw Unsettled()
                );
            }

            yield return searches[i];
        }
    }

    /// <summary>The distance to the nearest other eigenvalue, or for a lone one to the threshold.</summary>
    public BigFloat Gap(RootSearch search, int index)
    {
        var value = search[index].Value;
        var others = Neighbours(index).Select(other => search[other].Value);
        var gaps = others.DefaultIfEmpty(shooting.Threshold?.Value ?? 0).Select(other => (other - value).Abs());
        return gaps.OrderBy(gap => gap.Log2).First();
    }

    private static OdeException Unsettled() =>
        new(Fault.Inaccurate, "An eigenvalue does not settle at 2,048 bits, the limit. Use less extreme constants.");

    private IEnumerable<int> Neighbours(int index) =>
        new[] { index - 1, index + 1 }.Where(other => other >= 0 && other < (shooting.Count ?? int.MaxValue));

    private BigFloat Confirmed(int index)
    {
        if (shooting.EndsOnThreshold && index == shooting.Count - 1)
        {
            Array.ForEach(shooting.Ends, end => end.Check(shooting.Threshold!));
            return shooting.Threshold!.Value;
        }

        var value = Searches().Select(search => Confirmed(search, index)).First(found => found is not null)!.Value;
        Array.ForEach(shooting.Ends, end => end.Check(Trial.Of(value)));
        return value;
    }

    /// <summary>Pairs have 51 bits more than doubles, so this much agreement leaves them 83 good bits, as in a table.</summary>
    private bool AgreesInDoubles(Level level, int index)
    {
        const int AgreedBits = 32;
        const double SmallAngle = 1e-6;
        double mismatch = Math.Abs(shooting.At(level.Value, index, PairFloat.Narrow).Mismatch);
        return mismatch < SmallAngle && mismatch < level.Slope * level.Value.Abs().Scaled(-AgreedBits).ToDouble();
    }

    private BigFloat? Confirmed(RootSearch search, int index)
    {
        var (value, scale) = search[index];
        int log2Noise = BigFloat.Of(scale).Magnitude + RootSearch.LostBits - search.Bits;
        int bits = search.Bits < Cell.LeastBits ? Cell.LeastBits : search.Bits + 64;
        bool IsBeyond(int other, BigFloat mu, int side) => shooting.At(mu, other, bits).Mismatch * side > 0;

        var size = value.Abs();
        bool isNearZero = value.Magnitude - SoughtBits < log2Noise;
        if (!isNearZero && search.Bits == PairFloat.Wide && AgreesInDoubles(search[index], index))
        {
            return value;
        }

        if (isNearZero)
        {
            // Next to 0 the gap is the measure, once it is confirmed that the neighbours are that far.
            var gap = Gap(search, index);
            bool IsFar(int other) => IsBeyond(other, value + (gap.Scaled(-1) * (other - index)), index - other);
            size = (gap - size).Sign > 0 && Neighbours(index).All(IsFar) ? gap : size;
            value = value.Magnitude < size.Magnitude - ZeroBits ? 0 : value;
        }

        var reach = new BigFloat(1, size.Magnitude - 1 - ConfirmedBits);
        bool isConfirmed =
            reach.Magnitude > log2Noise && IsBeyond(index, value - reach, -1) && IsBeyond(index, value + reach, 1);
        return isConfirmed ? value : null;
    }
}
