namespace Frobenius.Benchmarks;

/// <summary>A loop over each scalar evaluator, written out so that the call is direct, as in a user's code.</summary>
internal static class ScalarLoops
{
    /// <summary>An instance of a family. It is not read-only, so that the JIT cannot fold its fields into the loop.</summary>
    public static Bessel Third { get; set; } = new(1.0 / 3);

    public static void J0(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Bessel0.Y1(x[i]);
        }
    }

    public static void Y0(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Bessel0.Y0(x[i]);
        }
    }

    public static void JThird(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = BesselThird.J(x[i]);
        }
    }

    public static void AiryY1(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Airy.Y1(x[i]);
        }
    }

    public static void Ai(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Airy.Ai(x[i]);
        }
    }

    public static void K0(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = ModifiedBessel0.K0(x[i]);
        }
    }

    public static void Erfc(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = ErrorFunction.Erfc(x[i]);
        }
    }

    public static void KummerM(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Kummer.Y1(x[i]);
        }
    }

    public static void GaussF(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Gauss.Y1(x[i]);
        }
    }

    public static void CoulombF(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Coulomb.F(x[i]);
        }
    }

    public static void HeunY1(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Heun.Y1(x[i]);
        }
    }

    public static void MathieuY1(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Mathieu.Y1(x[i]);
        }
    }

    public static void NormalCdf(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = NormalDistribution.Y(x[i]);
        }
    }

    public static void DawsonF(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Dawson.Y(x[i]);
        }
    }

    public static void WholeJ0(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = WholeBessel0.Y1(x[i]);
        }
    }

    public static void WholeY0(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = WholeBessel0.Y0(x[i]);
        }
    }

    public static void WholeK0(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = WholeModifiedBessel0.K0(x[i]);
        }
    }

    public static void BeatsYp(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = Beats.Yp(x[i]);
        }
    }

    public static void FamilyJThird(ReadOnlySpan<double> x, Span<double> y)
    {
        var bessel = Third;
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = bessel.J(x[i]);
        }
    }

    public static void LongJ0(ReadOnlySpan<double> x, Span<double> y)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = LongBessel0.Y1(x[i]);
        }
    }
}
