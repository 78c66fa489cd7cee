using System.Diagnostics;
using Frobenius.Tests.Support;

namespace Frobenius.Benchmarks;

/// <summary>
/// A true value from mpmath as the sum of two doubles, and the local scale that errors are relative to.
/// </summary>
internal sealed record ReferenceValue(double High, double Low, double Scale)
{
    /// <summary>Runs reference.py for a function that it knows by name.</summary>
    public static List<ReferenceValue> Compute(string function, double[] points)
    {
        string script = Path.Combine(Repository.Root, "benchmarks", "reference.py");
        var command = new ProcessStartInfo("python3", [script, function])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using var python = Process.Start(command)!;
        python.StandardInput.WriteLine(string.Join(' ', points));
        python.StandardInput.Close();
        string[] lines = python.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        if (lines.Length != points.Length)
        {
            throw new InvalidOperationException("reference.py failed. It needs Python 3 with mpmath.");
        }

        return [.. lines.Select(Parse)];
    }

    /// <summary>The error of a result, in units of 2⁻⁵² of the scale.</summary>
    public double UnitsOfError(double result) =>
        double.IsFinite(result) ? Math.Abs(result - High - Low) / Math.ScaleB(Scale, -52) : double.PositiveInfinity;

    /// <summary>The same in units of 2⁻⁵² of the value.</summary>
    public double UnitsOfRelativeError(double result) => UnitsOfError(result) * Scale / Math.Abs(High);

    private static ReferenceValue Parse(string line)
    {
        double[] numbers = [.. line.Split(' ').Select(double.Parse)];
        return new(numbers[0], numbers[1], numbers[2]);
    }
}
