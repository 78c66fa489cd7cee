namespace Frobenius.Functions.Benchmarks;

/// <summary>The measured parts of docs/functions.md, as lines of Markdown.</summary>
internal static class Tables
{
    private const int ListedFaults = 8;

    /// <summary>Whether a sweep has found a result beyond the bound.</summary>
    public static bool HasFailed { get; private set; }

    public static IEnumerable<string> Errors(IEnumerable<(string Name, Sweep Sweep)> sweeps)
    {
        string[] head = ["Function", "Points", "NaN", "Error", "At", .. Loops.Rivals];
        yield return Row(head);
        yield return Row(head.Select(column => column is "Function" or "At" ? "---" : "--:"));
        foreach (var (name, sweep) in sweeps)
        {
            var own = sweep.Own;
            HasFailed |= own.Wrong.Count > 0;
            List(own.Wrong, $"Beyond the bound: {name}");
            List(own.Missing, $"NaN: {name}");
            var rivals = Loops.Rivals.Select(rival =>
                sweep.OfRivals.TryGetValue(rival, out var errors) ? Units(errors.Worst) : ""
            );
            string at = string.Join(", ", own.At);
            yield return Row([$"`{name}`", $"{sweep.Judged}", $"{own.Missing.Count}", Units(own.Worst), at, .. rivals]);
        }
    }

    public static IEnumerable<string> Speed(IReadOnlyList<Timing> timings)
    {
        Timing.Run(timings);
        bool hasSpans = timings.Any(timing => timing.Nanoseconds.ContainsKey(Timing.Span));
        string[] own = hasSpans ? [Timing.Scalar, Timing.Span] : [Timing.Scalar];
        string[] columns = [.. own, .. Loops.Rivals];
        yield return Row(["Function", "Range", .. columns, "Ratio"]);
        yield return Row(["---", "---", .. columns.Select(_ => "--:"), "--:"]);
        foreach (var timing in timings)
        {
            var times = columns.Select(column =>
                timing.Nanoseconds.TryGetValue(column, out double time) ? Figure(time) : ""
            );
            string ratio = Ratio(timing, Timing.Scalar) is { } known ? Figure(known) : "";
            yield return Row([$"`{timing.Function}`", string.Join("; ", timing.Ranges), .. times, ratio]);
        }

        var contested = timings.Where(timing => timing.OfBestRival is not null).ToList();
        if (hasSpans && contested.Count > 0)
        {
            string Mean(string column) =>
                Figure(Math.Exp(contested.Average(timing => Math.Log(Ratio(timing, column)!.Value))));
            yield return "";
            yield return $"Over the {contested.Count} rows with a rival, the geometric mean of the ratio is {Mean(Timing.Scalar)} for "
                + $"scalars and {Mean(Timing.Span)} for spans.";
        }
    }

    private static double? Ratio(Timing timing, string column) => timing.OfBestRival / timing.Nanoseconds[column];

    private static void List(List<double[]> faults, string label)
    {
        foreach (double[] arguments in faults.Take(ListedFaults))
        {
            Console.Error.WriteLine($"{label}({string.Join(", ", arguments)}), one of {faults.Count}");
        }
    }

    /// <summary>Rounded up.</summary>
    private static string Units(double units) =>
        units switch
        {
            < 10 => $"{Math.Ceiling(10 * units) / 10:F1}",
            < 1e4 => $"{Math.Ceiling(units):F0}",
            < double.PositiveInfinity => $"{units:0e0}",
            _ => "∞",
        };

    private static string Figure(double x) =>
        x < 0.1 ? $"{x:G1}"
        : x < 1 ? $"{x:F2}"
        : x < 10 ? $"{x:F1}"
        : $"{x:F0}";

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
}
