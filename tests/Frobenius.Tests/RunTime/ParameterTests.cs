using System.Reflection;

namespace Frobenius.Tests.RunTime;

/// <summary>Types with <c>Parameters</c>. Decimal values are from mpmath.</summary>
public class ParameterTests
{
    private static readonly Lazy<Project> Types = new(() =>
        new(
            """
            [Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = 50)]
            [Solution("J", "y1/(2^nu gamma(nu + 1))")]
            sealed partial class Bessel { }

            [Ode("(a - x) y' = b y", Parameters = "a, b")] sealed partial class Moving { }
            [Ode("2(a - x) y' = y", Parameters = "a", To = 2)] sealed partial class Crossing { }
            [Ode("x^2 y' = (a + x) y", Parameters = "a", To = 1)] sealed partial class Irregular { }
            [Ode("a y'' + y' + y = 0", Parameters = "a", To = 1)] sealed partial class Dropping { }
            [Ode("y' = y/a", Parameters = "a", To = 1)] sealed partial class Dividing { }
            [Ode("(20 - x) y'' + a y = 0", Parameters = "a", To = 10)] sealed partial class Fast { }
            [Ode("x^2 y'' + x y' + a^2 y = 0", Parameters = "a", To = 10)] sealed partial class Winding { }
            [Ode("y'' + y/((x - 1)^2 + a) = 0", Parameters = "a", To = 2)] sealed partial class Pinched { }
            [Ode("y'' = 0", Parameters = "a", To = 2), Solution("U", "y(1) = 0, y(a) = 1")] sealed partial class Dependent { }
            [Ode("y' = 0", Parameters = "a", To = 1), Solution("U", "gamma(a) y1")] sealed partial class Gamma { }
            [Ode("y' = k y", Parameters = "k", Terms = 4)] sealed partial class Partial { }
            [Ode("y' = k y", Parameters = "a", Where = "k = -2a", To = 3)] partial record struct Value { }
            """
        )
    );

    [Fact]
    public void The_values_move_a_singular_point_and_the_default_interval()
    {
        var (near, far, gone) = (Member("Moving", 0.5, 1), Member("Moving", -4, 1), Member("Moving", 0.5, 0));
        Assert.Equal(
            [(-10, 0.5), (-4, 10), (-10, 10)],
            new[] { near, far, gone }.Select(member => (member.From, member.To))
        );
        Accuracy.Within4Units("2", near["Y1"](0.25));
        Accuracy.Within4Units("0.5", far["Y1"](4));
    }

    [Fact]
    public void The_values_decide_the_kind_of_point()
    {
        Assert.Equal(PointKind.Ordinary, Member("Moving", 1, 3).Analysis.Kind);
        Assert.Equal(PointKind.RegularSingular, Member("Moving", 0, 3).Analysis.Kind);
        Assert.Equal(PointKind.Ordinary, Member("Moving", 0, 0).Analysis.Kind);
        Accuracy.Within4Units("0.25", Member("Irregular", 0)["Y1"](0.25));
    }

    [Fact]
    public void A_value_is_taken_at_its_exact_binary_value() =>
        Assert.Equal(
            "3602879701896397/36028797018963968",
            Member("Bessel", 0.1).Analysis.Solutions[0].Exponent.ToString()
        );

    [Theory]
    [InlineData("Dividing", 0, "FROB001")]
    [InlineData("Irregular", 1, "FROB002")]
    [InlineData("Dropping", 0, "FROB003")]
    [InlineData("Crossing", 1, "FROB005")]
    [InlineData("Dependent", 1, "FROB007")]
    [InlineData("Fast", 1e12, "FROB009")]
    [InlineData("Winding", 90_000, "FROB009")]
    [InlineData("Bessel", 1e300, "FROB009")]
    [InlineData("Pinched", 1e-70, "FROB010")]
    public void A_fault_that_depends_on_the_value_is_thrown_by_the_constructor(
        string type,
        double value,
        string code
    ) => Assert.Equal(code, Assert.Throws<OdeException>(() => Member(type, value)).Code);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void An_argument_that_is_not_finite_is_named(double value) =>
        Assert.Throws<ArgumentException>("b", () => Member("Moving", 1, value));

