namespace Samples;

internal static class Zeros
{
    /// <summary>The zero in each step in which f changes sign.</summary>
    public static IEnumerable<double> Of(Func<double, double> f, double from, double to, double step)
    {
        var grid = Enumerable
            .Range(0, (int)((to - from) / step) + 1)
            .Select(i => from + (i * step))
            .Select(x => (X: x, Y: f(x)))
            .ToList();
        return grid.Zip(grid.Skip(1))
            .Where(ends => ends.First.Y < 0 != ends.Second.Y < 0)
            .Select(ends => Between(f, ends.First, ends.Second));
    }

    /// <summary>The Illinois method: false position, with the value halved at an end that stays.</summary>
    private static double Between(Func<double, double> f, (double X, double Y) a, (double X, double Y) b)
    {
        while (b.X - (b.Y * (b.X - a.X) / (b.Y - a.Y)) is var x && x != a.X && x != b.X)
        {
            double y = f(x);
            (a, b) = (y < 0 == b.Y < 0 ? (a.X, a.Y / 2) : b, (x, y));
        }

        return Math.Abs(a.Y) < Math.Abs(b.Y) ? a.X : b.X;
    }
}
