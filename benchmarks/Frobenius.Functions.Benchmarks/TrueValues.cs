using static Frobenius.Functions.Benchmarks.Ball;

namespace Frobenius.Functions.Benchmarks;

/// <summary>The functions from Arb, and formulas of the DLMF for those that Arb lacks.</summary>
internal static class TrueValues
{
    public static Ball J(Ball nu, Ball x) => Of("acb_hypgeom_bessel_j", nu, x);

    public static Ball Y(Ball nu, Ball x) => Of("arb_hypgeom_bessel_y", nu, x);

    public static Ball I(Ball nu, Ball x) => Of("acb_hypgeom_bessel_i", nu, x);

    public static Ball K(Ball nu, Ball x) => Of("acb_hypgeom_bessel_k", nu, x);

    public static Ball M(Ball a, Ball b, Ball x) => Of("acb_hypgeom_m", a, b, x, 0);

    public static Ball U(Ball a, Ball b, Ball x) => Of("acb_hypgeom_u", a, b, x);

    public static Ball F(Ball a, Ball b, Ball c, Ball x) => Of("acb_hypgeom_2f1", a, b, c, x, 0);

    public static Ball Erfc(Ball x) => Of("arb_hypgeom_erfc", x);

    /// <summary>DLMF 12.7.14 on the right, and 12.4.1 with 12.7.12–13 elsewhere.</summary>
    public static Ball ParabolicCylinder(Ball nu, Ball x)
    {
        var z = x * x / 2;
        var factor = Of("arb_pow", (Ball)2, nu / 2) * (-z / 2).Exp();
        if (x.ToDouble() > 1)
        {
            return factor * U(-nu / 2, 0.5, z);
        }

        var even = Pi.Sqrt() * Of("arb_rgamma", (1 - nu) / 2) * M(-nu / 2, 0.5, z);
        var odd = (2 * Pi).Sqrt() * Of("arb_rgamma", -nu / 2) * x * M((1 - nu) / 2, 1.5, z);
        return factor * (even - odd);
    }

    /// <summary>H₀ or H₁: the power series 11.2.1, or far out 11.6.1, whose 60 terms err by less than 10⁻⁷⁵.</summary>
    public static Ball Struve(int order, Ball x)
    {
        if (x.ToDouble() < 0)
        {
            return ((2 * order) - 1) * Struve(order, -x);
        }

        bool isFar = x.ToDouble() > 200;
        var near = order == 0 ? x : x * x / 3;
        var far = order == 0 ? 1 / x : 1;
        var term = 2 / Pi * (isFar ? far : near);
        var sum = term;
        int terms = isFar ? 60 : 40 + (int)(2 * x.ToDouble());
        for (int k = 1; k < terms; k++)
        {
            term *= isFar
                ? -(2 * k - 1) * (2 * (k - order) - 1) / (x * x)
                : -(x * x) / ((2 * k + 1) * (2 * (k + order) + 1));
            sum += term;
        }

        return isFar ? Y(order, x) + sum : sum;
    }

    /// <summary>The series at 0, and then Taylor steps of a quarter of the distance to the nearest singular point.</summary>
    public static Ball Heun(double[] parameters, Ball x)
    {
        Ball[] v = Array.ConvertAll(parameters, parameter => (Ball)parameter);
        var (a, q, alpha, beta, gamma, delta) = (v[0], v[1], v[2], v[3], v[4], v[5]);
        var total = alpha + beta + 1;
        var linear = -(gamma * (a + 1)) - (delta * a) - (total - gamma - delta);
        Ball value = 1;
        Ball slope = 0;
        double centre = 0;
        while (true)
        {
            // The coefficients of P y″ + Q y′ + R y = 0, in powers of the distance to the centre.
            Ball c = centre;
            Ball[] p = [c * (c - 1) * (c - a), (((3 * c) - (2 * (a + 1))) * c) + a, (3 * c) - a - 1, 1];
            Ball[] ofSlope = [(((total * c) + linear) * c) + (gamma * a), (2 * total * c) + linear, total];
            Ball[] r = [(alpha * beta * c) - q, alpha * beta];

            double radius = Math.Min(Math.Abs(centre - 1), Math.Abs(centre - parameters[0]));
            double step = (centre == 0 ? radius : Math.Min(radius, Math.Abs(centre))) / 4;
            double rest = (x - c).ToDouble();
            bool isLast = Math.Abs(rest) <= step;
            centre += Math.CopySign(step, rest);
            List<Ball> start = c.ToDouble() == 0 ? [value] : [value, slope];
            (value, slope) = TaylorStep([r, ofSlope, p], start, (isLast ? x : centre) - c);
            if (isLast)
            {
                return value;
            }
        }
    }

    /// <summary>Sums the series until four terms in a row are below the working precision, or lost in their own error.</summary>
    private static (Ball Value, Ball Slope) TaylorStep(Ball[][] equation, List<Ball> series, Ball h)
    {
        static double Falling(int n, int order) => (order > 0 ? n : 1) * (order > 1 ? n - 1.0 : 1);

        int known = series.Count;
        var tolerance = Of("arb_pow", (Ball)2, (Ball)(-Bits / 2 - 40));
        Ball value = 0;
        Ball slope = 0;
        Ball power = 1;
        for (int n = 0, small = 0; small < 4; n++)
        {
            if (n >= known)
            {
                // The power n − known of the equation has y[n] as its last unknown.
                Ball rest = 0;
                Ball factor = 0;
                for (int order = 0; order <= 2; order++)
                {
                    for (int j = 0; j < equation[order].Length; j++)
                    {
                        int index = n - known - j + order;
                        if (index == n)
                        {
                            factor += equation[order][j] * Falling(n, order);
                        }
                        else if (index >= order && index < n)
                        {
                            rest += equation[order][j] * Falling(index, order) * series[index];
                        }
                    }
                }

                series.Add(-rest / factor);
            }

            var term = series[n] * power;
            value += term;
            slope += n * term;
            power *= h;
            small = (tolerance * value.Abs()).IsBelow(term.Abs()) ? 0 : small + 1;
        }

        return (value, slope / h);
    }
}
