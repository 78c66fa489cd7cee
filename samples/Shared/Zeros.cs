namespace Samples;

internal static class Zeros
{
    /// <summary>The zero in each step in which f changes sign.</summary>
    public static IEnumerable<double> Of(Func<double, double> f, double from, double to, double step)
    {
        int steps = (int)((to - from) / step);
        var left = (X: from, Y: f(from));
        for (int i = 1; i <= steps; i++)
        {
            double x = from + (i * step);
            var right = (X: x, Y: f(x));
            if (SignsDiffer(left.Y, right.Y))
            {
                yield return Between(f, left, right);
            }

            left = right;
        }
    }

    /// <summary>The Illinois method: false position, with the value halved at an end that stays.</summary>
    private static double Between(Func<double, double> f, (double X, double Y) a, (double X, double Y) b)
    {
        while (true)
        {
            // Where the line through both ends meets the axis.
            double x = b.X - (b.Y * (b.X - a.X) / (b.Y - a.Y));
            if (x == a.X || x == b.X)
            {
                return Math.Abs(a.Y) < Math.Abs(b.Y) ? a.X : b.X;
            }

            double y = f(x);
            a = SignsDiffer(y, b.Y) ? b : (a.X, a.Y / 2);
            b = (x, y);
        }
    }

    private static bool SignsDiffer(double a, double b) => (a < 0) != (b < 0);
}
