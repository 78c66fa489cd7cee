using System.Globalization;

namespace Frobenius.Tests.Spectra;

/// <summary>The expected zeros are from mpmath, or from closed forms.</summary>
public class ZerosTests
{
    private const double Infinity = double.PositiveInfinity;
    private const string Bessel = "x y'' + y' + x y = 0";
    private const string Struve = "x y'' + y' + x y = 2/pi, y(0) = 0";
    private const string Touching = "y'' + y = 1, y(0) = 0, y'(0) = 0";
    private const string Dipping = "y'' + y = 1 - 1e-20, y(0) = -1e-20, y'(0) = 0";
    private const string Spiral = "x^2 y'' + x y' + y = 0, y(1) = 1, y'(1) = 0";

    private static readonly Lazy<GeneratedType> Bessel0 = new(() =>
        Project.Solve(
            $"""
            [Ode("{Bessel}", From = 0, To = double.PositiveInfinity, Methods = "J0, J0Prime, Y0")]
            [Solution("J0", "y1")] [Solution("Y0", "y ~ sqrt(2/(pi x)) sin(x - pi/4) as x -> inf")]
            """
        )
    );

    [Fact]
    public void A_generated_type_lists_the_zeros_of_each_method_that_it_has()
    {
        double[] zeros = Bessel0.Value.Zeros("J0", 0, 3141);
        Assert.Equal(1000, zeros.Length);
        Within2Ulp(
            "2.4048255576957727686 5.5200781102863106496 52.624051841114996029 55.765510755019979312 3140.8072952250786289",
            [zeros[0], zeros[1], zeros[16], zeros[17], zeros[999]]
        );
        Within2Ulp(
            "0 3.8317059702075123156 7.0155866698156187535 10.173468135062722077",
            Bessel0.Value.Zeros("J0Prime", 0, 11)
        );
        Within2Ulp(
            "0.89357696627916752158 3.9576784193148578684 7.0860510603017726976",
            Bessel0.Value.Zeros("Y0", 0, 10)
        );
        Within2Ulp("1000002.7137587822777 1000005.8553514358671", Bessel0.Value.Zeros("J0", 1e6, 1e6 + 7));
    }

    [Fact]
    public void A_range_holds_a_zero_that_rounds_to_its_end_and_no_other()
    {
        double[] zeros = Bessel0.Value.Zeros("J0", 0, 300);
        Assert.All(zeros, zero => Assert.Equal([zero], Bessel0.Value.Zeros("J0", zero, zero)));
        Assert.All(zeros, zero => Assert.Empty(Bessel0.Value.Zeros("J0", Math.BitIncrement(zero), zero + 1)));
    }

    [Fact]
    public void Ai_has_no_zero_where_it_underflows()
    {
        const string Airy = "y'' = x y, y ~ exp(-2/3 x^(3/2))/(2 sqrt(pi) x^(1/4)) as x -> inf";
        double[] zeros = Ode.Parse(Airy).Solve(0, -Infinity, Infinity).Solution.Zeros(-100, Infinity);
        Assert.Equal(212, zeros.Length);
        Within2Ulp(
            "-99.856516731275561962 -5.5205598280955510591 -4.0879494441309706166 -2.3381074104597670385",
            [zeros[0], .. zeros[^3..]]
        );
    }

    [Theory]
    [InlineData(
        "(1 - x^2) y'' - 2x y' + 56y = 0, y(1) = 1",
        -1,
        1,
        "-0.94910791234275852453 -0.74153118559939443986 -0.40584515137739716691 0 0.40584515137739716691 0.74153118559939443986 0.94910791234275852453"
    )]
    [InlineData("x (1 - x) y'' + 2y = 0, y(0) = 0, y(1/2) = 1", 0, 1, "0 1")]
    [InlineData("x y'' + y' = 0, y(1) = 100, y'(1) = 1", 0, Infinity, "3.720075976020835963e-44")]
    [InlineData("y' = sin(x)/x, y(0) = 0", -Infinity, Infinity, "0")]
    [InlineData("x^2 y'' + x y' - y = 0, y(2) = 0, y(1) = 1", -1.5, 5, "2")]
    [InlineData("y'' + y = 0, y(1e-200) = 0, y(1) = 1", -1, 1, "1e-200")]
    [InlineData("y'' + y = 1 + 1e-40, y(0) = 1e-40, y'(0) = 0", -7, 7, "")]
    [InlineData("y'' + y = 1, y(0) = 2, y'(0) = 0", 0, Math.PI, "3.1415926535897932385")]
    [InlineData("y' = (x - 1/3)^9, y(1/3) = 0", -2, 2, "0.33333333333333333333")]
    [InlineData("y'''' = 0, y(1) = 0, y(1 + 1e-9) = 0, y(2) = 0, y(3) = 1", 0, 5, "1 1.000000001 2")]
    public void The_whole_interval_has_these_zeros(string equation, double from, double to, string expected) =>
        Within2Ulp(expected, Ode.Parse(equation).Solve(0, from, to).Solution.Zeros(from, to));