    [Theory]
    [InlineData(0.3, "2.991568987687590744642")]
    [InlineData(-7.25, "0.0005303977063521478618522")]
    [InlineData(1e-09, "999999999.4227842738059")]
    [InlineData(-2.9999999, "-1666666.878747281062777")]
    [InlineData(41.5, "5.208503505432715720147e48")]
    [InlineData(150.25, "1.332150776195163484301e261")]
    [InlineData(0.9999999999999999, "1.000000000000000064084")]
    public void A_definition_takes_gamma_of_a_parameter(double value, string gamma) =>
        Accuracy.Within4Units(gamma, Member("Gamma", value)["U"](0.5));

    [Fact]
    public void Terms_gives_the_partial_sums_for_the_values()
    {
        var member = Member("Partial", 3);
        Assert.Equal((1 + 6 + 18 + 36, 3 + 18 + 54), (member["Y1"](2), member["Y1Prime"](2)));
        Assert.Equal(double.PositiveInfinity, member.To);
    }

    [Fact]
    public void Where_may_use_a_parameter() =>
        Accuracy.Within4Units("0.04978706836786394297934", Member("Value", 0.5)["Y1"](3));

    [Fact]
    public void Records_with_the_same_values_are_equal()
    {
        Assert.Equal(Member("Value", 2).Instance, Member("Value", 2).Instance);
        Assert.Equal(Member("Value", 2).Instance.GetHashCode(), Member("Value", 2).Instance.GetHashCode());
        Assert.NotEqual(Member("Value", 2).Instance, Member("Value", 3).Instance);
    }

    [Fact]
    public void Threads_that_race_for_the_first_calls_get_the_results_of_one_thread()
    {
        string[] methods = ["J", "Y1Prime", "Y2", "JPrime", "Y1", "Y2Prime"];
        var (alone, shared) = (Member("Bessel", 0.3), Member("Bessel", 0.3));
        var calls = Enumerable.Range(0, 48).Select(i => methods[i % methods.Length]).ToList();
        Assert.Equal(
            calls.Select(method => alone[method](7)),
            calls.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(method => shared[method](7))
        );
        Accuracy.Within4Units("0.2567145209513846890269", shared["J"](7));
    }

    [Fact]
    public void Only_the_first_call_of_a_method_allocates()
    {
        var member = Member("Bessel", 0.3);
        var (scalar, span) = (member["J"], member.Span("J"));
        double[] x = [0, 1e-9, 1, 2, 3, 4, 5, 50, 51],
            y = new double[x.Length];
        span(x, y);
        scalar(1e-9);
        long before = GC.GetAllocatedBytesForCurrentThread();
        span(x, y);
        scalar(7);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Nothing_keeps_a_member_alive()
    {
        static WeakReference Used()
        {
            var member = Member("Bessel", 0.7);
            member["J"](1);
            return new(
                member
                    .Instance.GetType()
                    .GetFields(BindingFlags.Instance | BindingFlags.NonPublic)
                    .Single()
                    .GetValue(member.Instance)
            );
        }

        var member = Used();
        GC.Collect();
        Assert.False(member.IsAlive);
    }

    [Theory]
    [InlineData("static partial class A { }")]
    [InlineData("partial class A { public A(double other) { } }")]
    [InlineData("partial class A(int size) { int Size => size; }")]
    [InlineData("partial record A(double K);")]
    public void A_type_that_cannot_take_the_constructor_is_refused(string declaration) =>
        Assert.Equal(
            "FROB008",
            Assert.Single(new Project($"[Ode(\"y' = k y\", Parameters = \"k\")] {declaration}").Diagnostics).Id
        );

    [Fact]
    public void A_refused_family_keeps_its_constructor_and_members() =>
        Assert.Equal(
            "FROB004",
            Assert
                .Single(
                    new Project(
                        """
                        [Ode("y'' + (a + b + c) y = 0", Parameters = "a, b")] sealed partial class Bad { }
                        static class Caller { public static double Sum() => new Bad(a: 1, b: 2).Y2Prime(1) + new Bad(1, 2).To; }
                        """
                    ).Diagnostics
                )
                .Id
        );

    private static GeneratedType Member(string type, params double[] values) => Types.Value.Load(type, values);
}
