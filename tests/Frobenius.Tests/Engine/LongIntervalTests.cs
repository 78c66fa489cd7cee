using Frobenius.Core.Faults;
using Frobenius.Core.Planning;

namespace Frobenius.Tests.Engine;

/// <summary>
/// An interval that is far too long is refused for the limit that it exceeds, and before the work is done. A singular
/// point beyond its end, or a coefficient that oscillates, keeps a tail from serving it.
/// </summary>
public class LongIntervalTests
{
    /// <summary>Walking any of these intervals to its limit takes several times as much.</summary>
    private const long LittleWork = Limits.Work / 100;

    [Theory]
    [InlineData("y'' + y = y/(x - 2e6)", 1e6, "16 MB")]
    [InlineData("y'' + x y = y/(x - 2e30)", 1e30, "16 MB")]
    [InlineData("y' = y + y/(x - 2e9)", 1e9, "40,000 steps")]
    [InlineData("y'' + y/(2 + sin(x)) = 0", 1e6, "40,000 steps")]
    public void It_is_refused_with_little_work(string equation, double to, string limit)
    {
        var refusal = Assert.Throws<OdeException>(() => Planner.Plan(new(new(equation), To: to), new(LittleWork)));
        Assert.Equal(("FROB009", "to"), (refusal.Code, refusal.Argument));
        Assert.Contains(limit, refusal.Message);
    }

    [Fact]
    public void A_pole_at_the_end_of_a_long_search_is_still_found()
    {
        // The first root of the divisor, from mpmath.
        var refusal = Assert.Throws<OdeException>(() => Ode.Parse("y'' + y/(2 + sin(x) - x/400) = 0").Solve(to: 500));
        Assert.Equal("FROB005", refusal.Code);
        Assert.Contains("x = 400.502912", refusal.Message);
    }
}
