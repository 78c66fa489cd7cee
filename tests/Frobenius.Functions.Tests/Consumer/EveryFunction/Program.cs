using System.Reflection;
using Frobenius;

// Calls every method of Special at the points of values.txt, and fails unless each result is within 4 units.
var lines = File.ReadLines(args[0]).Select(line => line.Split(' ')).ToLookup(words => words[0]);
var methods = typeof(Special).GetMethods(BindingFlags.Public | BindingFlags.Static);
int faults = methods.Count(method => !lines.Contains(method.Name));
foreach (var method in methods)
{
    foreach (string[] words in lines[method.Name])
    {
        double[] numbers = Array.ConvertAll(words[1..], double.Parse);
        var (expected, scale) = (numbers[^2], numbers[^1]);
        double actual =
            method.ReturnType == typeof(void) ? OfSpan(method, numbers[0]) : OfScalar(method, numbers[..^2]);
        double bound = Math.Max(3.5 * Math.ScaleB(scale, -52), 2 * double.Epsilon);
        if (!(double.IsInfinity(expected) ? actual == expected : Math.Abs(actual - expected) <= bound))
        {
            Console.Error.WriteLine($"{string.Join(' ', words)}: {actual}");
            faults++;
        }
    }
}

Console.WriteLine($"{methods.Length} methods of Special, {faults} faults");
return faults == 0 ? 0 : 1;

static double OfScalar(MethodInfo method, double[] arguments) =>
    (double)method.Invoke(null, [.. arguments.Cast<object>()]);

static double OfSpan(MethodInfo method, double x)
{
    double[] values = [.. Enumerable.Repeat(x, 67)];
    method.CreateDelegate<SpanMethod>()(values, values);
    return values[0];
}

internal delegate void SpanMethod(ReadOnlySpan<double> x, Span<double> destination);
