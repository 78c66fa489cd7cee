using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>Γ of a ball, by the method of <see cref="GammaFunction"/>. At a pole it is unknown.</summary>
internal static class Gamma<T>
    where T : struct, IMidpoint<T>
{
    private const double LargestArgument = 1e6;

    private static readonly (int Shift, BigFloat[] Coefficients) Series = GammaFunction.Stirling(default(T).Bits);

    private static readonly Quantity<T>[] Coefficients =
    [
        .. Series.Coefficients.Select(c => Quantity<T>.Near(c, default(T).Bits)),
    ];

    private static readonly Quantity<T> LogOfRootOfTwoPi = Functions<T>.Log(Functions<T>.Pi.Scaled(1)).Scaled(-1);

    public static Quantity<T> Of(Quantity<T> z)
    {
        double re = z.Rounded;
        if (!(z.Bound < LargestArgument))
        {
            return Quantity<T>.Unknown;
        }

        if (re < -Series.Shift)
        {
            return Functions<T>.Pi / (Functions<T>.Sin(Functions<T>.Pi * z) * Of(1 - z));
        }

        int steps = (int)Math.Max(0, Math.Ceiling(Series.Shift - re));
        return z.IsReal ? Shifted<Ball<T>>(z, steps) : Shifted<Disc<T>>(z, steps);
    }

    private static Quantity<T> Shifted<TBall>(in Quantity<T> s, int steps)
        where TBall : struct, IBall<TBall, T>
    {
        var z = s + steps;
        var inverse = 1 / z;
        var inverseSquare = default(TBall).Of(inverse * inverse);
        TBall series = default;
        for (int k = Coefficients.Length - 1; k >= 0; k--)
        {
            series = series.Times(inverseSquare).Plus(series.Of(Coefficients[k]));
        }

        var correction = series.Widened(z.Bound * default(T).Unit).Value(default) * inverse;
        var logarithm = ((z - 0.5) * Functions<T>.Log(z)) - z + LogOfRootOfTwoPi + correction;
        return Functions<T>.Exp(logarithm) / RisingFactorial<TBall>(s, steps);
    }

    /// <summary>s (s + 1) … (s + count − 1), in runs of factors that cannot overflow.</summary>
    private static Quantity<T> RisingFactorial<TBall>(in Quantity<T> s, int count)
        where TBall : struct, IBall<TBall, T>
    {
        const int Run = 32;
        var start = default(TBall).Of(s);
        Quantity<T> product = count == 0 ? 1 : s;
        for (int first = 1; first < count; first += Run)
        {
            var run = start.Index(1);
            for (int k = first; k < Math.Min(count, first + Run); k++)
            {
                run = run.Times(start.Plus(start.Index(k)));
            }

            product *= run.Value(default);
        }

        return product;
    }
}
