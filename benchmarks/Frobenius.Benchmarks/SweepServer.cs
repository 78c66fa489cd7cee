using System.Globalization;
using System.Text.Json;

namespace Frobenius.Benchmarks;

/// <summary>Solves the problems of the scripts in benchmarks/sweeps, a line of JSON for a line of JSON.</summary>
internal static class SweepServer
{
    public static void Run()
    {
        while (Console.ReadLine() is { } line)
        {
            var problem = JsonSerializer.Deserialize<Problem>(line, JsonSerializerOptions.Web)!;
            var start = Environment.CpuUsage.TotalTime;
            var answer = Answer(problem);
            answer["seconds"] = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
            Console.WriteLine(JsonSerializer.Serialize(answer));
        }
    }

    private static Dictionary<string, object> Answer(Problem problem)
    {
        try
        {
            var ode = Ode.Parse(problem.Equation, problem.Where);
            var y = ode.Solve(Number(problem.At), Number(problem.From), Number(problem.To)).Define(problem.Definition);
            string[] Row(double x) => [Text(x), Text(y.Evaluate(x)), Text(y.Derivative(x))];

            double[] seams = [y.Tabulated.From, y.Tabulated.To];
            bool IsInside(double x) => x > Number(problem.From) && x < Number(problem.To);
            var nextToSeams = seams.Where(IsInside).SelectMany(Around).Where(IsInside);
            return new()
            {
                ["values"] = problem.Points.Select(Number).Select(Row).ToList(),
                ["seams"] = nextToSeams.Select(Row).ToList(),
            };
        }
        catch (OdeException refusal)
        {
            return new() { ["refusal"] = $"{refusal.Code} {refusal.Message}" };
        }
    }

    private static double[] Around(double x) =>
        [x * 0.99, x, Math.BitIncrement(x), Math.BitDecrement(x), x * 1.003, x * 1.1];

    /// <summary>Numbers travel as text, since JSON has no infinity.</summary>
    private static double Number(string text) =>
        double.Parse(text.Replace("inf", "Infinity"), CultureInfo.InvariantCulture);

    private static string Text(double x) => x.ToString("R", CultureInfo.InvariantCulture);

    private sealed record Problem(
        string Equation,
        string Where,
        string At,
        string From,
        string To,
        string Definition,
        string[] Points
    );
}
