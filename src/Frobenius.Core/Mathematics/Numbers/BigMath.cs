using System.Numerics;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>Real functions at the precision of their argument. The series are summed in fixed point.</summary>
internal static class BigMath
{
    /// <summary>Covers the rounding errors of a series with up to 2^20 terms.</summary>
    private const int GuardBits = 24;

    /// <summary>ln 2 is kept with this many bits, which serve most requests.</summary>
    private const int KeptBits = 1024;

    // The sign of z³/3 in the series of each function.
    private const int Artanh = 1;
    private const int Arctan = -1;

    private static readonly BigFloat KeptLn2 = SumLn2(KeptBits + GuardBits).Round(KeptBits);

    /// <summary>Machin's formula, π = 16 arctan(1/5) − 4 arctan(1/239).</summary>
    public static BigFloat Pi(int precision)
    {
        int bits = precision + GuardBits;
        var first = InverseTangentOfReciprocal(5, bits, Arctan);
        var second = InverseTangentOfReciprocal(239, bits, Arctan);
        return new((16 * first) - (4 * second), -bits, precision);
    }

    /// <summary>
    /// The method of Brent and McMillan: γ is Σ aₖ / Σ bₖ with bₖ = (nᵏ/k!)² and aₖ = bₖ (Hₖ − ln n), up to an error of
    /// about e^(−4n).
    /// </summary>
    public static BigFloat EulerGamma(int precision)
    {
        int bits = precision + GuardBits;

        // 7/40 is just above (ln 2)/4.
        int n = (bits * 7 / 40) + 1;
        var a = -Log(new BigFloat(n, 0, bits));
        var b = new BigFloat(1, 0, bits);
        var sumOfA = a;
        var sumOfB = b;
        for (int k = 1; k < 4 * n; k++)
        {
            b = b * (n * n) / k / k;
            a = ((a * (n * n) / k) + b) / k;
            sumOfA += a;
            sumOfB += b;
        }

        return (sumOfA / sumOfB).Round(precision);
    }

    /// <summary>√x = √(4^s x) / 2^s, with an s that makes the whole part of that root long enough.</summary>
    public static BigFloat Sqrt(BigFloat x)
    {
        if (x.IsZero)
        {
            return x;
        }

        int shift = x.Precision + 2 - (x.Magnitude / 2);
        var root = Integers.Root(x.Scaled(2 * shift).Floor(), 2);
        return new(root, -shift, x.Precision);
    }

    public static BigFloat Exp(BigFloat x) => Exp(new BigComplex(x, default), x.Precision).Re;

    /// <summary>The Taylor series at z / 2^h, squared h times.</summary>
    public static BigComplex Exp(BigComplex z, int precision)
    {
        int halvings = Math.Max(0, z.Magnitude + (int)Math.Sqrt(precision));
        int bits = precision + halvings + GuardBits;
        var result = ExpSeries(z.Scaled(-halvings), bits);
        for (int i = 0; i < halvings; i++)
        {
            result *= result;
        }

        return result.Round(precision);
    }

    /// <summary>ln(m · 2^e) = 2 artanh((m − 1)/(m + 1)) + e ln 2, with m between 3/4 and 3/2.</summary>
    public static BigFloat Log(BigFloat x)
    {
        int bits = x.Precision + GuardBits;
        int power = (x * 3).Magnitude - 2;
        bool isBelowThreeQuarters = (x.Scaled(2 - power) - 3).Sign < 0;
        if (isBelowThreeQuarters)
        {
            power--;
        }

        var m = x.Scaled(-power).Round(bits);
        var lnM = InverseTangent((m - 1) / (m + 1), Artanh).Scaled(1);
        var ln2 = power == 0 ? default : Ln2(bits);
        return (lnM + (ln2 * power)).Round(x.Precision);
    }

    /// <summary>The angle of the point (x, y), in (−π, π].</summary>
    public static BigFloat Atan2(BigFloat y, BigFloat x)
    {
        int precision = Math.Max(x.Precision, y.Precision);
        if (x.Sign < 0)
        {
            int side = y.Sign < 0 ? -1 : 1;
            return (Pi(precision) * side) - Atan2(y, -x);
        }

        if (y.IsZero)
        {
            return y.Round(precision);
        }

        // Adding the modulus to x halves the angle.
        const int Halvings = 4;
        int bits = precision + GuardBits;
        x = x.Round(bits);
        y = y.Round(bits);
        for (int i = 0; i < Halvings; i++)
        {
            x += Sqrt((x * x) + (y * y));
        }

        return InverseTangent(y / x, Arctan).Scaled(Halvings).Round(precision);
    }

    private static BigFloat Ln2(int bits) => bits <= KeptBits ? KeptLn2.Round(bits) : SumLn2(bits);

    /// <summary>ln 2 = 2 artanh(1/3).</summary>
    private static BigFloat SumLn2(int bits) => new(InverseTangentOfReciprocal(3, bits, Artanh), 1 - bits, bits);

    /// <summary>Σ zᵏ/k! for a small z.</summary>
    private static BigComplex ExpSeries(BigComplex z, int bits)
    {
        var re = z.Re.Scaled(bits).Floor();
        var im = z.Im.Scaled(bits).Floor();
        var termRe = BigInteger.One << bits;
        var termIm = BigInteger.Zero;
        var sumRe = termRe;
        var sumIm = termIm;
        for (int k = 1; BigInteger.Abs(termRe) + BigInteger.Abs(termIm) > 2; k++)
        {
            var productRe = (termRe * re) - (termIm * im);
            var productIm = (termRe * im) + (termIm * re);
            termRe = (productRe >> bits) / k;
            termIm = (productIm >> bits) / k;
            sumRe += termRe;
            sumIm += termIm;
        }

        return new(new BigFloat(sumRe, -bits, bits), new BigFloat(sumIm, -bits, bits));
    }

    /// <summary>z + sign z³/3 + z⁵/5 + …: artanh z or arctan z.</summary>
    private static BigFloat InverseTangent(BigFloat z, int sign)
    {
        int bits = z.Precision;
        var square = (z * z).Scaled(bits).Floor();
        var power = BigInteger.One << bits;
        var sum = BigInteger.Zero;
        for (int k = 0; !power.IsZero; k++)
        {
            var signedPower = k % 2 == 0 ? power : sign * power;
            sum += signedPower / ((2 * k) + 1);
            power = (power * square) >> bits;
        }

        return z * new BigFloat(sum, -bits);
    }

    /// <summary>2^bits times artanh(1/n) or arctan(1/n).</summary>
    private static BigInteger InverseTangentOfReciprocal(int n, int bits, int sign)
    {
        var power = (BigInteger.One << bits) / n;
        var sum = BigInteger.Zero;
        for (int k = 1; !power.IsZero; k += 2)
        {
            sum += power / k;
            power /= sign * n * n;
        }

        return sum;
    }
}
