using Frobenius.Core.Direct.Deriving;
using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Tabulating;

namespace Frobenius.Tests.RunTime;

/// <summary>The fast path against the engine, which shares none of its series or steps.</summary>
public class DirectTableTests
{
    [Theory]
    [InlineData("x^2 y'' + x y' + (x^2 - a^2) y = 0", 0, 30)]
    [InlineData("x^2 y'' + x y' + (x^2 + a^2) y = 0", -4, 6)]
    [InlineData("x y'' + (3/4 - x) y' - a y = 0", -8, 8)]
    [InlineData("(1 - x^2) y'' - 2x y' + a (a + 1/2) y = 0", -1, 1)]
    [InlineData("(1 + x^2) y'' + x y' + a y = 0", 2, 40)]
    public void Tables_and_calls_agree_with_the_engine(string equation, double from, double to)
    {
        var family = Family(equation, from, to);
        var random = new Random(equation.Length);
        foreach (double a in new[] { 0, 0.5, 1, 2 * random.NextDouble() })
        {
            var basis = Ode.Parse(equation, $"a = {Math.ScaleB(a, 60):F0}/2^60").Solve(0, from, to);
            var direct = DirectTables.Of(family.FastPath, family.Request, [a]);
            var member = family.Member(a);
            Assert.Contains(Enumerable.Range(0, 4), function => direct.Table(function) is not null);

            double NearZero() => Math.Clamp(Math.Pow(2, -60 * random.NextDouble()), from, to);
            var points = Enumerable
                .Range(0, 60)
                .Select(i => i % 3 == 0 ? NearZero() : from + ((to - from) * random.NextDouble()));
            foreach (double x in points.Concat([from, to]))
            {
                for (int i = 0; i < 2; i++)
                {
                    // The local length is at most |x|.
                    double y = basis[i].Evaluate(x);
                    double change = Math.Abs(x * basis[i].Derivative(x));
                    double scale = double.IsFinite(change) ? Math.Max(Math.Abs(y), change) : Math.Abs(y);
                    double bound = double.IsFinite(y) ? 4 * Accuracy.Unit * scale : 0;
                    Assert.Equal(y, member.Evaluate(2 * i, x), bound);
                    Assert.Equal(y, family.Value(2 * i, [a], x), bound);
                }
            }
        }
    }

    [Theory]
    [InlineData("x^2 y'' + x y' + (x^2 - a^2) y = 0", 1e7)]
    [InlineData("(1 + x^2) y'' + a y = 0", 1e12)]
    [InlineData("(x - a) y'' + y = 0", 2)]
    public void Values_that_the_engine_refuses_are_still_refused_by_the_constructor(string equation, double a) =>
        Assert.Throws<OdeException>(() => Family(equation, 0, 30).Member(a));

    private static OdeFamily Family(string equation, double from, double to)
    {
        var family = new OdeFamily(equation, "a", null, null, 2, 0, from, to, null, null);
        return family.WithFastPath(PathWriter.Write(PathDerivation.Of(family.Syntax, family.Request, new())));
    }
}
