using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>
/// A short stretch whose zeros are multiple, very close, or finer than a sample can place. They are found as those of a
/// polynomial in multiprecision: first from the samples, and if those leave a doubt, from precise values.
/// </summary>
/// <param name="Low">Its lower end.</param>
/// <param name="High">Its upper end.</param>
/// <param name="SmoothLength">A length on which the function has no detail.</param>
internal sealed record Cluster(double Low, double High, double SmoothLength)
{
    private const int MostNodes = 80;

    /// <summary>So many nodes stay apart among <see cref="WindowSearch.FewestDoubles"/>.</summary>
    private const int MostSamples = 11;

    private double Middle => Low + ((High - Low) / 2);

    public List<double> Solve(SampledFunction function)
    {
        BigFloat? ValueAt(BigFloat x)
        {
            var sample = function.At(x.ToDouble());
            return (BigFloat.Of(sample.Value.High) + BigFloat.Of(sample.Value.Low)).Scaled(sample.Exponent);
        }

        int log2Size = Log2Size(function);
        var nodes = Nodes(Low, High, MostSamples).Select(x => BigFloat.Of(x.ToDouble()));
        var rough = Interpolant([.. nodes], ValueAt, log2Size, function.GoodBits)!;
        var zeros = rough.Zeros();
        bool isChecked = log2Size > function.Floor;
        if (isChecked && !rough.IsNoise && zeros.TrueForAll(zero => zero.IsCertain))
        {
            return zeros.ConvertAll(zero => zero.X);
        }

        if (SolvePrecisely(function) is { } precise)
        {
            return precise;
        }

        // Far out in a tail, zeros that the samples cannot tell apart are one.
        return isChecked && !rough.IsNoise
            ? zeros.ConvertAll(zero => zero.X)
            : throw ZeroList.Uncertain(Middle, "the function is too small there against its parts");
    }

    /// <summary>The zeros, or null if there are no precise values here.</summary>
    public List<double>? SolvePrecisely(SampledFunction function)
    {
        if (function.Precise(Low, High) is not { } values)
        {
            return null;
        }

        var (low, high) = (Math.Max(Low, values.Low), Math.Min(High, values.High));
        if (!(low < high))
        {
            return [];
        }

        double bitsPerNode = Math.Max(1, Doubles.Log2(SmoothLength) - Doubles.Log2(high - low));
        int count = Math.Min(MostNodes, 4 + (int)(values.Bits / bitsPerNode));
        var polynomial = Interpolant([.. Nodes(low, high, count)], values.At, Log2Size(function), values.Bits);
        return polynomial is { IsNoise: true }
            ? throw ZeroList.ZeroEverywhere()
            : polynomial?.Zeros().ConvertAll(zero => zero.X);
    }

    /// <summary>Chebyshev's nodes, as exact numbers.</summary>
    private static IEnumerable<BigFloat> Nodes(double low, double high, int count)
    {
        var width = BigFloat.Of(high) - BigFloat.Of(low);
        double Share(int i) => (1 - Math.Cos(Math.PI * (i + 0.5) / count)) / 2;
        return Enumerable.Range(0, count).Select(i => BigFloat.Of(low) + (width * BigFloat.Of(Share(i))));
    }

    private int Log2Size(SampledFunction function)
    {
        double[] places = [Low, Middle, High];
        return places.Select(function.At).Max(sample => sample.Exponent + Doubles.Exponent(sample.Size));
    }

    private NoisyPolynomial? Interpolant(BigFloat[] nodes, Func<BigFloat, BigFloat?> valueAt, int log2Size, int bits)
    {
        BigFloat[] values =
        [
            .. nodes.Select(valueAt).TakeWhile(value => value is not null).Select(value => value!.Value),
        ];
        return values.Length < nodes.Length ? null : new(Low, High, nodes, values, log2Size - bits, bits);
    }
}
