using Frobenius.Evaluation;

namespace Frobenius.Benchmarks;

/// <summary>Sweeps each function against mpmath, and prints the table of docs/accuracy.md.</summary>
internal static class AccuracyReport
{
    private const int RandomPoints = 10_000;

    /// <summary>The points that close in on a special point, each nearer than the last by this factor.</summary>
    private const double ApproachFactor = 0.8;

    private const int ApproachPoints = 400;

    /// <summary>No point is nearer than this to a special point.</summary>
    private const double Clearance = 1e-60;

    public static void Print()
    {
        var sweeps = MeasuredFunctions.All.Where(function => function.Reference is not null).Select(Sweep.Of).ToList();
        PrintTable("Against the value", sweeps, (truth, result) => truth.UnitsOfRelativeError(result));
        PrintTable("Against the local scale", sweeps, (truth, result) => truth.UnitsOfError(result));
    }

    private static void PrintTable(string title, List<Sweep> sweeps, Func<ReferenceValue, double, double> error)
    {
        Console.WriteLine($"{title}:{Environment.NewLine}");
        Console.WriteLine("| Function | Points | Frobenius | glibc | MathNet | GSL |");
        Console.WriteLine("| --- | --: | --- | --- | --- | --- |");
        foreach (var (function, x, truth) in sweeps)
        {
            string Worst(params string[] names) =>
                WorstError(function.Contenders().Where(contender => names.Contains(contender.Name)), x, (i, y) =>
                    error(truth[i], y)
                );
            Markdown.PrintRow(
                function.Name,
                $"{x.Length}",
                Worst(Contender.Scalar, Contender.Span),
                Worst(Contender.Glibc),
                Worst(Contender.MathNet),
                Worst(Contender.Gsl)
            );
        }

        Console.WriteLine();
    }

    /// <summary>The largest error and where it is, or nothing if there is no contender.</summary>
    private static string WorstError(IEnumerable<Contender> contenders, double[] x, Func<int, double, double> error)
    {
        var errors = new List<(double Units, double X)>();
        foreach (var contender in contenders)
        {
            double[] y = new double[x.Length];
            contender.Loop(x, y);
            errors.AddRange(y.Select((result, i) => (error(i, result), x[i])));
        }

        if (errors.Count == 0)
        {
            return "";
        }

        var worst = errors.MaxBy(found => found.Units);
        return double.IsFinite(worst.Units) ? $"{worst.Units:G3} at {worst.X}" : $"fails at {worst.X}";
    }

    /// <summary>The seams of a table, the doubles next to its zeros, and points that close in on 0 and on the point of each series.</summary>
    private static IEnumerable<double> HardPoints(OdeTable table)
    {
        double[] special = [0, .. table.Pieces.Zones.OfType<SeriesZone>().Select(zone => zone.Point[0])];
        var points = Seams(table).Concat(NextToZeros(table)).Concat(special.SelectMany(Approach));
        var served = points.Where(x => x >= table.From && x <= table.To);
        return served.Where(x => special.All(point => Math.Abs(x - point) > Clearance));
    }

    /// <summary>The doubles on both sides of each change of piece or series.</summary>
    private static IEnumerable<double> Seams(OdeTable table)
    {
        // A row starts with the centre of its piece, and the first row stands for the series.
        var pieces = table.Pieces;
        var centres = pieces.Rows.Where((_, i) => i % pieces.Stride == 0).Skip(1);
        double[] places = [.. centres.Concat([table.From, table.To]).Order()];
        return places.Zip(places.Skip(1)).SelectMany(pair => Bisect(pair.First, pair.Second, pieces.Row));
    }

    /// <summary>Two doubles on each side of each change of sign.</summary>
    private static IEnumerable<double> NextToZeros(OdeTable table)
    {
        const int Parts = 2001;
        int Sign(double x) => table.Evaluate(x) < 0 ? -1 : 1;
        double[] grid =
        [
            .. Enumerable.Range(1, Parts - 1).Select(i => table.From + ((table.To - table.From) * i / Parts)),
        ];
        var brackets = grid.Zip(grid.Skip(1)).Where(pair => Sign(pair.First) != Sign(pair.Second));
        var pairs = brackets.Select(pair => Bisect(pair.First, pair.Second, Sign));
        return pairs.SelectMany(pair =>
            new[] { Math.BitDecrement(pair[0]), pair[0], pair[1], Math.BitIncrement(pair[1]) }
        );
    }

    /// <summary>Bisects down to two neighbouring doubles that differ in some way.</summary>
    private static double[] Bisect(double low, double high, Func<double, int> kind)
    {
        while (true)
        {
            double middle = low + ((high - low) / 2);
            if (!(middle > low && middle < high))
            {
                return [low, high];
            }

            if (kind(middle) == kind(low))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }
    }

    /// <summary>Ever nearer points, on the two sides in turn.</summary>
    private static IEnumerable<double> Approach(double point)
    {
        for (int i = 0; i < ApproachPoints; i++)
        {
            double distance = Math.Pow(ApproachFactor, i);
            yield return i % 2 == 0 ? point + distance : point - distance;
        }
    }

    /// <summary>The points of a function, and its true values there.</summary>
    private sealed record Sweep(MeasuredFunction Function, double[] Points, List<ReferenceValue> Truth)
    {
        public static Sweep Of(MeasuredFunction function)
        {
            double[] x = [.. function.Points(RandomPoints).Concat(HardPoints(function.Table)).Distinct()];
            return new(function, x, ReferenceValue.Compute(function.Reference!, x));
        }
    }
}
