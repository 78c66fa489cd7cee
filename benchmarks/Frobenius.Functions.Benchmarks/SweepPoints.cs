namespace Frobenius.Functions.Benchmarks;

/// <summary>Seeded arguments from the whole domain of a function.</summary>
internal static class SweepPoints
{
    /// <summary>The error is relative up to this zero on each side of 0.</summary>
    private const int RelativeZeros = 16;

    private static readonly Range AllDoubles = new(-1074, 1024);

    /// <summary>Random points, the doubles around each of the first zeros, and those around each power of two.</summary>
    public static double[] Of(OneArgument function, int count, IEnumerable<double> zeros)
    {
        var random = new Random(1);
        double Draw(int i) =>
            (i % 8) switch
            {
                0 => Math.Pow(2, AllDoubles.Draw(random)),
                1 => Math.Pow(2, new Range(-30, 60).Draw(random)),
                2 => new Range(0, 800).Draw(random),
                3 => new Range(0, 120).Draw(random),
                4 => new Range(0, 8).Draw(random),
                5 when function.To == 1 => 1 - Math.Pow(2, new Range(-53, 0).Draw(random)),
                _ => function.Ranges[random.Next(function.Ranges.Length)].Draw(random),
            };
        bool IsInside(double x) => x > function.From && x < function.To && x != 0;

        var drawn = Enumerable.Range(0, int.MaxValue).Select(i => Draw(i) * ((2 * random.Next(2)) - 1));
        var powers = Enumerable.Range(-60, 121).SelectMany(k => new[] { Math.ScaleB(1, k), -Math.ScaleB(1, k) });
        var chosen = zeros.Concat(powers).SelectMany(x => new[] { Math.BitDecrement(x), x, Math.BitIncrement(x) });
        double[] extremes = [double.Epsilon, -double.Epsilon, double.MaxValue, double.MinValue];
        return [.. drawn.Where(IsInside).Take(count), .. chosen.Concat(extremes).Where(IsInside)];
    }

    /// <summary>The first zeros on one side of 0, by bisection, and the last of them if the function goes on oscillating.</summary>
    public static (List<double> Zeros, double RelativeUpTo) Zeros(Func<double, double> function, int side)
    {
        const double Step = 1.0 / 64;
        const double Furthest = 60;
        List<double> zeros = [];
        bool Differ(double a, double b) => function(a) * Math.Sign(function(b)) < 0;
        for (double x = Step; x < Furthest && zeros.Count < RelativeZeros; x += Step)
        {
            var (near, far) = (side * x, side * (x + Step));
            if (double.IsNaN(function(far)) || !Differ(near, far))
            {
                continue;
            }

            for (double middle = (near + far) / 2; middle != near && middle != far; middle = (near + far) / 2)
            {
                (near, far) = Differ(near, middle) ? (near, middle) : (middle, far);
            }

            zeros.Add(near);
        }

        return (zeros, zeros.Count == RelativeZeros ? zeros[^1] + (side * Step) : side * double.PositiveInfinity);
    }

    /// <summary>Half of the calls have usual arguments. In the others, each argument may be of an unusual kind.</summary>
    public static double[][] Of(Family family, int count)
    {
        var random = new Random(1);
        double[] Usual() => Array.ConvertAll(family.Usual, range => range.Draw(random));
        double[] Unusual()
        {
            double[] usual = Usual();
            return [.. usual[..^1].Select(value => Parameter(value, random)), Argument(usual[^1], random)];
        }

        double[] Draw(int i)
        {
            double[] v = i % 2 == 0 ? Usual() : Unusual();
            return family.IsInDomain(v, v[^1]) ? v : Draw(i);
        }

        return [.. Enumerable.Range(0, count).Select(Draw)];
    }

    private static double Parameter(double usual, Random random)
    {
        double signed = random.Next(3) == 0 ? -usual : usual;
        return random.Next(10) switch
        {
            0 or 1 or 2 => Math.Round(signed),
            3 => Math.Round(signed) + 0.5,
            4 => Math.Round(signed) + Math.ScaleB((2 * random.NextDouble()) - 1, -random.Next(5, 52)),
            5 => signed * Math.Pow(20, random.NextDouble()),
            _ => signed,
        };
    }

    private static double Argument(double usual, Random random)
    {
        int sign = (2 * random.Next(2)) - 1;
        return random.Next(12) switch
        {
            0 => sign * Math.Pow(2, AllDoubles.Draw(random)),
            1 or 2 or 3 => sign * Math.Pow(10, new Range(-8, 5).Draw(random)),
            4 => sign * (1 - Math.Pow(2, new Range(-50, 0).Draw(random))),
            5 or 6 => sign * usual * 10,
            _ => usual,
        };
    }
}
