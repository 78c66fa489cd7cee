using System.Numerics;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>Real functions at the precision of their argument. The series are summed in fixed point.</summary>
internal static class BigMath
{
    /// <summary>Covers the rounding errors of a series with up to 2^20 terms.</summary>
    private const int GuardBits = 24;

    /// <summary>ln 2 is kept with this many bits, which serve most requests.</summary>
    private const int KeptBits = 1024;

    private static readonly BigFloat KeptLn2 = new(
        InverseTangent(3, KeptBits + GuardBits, sign: 1),
        1 - KeptBits - GuardBits,
        KeptBits
    );

    /// <summary>Machin's formula.</summary>
    public static BigFloat Pi(int precision)
    {
        int bits = precision + GuardBits;
        return new(
            (16 * InverseTangent(5, bits, sign: -1)) - (4 * InverseTangent(239, bits, sign: -1)),
            -bits,
            precision
        );
    }

    /// <summary>The method of Brent and McMillan, whose error is about e^(−4n).</summary>
    public static BigFloat EulerGamma(int precision)
    {
        int bits = precision + GuardBits,
            n = (bits * 7 / 40) + 1;
        BigFloat a = -Log(new BigFloat(n, 0, bits)),
            b = new(1, 0, bits),
            top = a,
            bottom = b;
        for (int k = 1; k < 4 * n; k++)
        {
            b = b * (n * n) / k / k;
            a = ((a * (n * n) / k) + b) / k;
            (top, bottom) = (top + a, bottom + b);
        }

        return (top / bottom).Round(precision);
    }

    public static BigFloat Sqrt(BigFloat x)
    {
        int half = x.Precision + 2 - (x.Magnitude / 2);
        return x.IsZero ? x : new(Integers.Root(x.Scaled(2 * half).Floor(), 2), -half, x.Precision);
    }

    public static BigFloat Exp(BigFloat x) => Exp(new BigComplex(x, default), x.Precision).Re;

    /// <summary>The Taylor series at z / 2^h, squared h times.</summary>
    public static BigComplex Exp(BigComplex z, int precision)
    {
        int halvings = Math.Max(0, z.Magnitude + (int)Math.Sqrt(precision));
        int bits = precision + halvings + GuardBits;
        BigInteger re = z.Re.Scaled(bits - halvings).Floor(),
            im = z.Im.Scaled(bits - halvings).Floor();
        BigInteger termRe = BigInteger.One << bits,
            termIm = 0,
            sumRe = termRe,
            sumIm = 0;
        for (int k = 1; BigInteger.Abs(termRe) + BigInteger.Abs(termIm) > 2; k++)
        {
            (termRe, termIm) = (
                (((termRe * re) - (termIm * im)) >> bits) / k,
                (((termRe * im) + (termIm * re)) >> bits) / k
            );
            (sumRe, sumIm) = (sumRe + termRe, sumIm + termIm);
        }

        var result = new BigComplex(new(sumRe, -bits, bits), new(sumIm, -bits, bits));
        for (int i = 0; i < halvings; i++)
        {
            result *= result;
        }

        return result.Round(precision);
    }

    /// <summary>ln(m · 2^e) = 2 artanh((m − 1)/(m + 1)) + e ln 2, with m between 3/4 and 3/2.</summary>
    public static BigFloat Log(BigFloat x)
    {
        int bits = x.Precision + GuardBits,
            power = (x * 3).Magnitude - 2;
        power -= (x.Scaled(2 - power) - 3).Sign < 0 ? 1 : 0;
        var m = x.Scaled(-power).Round(bits);
        var ln2 = power == 0 ? default : Ln2(bits);
        return (OddSeries((m - 1) / (m + 1), sign: 1).Scaled(1) + (ln2 * power)).Round(x.Precision);
    }

    /// <summary>The angle of the point (x, y), in (−π, π].</summary>
    public static BigFloat Atan2(BigFloat y, BigFloat x)
    {
        int precision = Math.Max(x.Precision, y.Precision),
            bits = precision + GuardBits;
        if (x.Sign < 0)
        {
            return (Pi(precision) * (y.Sign < 0 ? -1 : 1)) - Atan2(y, -x);
        }

        if (y.IsZero)
        {
            return y.Round(precision);
        }

        // Adding the modulus to x halves the angle.
        const int Halvings = 4;
        (x, y) = (x.Round(bits), y.Round(bits));
        for (int i = 0; i < Halvings; i++)
        {
            x += Sqrt((x * x) + (y * y));
        }

        return OddSeries(y / x, sign: -1).Scaled(Halvings).Round(precision);
    }

    private static BigFloat Ln2(int bits) =>
        bits <= KeptBits ? KeptLn2.Round(bits) : new(InverseTangent(3, bits, sign: 1), 1 - bits, bits);

    /// <summary>z + sign z³/3 + z⁵/5 + …: artanh z or arctan z.</summary>
    private static BigFloat OddSeries(BigFloat z, int sign)
    {
        int bits = z.Precision;
        BigInteger square = (z * z).Scaled(bits).Floor(),
            power = BigInteger.One << bits,
            sum = 0;
        for (int k = 0; !power.IsZero; k++)
        {
            sum += (k % 2 == 0 ? power : sign * power) / ((2 * k) + 1);
            power = (power * square) >> bits;
        }

        return z * new BigFloat(sum, -bits);
    }

    /// <summary>2^bits times artanh(1/n), or arctan(1/n) when the sign is negative.</summary>
    private static BigInteger InverseTangent(int n, int bits, int sign)
    {
        BigInteger power = (BigInteger.One << bits) / n,
            sum = 0;
        for (int k = 1; !power.IsZero; k += 2)
        {
            sum += power / k;
            power /= sign * n * n;
        }

        return sum;
    }
}
