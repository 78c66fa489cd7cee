using System.Diagnostics;
using Frobenius.Tests.Support;

namespace Frobenius.Benchmarks;

/// <summary>Sweeps each function against mpmath, and prints the table of docs/accuracy.md.</summary>
internal static class AccuracyReport
{
    private const int RandomPoints = 10_000;

    public static void Print()
    {
        Console.WriteLine(
            "| Function | Points | Frobenius | glibc | MathNet | GSL |\n| --- | --: | --- | --- | --- | --- |"
        );
        foreach (var subject in Subjects.All.Where(subject => subject.Reference is not null))
        {
            double[] x = [.. subject.Points(RandomPoints).Concat(Seams(subject.Table)).Distinct()];
            var truth = Reference(subject.Reference!, x);
            string Worst(params string[] names) =>
                subject
                    .Contenders.Where(contender => names.Contains(contender.Name))
                    .SelectMany(contender =>
                    {
                        double[] y = new double[x.Length];
                        contender.Loop(x, y);
                        return truth.Select(
                            (row, i) =>
                                (
                                    Units: double.IsFinite(y[i])
                                        ? Math.Abs(y[i] - row[0] - row[1]) / Math.ScaleB(row[2], -52)
                                        : double.PositiveInfinity,
                                    X: x[i]
                                )
                        );
                    })
                    .OrderByDescending(error => error.Units)
                    .Select(error =>
                        $"{(double.IsFinite(error.Units) ? error.Units.ToString("G3", null) : "fails")} at {error.X}"
                    )
                    .FirstOrDefault()
                ?? "";
            Console.WriteLine(
                $"| {subject.Name} | {x.Length} | {Worst("scalar", "span")} | {Worst("glibc")} | {Worst("MathNet")} | {Worst("GSL")} |"
            );
        }
    }

    /// <summary>The doubles on both sides of each change of piece or series, and points that close in on 0 and on each series.</summary>
    private static IEnumerable<double> Seams(OdeTable table)
    {
        var pieces = table.Pieces;
        double[] special = [0, .. pieces.Zones.Select(zone => zone.Point[0])];
        var centres = pieces
            .Rows.Where((_, i) => i % pieces.Stride == 0)
            .Skip(1)
            .Concat([table.From, table.To])
            .Order()
            .ToList();
        var seams = centres
            .Zip(centres.Skip(1))
            .SelectMany(pair =>
            {
                var (low, high) = pair;
                while (low + ((high - low) / 2) is var middle && middle > low && middle < high)
                {
                    (low, high) = pieces.Row(middle) == pieces.Row(low) ? (middle, high) : (low, middle);
                }

                return new[] { low, high };
            });
        var approaches = special.SelectMany(point =>
            Enumerable.Range(0, 400).Select(i => point + ((i % 2 == 0 ? 1 : -1) * Math.Pow(0.8, i)))
        );
        return seams
            .Concat(approaches)
            .Where(x => x >= table.From && x <= table.To && special.All(point => Math.Abs(x - point) > 1e-60));
    }

    /// <summary>For each point the true value as two doubles, and the local scale.</summary>
    private static List<double[]> Reference(string function, double[] points)
    {
        string script = Path.Combine(Repository.Root, "benchmarks", "reference.py");
        using var python = Process.Start(
            new ProcessStartInfo("python3", [script, function])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        python.StandardInput.WriteLine(string.Join(' ', points));
        python.StandardInput.Close();
        var rows = python
            .StandardOutput.ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ').Select(double.Parse).ToArray())
            .ToList();
        return rows.Count == points.Length
            ? rows
            : throw new InvalidOperationException("reference.py failed. It needs Python 3 with mpmath.");
    }
}
