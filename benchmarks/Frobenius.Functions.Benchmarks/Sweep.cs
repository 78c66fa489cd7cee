namespace Frobenius.Functions.Benchmarks;

/// <summary>The errors of a function against Arb, and those of the rivals at the points that lie in the timed ranges.</summary>
internal sealed class Sweep
{
    private const int GoodBits = 70;

    private readonly string name;

    private Sweep(string name) => this.name = name;

    public Errors Own { get; } = new();

    public Dictionary<string, Errors> OfRivals { get; } = [];

    /// <summary>The points that Arb could judge.</summary>
    public int Judged { get; private set; }

    public static Sweep Of(OneArgument function, int count)
    {
        var scalar = Loops.Scalar(function.Name);
        double At(double x) =>
            Run(
                scalar,
                [
                    [x],
                ]
            )[0];
        var (left, from) = SweepPoints.Zeros(At, -1);
        var (right, to) = SweepPoints.Zeros(At, 1);
        double[][] points = [.. SweepPoints.Of(function, count, [.. left, .. right]).Select(x => new[] { x })];

        var ofSpan = Run(Loops.Span(function.Name), points).Select(BitConverter.DoubleToInt64Bits);
        if (!ofSpan.SequenceEqual(Run(scalar, points).Select(BitConverter.DoubleToInt64Bits)))
        {
            throw new InvalidOperationException($"The span and the scalar method of {function.Name} differ.");
        }

        var sweep = new Sweep(function.Name);
        sweep.Judge(
            points,
            (_, x) => function.Truth(x),
            length: v => v[0] >= from && v[0] <= to ? 0 : function.Length(v[0]),
            isTimed: v => function.Ranges.Any(range => range.Contains(v[0]))
        );
        return sweep;
    }

    public static Sweep Of(Family family, int count)
    {
        var sweep = new Sweep(family.Name);
        sweep.Judge(SweepPoints.Of(family, count), family.Truth, family.Length, isTimed: v =>
            family.Usual.Zip(v).All(pair => pair.First.Contains(pair.Second))
        );
        return sweep;
    }

    private static double[] Run(Loop loop, double[][] points)
    {
        var y = new double[points.Length];
        loop([.. points.SelectMany(arguments => arguments)], y);
        return y;
    }

    /// <summary>max(|f|, ℓ |f′|), with the slope from a central difference.</summary>
    private static Ball Scale(Func<Ball, Ball> function, Ball value, double x, double length)
    {
        const double Share = 1.0 / (1 << 20);
        Ball Change()
        {
            var step = (Ball)length * Share;
            var change = (function(x + step) - function(x - step)).Abs() / (2 * Share);
            return Ball.Of("arb_max", change, value.Abs());
        }

        return length > 0 ? Ball.Settle(Change, goodBits: 12) ?? value.Abs() : value.Abs();
    }

    private void Judge(
        double[][] points,
        Func<double[], Ball, Ball> truth,
        Func<double[], double> length,
        Func<double[], bool> isTimed
    )
    {
        double[] results = Run(Loops.Scalar(name), points);
        var rivals = Loops.Rivals.Select(rival => (Name: rival, Loop: Loops.OfRival(rival, name))).ToList();
        foreach (var (v, result) in points.Zip(results))
        {
            Ball.FreeAll();
            if (Ball.Settle(() => truth(v, v[^1]), GoodBits) is not { } value)
            {
                continue;
            }

            Judged++;
            var scale = new Lazy<Ball>(() => Scale(x => truth(v, x), value, v[^1], length(v)));
            Own.Add(v, result, value, scale);
            foreach (var (rival, loop) in rivals.Where(rival => rival.Loop is not null && isTimed(v)))
            {
                OfRivals.TryAdd(rival, new());
                OfRivals[rival].Add(v, Run(loop!, [v])[0], value, scale);
            }
        }
    }
}
