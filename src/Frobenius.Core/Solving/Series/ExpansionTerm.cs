using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Series;

/// <summary>s^Exponent · ln^LogPower s · Σ Coefficients[k] s^k.</summary>
internal sealed record ExpansionTerm<T>(Number Exponent, int LogPower, Complex<T>[] Coefficients)
    where T : struct, IReal<T>
{
    /// <summary>Whether the two differ by a whole power of s, so that their sum is one term.</summary>
    public bool IsLike(ExpansionTerm<T> other) =>
        LogPower == other.LogPower && (Exponent - other.Exponent).AsInteger() is not null;

    /// <summary>The sum with a term that <see cref="IsLike"/> this one.</summary>
    public ExpansionTerm<T> Plus(ExpansionTerm<T> other)
    {
        int offset = (int)(other.Exponent - Exponent).AsInteger()!;
        if (offset < 0)
        {
            return other.Plus(this);
        }

        var sum = new Complex<T>[Math.Max(Coefficients.Length, offset + other.Coefficients.Length)];
        Coefficients.CopyTo(sum, 0);
        for (int k = 0; k < other.Coefficients.Length; k++)
        {
            sum[offset + k] += other.Coefficients[k];
        }

        return new(Exponent, LogPower, sum);
    }

    public ExpansionTerm<T> Times(Complex<T> factor) =>
        new(Exponent, LogPower, Array.ConvertAll(Coefficients, c => c * factor));

    /// <summary>The same term with a first coefficient that is not zero, or null if it has none.</summary>
    public ExpansionTerm<T>? WithoutLeadingZeros()
    {
        int zeros = Array.FindIndex(Coefficients, c => !c.IsZero);
        if (zeros < 0)
        {
            return null;
        }

        return zeros == 0 ? this : new(Exponent + zeros, LogPower, [.. Coefficients.Skip(zeros)]);
    }

    /// <summary>
    /// The series in parts whose terms, at s = 2^log2Radius, are not far above their first. Solutions whose exponents are
    /// an integer apart make one series. As doubles its first terms could underflow, though they rule next to the point.
    /// </summary>
    public IEnumerable<ExpansionTerm<T>> Parts(int log2Radius)
    {
        const int Jump = 400;
        int start = 0;
        int SizeAt(int k) => Coefficients[k].Magnitude + (k * log2Radius);
        ExpansionTerm<T> Part(int end) => new(Exponent + start, LogPower, [.. Coefficients.Take(end).Skip(start)]);

        for (int k = 1; k < Coefficients.Length; k++)
        {
            if (SizeAt(k) > SizeAt(start) + Jump)
            {
                yield return Part(k);
                start = k;
            }
        }

        yield return start == 0 ? this : Part(Coefficients.Length);
    }

    /// <summary>The one or two terms of sign · s^shift · θ applied to this one, where θ = s d/ds.</summary>
    public IEnumerable<ExpansionTerm<T>> Derivative(int shift, int sign, int precision)
    {
        // θ s^(r + k) lnʲs = (r + k) s^(r + k) lnʲs + j s^(r + k) lnʲ⁻¹s.
        // With the whole part of r set aside, r + k keeps its digits when it nearly vanishes.
        int whole = (int)Math.Round(Exponent.ToDouble());
        var rest = Real.Of<T>((Exponent - whole) * sign, precision);
        var coefficients = new Complex<T>[Coefficients.Length];
        for (int k = 0; k < coefficients.Length; k++)
        {
            if (!Coefficients[k].IsZero)
            {
                coefficients[k] = Coefficients[k] * (rest + rest.Re.Of((whole + k) * sign));
            }
        }

        yield return new(Exponent + shift, LogPower, coefficients);
        if (LogPower > 0)
        {
            var lowered = new ExpansionTerm<T>(Exponent + shift, LogPower - 1, Coefficients);
            yield return lowered.Times(rest.Re.Of(LogPower * sign));
        }
    }

    /// <summary>Σ Coefficients[k] s^k, by Horner's rule.</summary>
    public Complex<T> SeriesAt(Complex<T> s)
    {
        Complex<T> sum = default;
        for (int k = Coefficients.Length - 1; k >= 0; k--)
        {
            sum = (sum * s) + Coefficients[k];
        }

        return sum;
    }

    /// <summary>The same term in pairs of doubles.</summary>
    public ExpansionTerm<PairFloat> ToPairs() =>
        new(Exponent, LogPower, [.. Coefficients.Select(c => new Complex<PairFloat>(c.Re.ToPair(), c.Im.ToPair()))]);
}
