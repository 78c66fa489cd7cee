using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Microsoft.CodeAnalysis;

namespace Frobenius.Tests.Editor;

public class CancellationTests
{
    /// <summary>A share of the work limit, far less than any of the requests below takes.</summary>
    private const double WellUnderWay = 0.002;

    /// <summary>Each request takes seconds, in another loop of the engine.</summary>
    [Theory]
    [InlineData("y'' + y = 0", 15_000.0, null)]
    [InlineData("y'' + (2 + sin(x)) y = 0", 3_000.0, null)]
    [InlineData("x^2 y'' + x y' + (x^2 - 4000^2) y = 0", null, null)]
    [InlineData("(x^900 + x + 3) y'' + y = 0", null, null)]
    [InlineData("y'' + exp(sin(x)) y = 0", null, 10_000)]
    public async Task The_engine_stops_in_the_middle_of_a_long_loop(string equation, double? to, int? terms)
    {
        using var source = new CancellationTokenSource();
        var budget = new WorkBudget(cancellation: source.Token);
        var solving = Task.Run(() => Planner.Plan(new(new(equation), To: to) { Terms = terms }, budget));
        while (budget.Share < WellUnderWay && !solving.IsCompleted)
        {
            Thread.Yield();
        }

        source.Cancel();
        await Assert.ThrowsAsync<OperationCanceledException>(() => solving);
    }

    [Fact]
    public void A_run_that_is_cancelled_while_solving_leaves_nothing_behind()
    {
        var driver = new Project("").Driver;
        var edited = GeneratorHost.Compilation("""[Ode("y'' + y = 0", To = 1)] partial class A { }""");

        // An async-local value follows the solver to its own thread, so this cancels just as the work starts there.
        using var source = new CancellationTokenSource();
        var tripwire = new AsyncLocal<bool>(change =>
        {
            if (change is { ThreadContextChanged: true, CurrentValue: true })
            {
                source.Cancel();
            }
        })
        {
            Value = true,
        };
        var cancelled = Assert.ThrowsAny<OperationCanceledException>(() => driver.RunGenerators(edited, source.Token));
        tripwire.Value = false;
        Assert.Contains(nameof(WorkBudget), cancelled.StackTrace);

        var result = driver.RunGenerators(edited).GetRunResult();
        Assert.Empty(result.Diagnostics);
        Assert.Equal(Sources(GeneratorHost.Driver(edited).RunGenerators(edited).GetRunResult()), Sources(result));
    }

    private static IEnumerable<string> Sources(GeneratorDriverRunResult result) =>
        result.GeneratedTrees.Select(tree => tree.ToString());
}
