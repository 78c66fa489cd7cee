using MathNet.Numerics;

namespace Frobenius.Benchmarks;

internal static class Subjects
{
    public static IReadOnlyList<Subject> All { get; } =
    [
        new(
            "J0",
            "j0",
            Bessel0.Y1,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = Bessel0.Y1(x[i]);
                }
            },
            ("glibc", Glibc.J0),
            ("MathNet", x => SpecialFunctions.BesselJ(0, x)),
            ("GSL", Gsl.If(x => Gsl.BesselJ0(x)))
        ),
        new(
            "Y0",
            "y0",
            Bessel0.Y0,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = Bessel0.Y0(x[i]);
                }
            },
            ("glibc", Glibc.Y0),
            ("MathNet", x => SpecialFunctions.BesselY(0, x)),
            ("GSL", Gsl.If(x => Gsl.BesselY0(x)))
        ),
        new(
            "J of order 1/3",
            "j_third",
            BesselThird.J,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = BesselThird.J(x[i]);
                }
            },
            ("MathNet", x => SpecialFunctions.BesselJ(1.0 / 3, x)),
            ("GSL", Gsl.If(x => Gsl.BesselJ(1.0 / 3, x)))
        ),
        new("Airy's Y1", "airy_y1", Airy.Y1, (x, y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Airy.Y1(x[i]);
            }
        }),
        new(
            "Ai",
            "ai",
            Airy.Ai,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = Airy.Ai(x[i]);
                }
            },
            ("MathNet", SpecialFunctions.AiryAi),
            ("GSL", Gsl.If(x => Gsl.AiryAi(x, mode: 0)))
        ),
        new(
            "K0",
            "k0",
            ModifiedBessel0.K0,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = ModifiedBessel0.K0(x[i]);
                }
            },
            ("MathNet", SpecialFunctions.BesselK0),
            ("GSL", Gsl.If(x => Gsl.BesselK0(x)))
        ),
        new(
            "erfc",
            "erfc",
            ErrorFunction.Erfc,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = ErrorFunction.Erfc(x[i]);
                }
            },
            ("glibc", Glibc.Erfc),
            ("MathNet", SpecialFunctions.Erfc)
        ),
        new(
            "Kummer's M",
            "kummer",
            Kummer.Y1,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = Kummer.Y1(x[i]);
                }
            },
            ("GSL", Gsl.If(x => Gsl.Kummer(0.5, 1.25, x)))
        ),
        new(
            "Gauss's F",
            "gauss",
            Gauss.Y1,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = Gauss.Y1(x[i]);
                }
            },
            ("GSL", Gsl.If(x => Gsl.Gauss(1.0 / 3, 0.4, 1.75, x)))
        ),
        new(
            "Coulomb's F",
            "coulomb",
            Coulomb.F,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = Coulomb.F(x[i]);
                }
            },
            ("GSL", Gsl.If(x => Gsl.CoulombF(2, 3, x)))
        ),
        new("Heun's function", "heun", Heun.Y1, (x, y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Heun.Y1(x[i]);
            }
        }),
        new("Mathieu's Y1", null, Mathieu.Y1, (x, y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Mathieu.Y1(x[i]);
            }
        }),
        new(
            "Y0, crowded near 0",
            null,
            Bessel0.Y0,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = Bessel0.Y0(x[i]);
                }
            },
            ("glibc", Glibc.Y0),
            ("GSL", Gsl.If(x => Gsl.BesselY0(x)))
        )
        {
            Spread = u => Math.Pow(10, -12 * u),
        },
        new(
            "J0, large table",
            null,
            LongBessel0.Y1,
            (x, y) =>
            {
                for (int i = 0; i < x.Length; i++)
                {
                    y[i] = LongBessel0.Y1(x[i]);
                }
            },
            ("glibc", Glibc.J0),
            ("GSL", Gsl.If(x => Gsl.BesselJ0(x)))
        ),
    ];
}

/// <summary>Its table is far larger than a first-level cache.</summary>
[Ode("x y'' + y' + x y = 0", From = 0, To = 2000)]
internal static partial class LongBessel0;
