namespace Frobenius.Tests.RunTime;

/// <summary>A table that is left to its first call cannot make that call throw.</summary>
public class LazyTableTests
{
    [Fact]
    public void A_method_whose_pieces_cannot_be_fitted_still_gives_its_values()
    {
        // No piece is as short as this interval.
        var family = new OdeFamily("x y' = a y", "a", null, null, 1, 0, 0, 1e-305, null, null);
        var squareRoot = family.Member(0.5).Table(0);
        double x = Math.ScaleB(1, -1020);
        Assert.Equal(Math.ScaleB(1, -510), squareRoot.Evaluate(x));
        Assert.Equal([0, double.NaN], [squareRoot.Evaluate(0), squareRoot.Evaluate(1)]);
    }

    [Fact]
    public void A_solution_that_is_read_after_its_token_was_cancelled_is_still_built()
    {
        using var cancellation = new CancellationTokenSource();
        var basis = Ode.Parse("y'' = 0").Solve(0, 0, 4, cancellationToken: cancellation.Token);
        cancellation.Cancel();
        Assert.Equal(3, basis[1].Evaluate(3));
    }
}
