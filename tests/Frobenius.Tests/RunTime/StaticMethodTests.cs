using System.Globalization;
using System.Reflection;
using Frobenius.Core.Direct.Running;

namespace Frobenius.Tests.RunTime;

/// <summary>One call of a family. Decimal values are from mpmath, and Conformance has many more.</summary>
public class StaticMethodTests
{
    private const double Inf = double.PositiveInfinity;

    private static readonly Lazy<Project> Types = new(() =>
        new(
            """
            [Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = double.PositiveInfinity)]
            [Solution("J", "frobenius(nu)/(2^nu gamma(nu + 1))")]
            [Solution("Y", "y ~ sqrt(2/(pi x)) sin(x - nu pi/2 - pi/4) as x -> inf")]
            sealed partial class Bessel { }

            [Ode("x y'' + (b - x) y' - a y = 0", Parameters = "a, b", From = double.NegativeInfinity, To = double.PositiveInfinity)]
            [Solution("M", "frobenius(0)")]
            sealed partial class Kummer { }

            [Ode("y' = x^(a - 1) exp(-x)/gamma(a), y(0) = 0", Parameters = "a", From = 0, To = double.PositiveInfinity)]
            sealed partial class Gamma { }

            [Ode("x^2 y''' + x (2c + 1 - x) y'' + (c^2 - 3x) y' - y = 0", Parameters = "c", From = 0, To = 1e4)]
            [Solution("F", "frobenius(0)")]
            sealed partial class Generalized { }

            [Ode("x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0", Parameters = "a, b, c", From = 0, To = 1)]
            [Solution("F", "frobenius(0)")]
            sealed partial class Gauss { }

            [Ode("y'' + k^2 y = 1", Parameters = "k", To = 2)]
            [Solution("U", "y(0) = 0, y(2) + y'(2) = 1"), Solution("V", "y2/y2(1)")]
            sealed partial class Ends { }

            [Ode("y'' = 0", Parameters = "a", To = 2), Solution("U", "y(1) = 0, y(a) = 1")] sealed partial class Dependent { }
            [Ode("a y'' + y' + sqrt(b) y = 0", Parameters = "a, b", To = 1)] sealed partial class Fussy { }
            [Ode("2(a - x) y' = y", Parameters = "a", To = 2)] sealed partial class Crossing { }
            [Ode("y' = a cos(x) y", Parameters = "a", To = 2)] sealed partial class Periodic { }
            [Ode("y' = k y", Parameters = "k", Terms = 3)] sealed partial class Partial { }

            [Ode("y' = x y/values", Parameters = "values", To = 2)]
            sealed partial class Taken { public static double Y1(double a, double x) => 42; }
            """
        )
    );

    [Theory]
    [InlineData("Bessel.J", "0.03750759089679399319239", 1500.5, 1500.0)]
    [InlineData("Bessel.Y", "-0.02198228357100875979299", 600.0, 700.0)]
    [InlineData("Bessel.J", "-7.625031750195711913135e-151", 0.3, 1e300)]
    [InlineData("Bessel.Y", "-5.092958178940650628237e+150", 3.0, 1e-50)]
    [InlineData("Kummer.M", "7.568369146967901459676e-127", 4.0, 2.0, -300.0)]
    [InlineData("Gauss.F", "-5.822137337334878089022e-16", 0.5000000000000001, -0.25, 0.5, 1.0)]
    [InlineData("Ends.U", "0.5065780492153915895116", 3.0, 0.75)]
    [InlineData("Ends.V", "5.513556919284187574303", 3.0, 0.75)]
    [InlineData("Gamma.Y", "0.6244451307044054954164", 100_000.0, 100_100.0)]
    public void A_hard_call_is_right_without_the_engine(string method, string expected, params double[] arguments)
    {
        Accuracy.Within4Units(expected, Call(method, arguments));
        Assert.NotEqual(0, DirectCall.OfThisThread.Bits);
    }

    /// <summary>The terms of ₂F₂(1, 1; 1000, 1000; 5800) fall below 10⁻⁹², and then rise above 10²²⁰.</summary>
    [Fact]
    public void A_series_is_not_cut_before_its_terms_rise_again() =>
        Accuracy.Within4Units("3.080590362006102932439e+222", Call("Generalized.F", 1000, 5800));