    [Theory]
    [InlineData(Struve, 0, 8, "0 4.3332378204064216705 6.7810276398620777842")]
    [InlineData(Struve, 1e6, 1e6 + 7, "1000001.1421645712932 1000004.2853529920083")]
    [InlineData(Touching, 0, 13, "0 6.2831853071795864769 12.566370614359172954")]
    [InlineData(Touching, 1e6, 1e6 + 6, "1000000.3575641670857")]
    [InlineData(Dipping, 6, 7, "6.2831853070381651207 6.2831853073210078332")]
    [InlineData(Dipping, 75, 76, "75.398223686013616367 75.398223686296459079")]
    [InlineData("y'' + 2y' + 2y = 0, y(0) = 0, y'(0) = 1", 1000, 1006, "1002.1680564951440431 1005.3096491487338363")]
    [InlineData(
        "y'''' + 3y'' + 2y = 0, y(0) = 2, y'(0) = 0, y''(0) = -3, y'''(0) = 0",
        100,
        106,
        "100.19935191178012166 102.80193248091726768 105.40451305005441369"
    )]
    public void A_range_of_the_half_line_has_these_zeros(string equation, double from, double to, string expected) =>
        Within2Ulp(expected, Ode.Parse(equation).Solve(0, 0, Infinity).Solution.Zeros(from, to));

    /// <summary>The frequency is a root of a cubic, and its tail needs more bits than the equation is first read with.</summary>
    [Fact]
    public void A_wave_whose_frequency_is_no_surd_has_its_zeros() =>
        Within2Ulp("1002.5668391362646203", Ode.Parse("y''' + y' + y = 0").Solve(0, 0, Infinity)[0].Zeros(1000, 1003));

    [Theory]
    [InlineData("0")]
    [InlineData("1e-30")]
    public void A_zero_among_tiny_doubles_is_found_from_afar_and_despite_a_tolerance(string zero)
    {
        var basis = Ode.Parse("y'' + y = 0").Solve(at: 1, from: -1, to: 2, tolerance: 1e-3);
        Within2Ulp(zero, basis.Define($"y({zero}) = 0, y(1) = 1").Zeros(-1, 2));
    }

    /// <summary>The solution is cos(ln x).</summary>
    [Fact]
    public void Zeros_that_crowd_are_listed_short_of_their_limit()
    {
        var spiral = Ode.Parse(Spiral).Solve(0, 0, 2).Solution;
        double[] zeros = spiral.Zeros(1e-300, 1);
        Assert.Equal(220, zeros.Length);
        Within2Ulp("3.3066660140147787025e-300 0.20787957635076190855", [zeros[0], zeros[^1]]);
        Assert.Contains("infinitely many", Assert.Throws<ArgumentException>(() => spiral.Zeros(0, 1)).Message);
    }

    [Theory]
    [InlineData(-1, 1, "within the interval")]
    [InlineData(0, double.NaN, "within the interval")]
    [InlineData(2, 1, "empty")]
    [InlineData(0, 4e7, "more than 10^7")]
    [InlineData(0, Infinity, "more than 10^7")]
    [InlineData(1e20, 1e20 + 1e5, "too fast")]
    public void A_range_that_cannot_be_listed_is_refused(double from, double to, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Bessel0.Value.Zeros("J0", from, to)).Message);

    [Fact]
    public void A_function_that_is_zero_everywhere_is_refused()
    {
        var basis = Ode.Parse("y'' = 0").Solve();
        Assert.Throws<ArgumentException>(() => basis[0].DerivativeZeros(0, 1));
        Assert.Throws<ArgumentException>(() => basis.Particular.Zeros(0, 1));
    }

    [Fact]
    public void An_instance_of_a_family_has_zeros()
    {
        const string Family = """[Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = 10)]""";
        Within2Ulp("0 5.7634591968945497914 9.0950113304763551563", Project.Solve(Family, 2.5).Zeros("Y1", 0, 10));
    }

    /// <summary>The partial sum is 1 − x²/2 + x⁴/24.</summary>
    [Fact]
    public void The_zeros_of_a_type_with_Terms_are_those_of_its_partial_sums()
    {
        var sums = Project.Solve("""[Ode("y'' + y = 0", Terms = 5)]""");
        Within2Ulp("1.5924504340362513817 3.076378002641703097", sums.Zeros("Y1", 0, Infinity));
        Within2Ulp("-2.4494897427831780982 0 2.4494897427831780982", sums.Zeros("Y1Prime", -Infinity, Infinity));
    }

    [Fact]
    public void The_method_gives_way_to_a_member_or_a_solution_of_its_name()
    {
        var project = new Project(
            """
            public class Base { public static int Y2PrimeZeros => 2; }
            [Ode("y'' + y = 0", To = 2)] [Solution("Y2Zeros", "3 y1")]
            public partial class Subject : Base { public static int Y1Zeros(int count) => count; }
            """
        );
        var type = project.Load("Subject");
        Assert.Equal(3, type["Y2Zeros"](0));
        Assert.Equal([0.0], type.Zeros("Y1Prime", 0, 2));
        Assert.DoesNotMatch(@"\[\] Y(1|2|2Prime)Zeros\(", string.Concat(project.Sources));
    }

    private static void Within2Ulp(string expected, double[] actual)
    {
        var words = expected.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        double[] zeros = [.. words.Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        Assert.Equal(zeros.Length, actual.Length);
        Assert.All(zeros.Zip(actual), pair =>
            Assert.InRange(pair.Second, Math.BitDecrement(pair.First), Math.BitIncrement(pair.First))
        );
    }
}
