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
            var values = problem
                .Points.Select(Number)
                .Select(x => new[] { Text(y.Evaluate(x)), Text(y.Derivative(x)) });
            return new() { ["values"] = values.ToList() };
        }
        catch (OdeException refusal)
        {
            return new() { ["refusal"] = $"{refusal.Code} {refusal.Message}" };
        }
    }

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
