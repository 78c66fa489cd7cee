using System.Diagnostics;
using System.Globalization;
using System.Runtime.Intrinsics;

namespace Frobenius.Benchmarks;

/// <summary>Times the <see cref="MeasuredFunctions"/>, and prints the table of docs/performance.md.</summary>
internal static class SpeedReport
{
    /// <summary>With this word the program times only spans, and prints a bare number for each.</summary>
    private const string OnlySpans = "--only-spans";

    /// <summary>Times the functions whose names contain any of the words, or all if there is none.</summary>
    public static void Print(string[] arguments)
    {
        string[] words = [.. arguments.Where(word => word != OnlySpans)];
        bool IsChosen(MeasuredFunction function) =>
            words.Length == 0 || words.Any(word => function.Name.Contains(word, StringComparison.Ordinal));
        var functions = MeasuredFunctions.All.Where(IsChosen).ToList();
        var cases = functions.SelectMany(CasesOf).ToList();
        var spans = cases.FindAll(one => one.Contender == Contender.Span);
        if (arguments.Contains(OnlySpans))
        {
            SpeedCase.Run(spans);
            spans.ForEach(one => Console.WriteLine(one.Nanoseconds));
            return;
        }

        var floor = new SpeedCase(
            "J0",
            new("bare kernel", BareKernel.Loop),
            MeasuredFunctions.All[0].Points(SpeedCase.Points)
        );
        SpeedCase.Run([floor, .. cases]);
        var withAvx2 = Vector512.IsHardwareAccelerated
            ? SpansWithAvx2(words)
            : spans.ConvertAll(one => one.Nanoseconds);

        Console.WriteLine("| Function | Table | Scalar | Span | Span, AVX2 | glibc | MathNet | GSL |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: | --: |");
        foreach (var (function, avx2) in functions.Zip(withAvx2))
        {
            PrintRow(function, cases.FindAll(one => one.Function == function.Name), avx2);
        }

        long allocated = cases.Where(one => one.Contender is Contender.Scalar or Contender.Span).Sum(one => one.Bytes);
        Console.WriteLine();
        Console.WriteLine(
            $"The bare kernel takes {floor.Nanoseconds:F2} ns. The evaluators allocated {allocated} bytes."
        );
    }

    private static IEnumerable<SpeedCase> CasesOf(MeasuredFunction function)
    {
        double[] points = function.Points(SpeedCase.Points);
        return function.Contenders().Select(contender => new SpeedCase(function.Name, contender, points));
    }

    /// <summary>Only the span overloads use vectors, so only they run again, in a process without AVX-512.</summary>
    private static List<double> SpansWithAvx2(string[] words)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, ["speed", OnlySpans, .. words])
        {
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_EnableAVX512"] = "0" },
        };
        using var child = Process.Start(start)!;
        string[] lines = child.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        child.WaitForExit();
        return child.ExitCode == 0
            ? [.. lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture))]
            : throw new InvalidOperationException("The run with AVX2 failed.");
    }

    private static void PrintRow(MeasuredFunction function, List<SpeedCase> cases, double avx2)
    {
        double? Time(string contender) => cases.Find(one => one.Contender == contender)?.Nanoseconds;
        string RivalCell(string rival) =>
            Time(rival) is { } time ? $"{TimeCell(time)} ({time / Time(Contender.Scalar):F1}×, {time / avx2:F1}×)" : "";

        var table = function.Spread is null ? function.Table : null;
        int? bytes = (sizeof(double) * table?.Pieces.Rows.Length) + (sizeof(int) * table?.Pieces.Directory.Length);
        Markdown.PrintRow(
            table is null ? function.Name : $"{function.Name} on [{table.From}, {table.To}]",
            bytes is null ? "" : $"{bytes / 1024.0:F1} KB",
            TimeCell(Time(Contender.Scalar)),
            TimeCell(Time(Contender.Span)),
            TimeCell(avx2),
            RivalCell(Contender.Glibc),
            RivalCell(Contender.MathNet),
            RivalCell(Contender.Gsl)
        );
    }

    private static string TimeCell(double? time) => time < 10 ? $"{time:F2}" : $"{time:F0}";
}