    [Theory]
    [InlineData("Bessel.J", 0.0, 2000.0, 0.0)]
    [InlineData("Bessel.J", 0.0, 500.5, Inf)]
    [InlineData("Bessel.JPrime", 0.5, 1.0, 0.0)]
    [InlineData("Bessel.JPrime", Inf, 0.5, 0.0)]
    [InlineData("Bessel.Y", -Inf, 0.0, 0.0)]
    [InlineData("Bessel.Y", Inf, -1.25, 0.0)]
    [InlineData("Bessel.YPrime", Inf, 0.0, 0.0)]
    [InlineData("Kummer.M", -Inf, -0.5, 1.0, Inf)]
    [InlineData("Kummer.M", Inf, -1.5, 1.0, 1e200)]
    [InlineData("Kummer.MPrime", -Inf, -1.5, 1.0, -Inf)]
    [InlineData("Gamma.Y", 1.0, 5000.0, Inf)]
    public void An_end_gives_the_limit(string method, double expected, params double[] arguments)
    {
        Assert.Equal(expected, Call(method, arguments));
        Assert.NotEqual(0, DirectCall.OfThisThread.Bits);
    }

    [Theory]
    [InlineData("Fussy", 0.0, 1.0)]
    [InlineData("Fussy", 1.0, -1.0)]
    [InlineData("Fussy", Inf, 1.0)]
    [InlineData("Crossing", 1.0)]
    [InlineData("Dependent", 1.0)]
    [InlineData("Periodic", double.NaN)]
    public void Values_that_the_constructor_refuses_give_NaN(string type, params double[] values)
    {
        var refusal = Record.Exception(() => Types.Value.Load(type, values));
        Assert.True(refusal is OdeException or ArgumentException);
        Assert.Equal(double.NaN, Call(type + ".Y1", [.. values, 0.5]));
    }

    [Theory]
    [InlineData(-1e-300)]
    [InlineData(2.5)]
    [InlineData(double.NaN)]
    public void A_point_outside_the_interval_gives_NaN(double x) => Assert.Equal(double.NaN, Call("Crossing.Y1", 3, x));

    [Fact]
    public void Ordinary_calls_allocate_nothing_at_whole_orders_either()
    {
        Func<double, double, double>[] methods = [Method("J"), Method("Y"), Method("YPrime")];
        double[] orders = [0, 0.3, 1, 2.5, 7];
        double[] points = [0.01, 1, 12.5, 49, 1e4];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < methods.Length * orders.Length * points.Length; i++)
            {
                methods[i % 3](orders[i / 3 % 5], points[i / 15]);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    /// <summary>J Y′ − J′ Y is 2/(πx).</summary>
    [Fact]
    public void Threads_that_call_at_once_all_get_the_Wronskian()
    {
        var (j, jPrime, y, yPrime) = (Method("J"), Method("JPrime"), Method("Y"), Method("YPrime"));
        Parallel.For(0, 400, new() { MaxDegreeOfParallelism = 4 }, seed =>
        {
            var random = new Random(seed);
            double nu = seed % 2 == 0 ? random.Next(12) : 12 * random.NextDouble();
            double x = 60 * random.NextDouble();
            double wronskian = (j(nu, x) * yPrime(nu, x)) - (jPrime(nu, x) * y(nu, x));
            Assert.Equal(2, wronskian * Math.PI * x, 32 * Accuracy.Unit);
        });
    }

    [Theory]
    [InlineData("Kummer", "It has a fast path")]
    [InlineData("Periodic", "It has no fast path")]
    public void The_doc_comment_says_which_kind_a_type_has(string type, string sentence) =>
        Assert.Contains(sentence, Types.Value.Sources.Single(source => source.Contains("class " + type)));

    [Fact]
    public void A_family_of_partial_sums_has_static_methods_too() => Assert.Equal(1 + 6 + 18, Call("Partial.Y1", 2, 3));

    [Fact]
    public void A_method_of_the_user_keeps_its_name()
    {
        Assert.Equal(42, Call("Taken.Y1", 1, 1));
        Accuracy.Within4Units(Math.E.ToString("R", CultureInfo.InvariantCulture), Call("Taken.Y1Prime", 2, 2));
    }

    [Fact]
    public void A_fast_path_of_an_unknown_version_leaves_the_calls_to_the_engine()
    {
        var family = new OdeFamily("x y' = a y", "a", null, null, 1, 0, 0, 4, null, null).WithFastPath("0 1 2 3");
        Assert.Equal(8, family.Value(0, [3], 2));
    }

    private static double Call(string method, params double[] arguments) =>
        Types.Value.Load(method.Split('.')[0]).Call(method.Split('.')[1], arguments);

    private static Func<double, double, double> Method(string name) =>
        Types
            .Value.Load("Bessel", 1)
            .Instance.GetType()
            .GetMethod(name, BindingFlags.Public | BindingFlags.Static)
            .CreateDelegate<Func<double, double, double>>();
}
