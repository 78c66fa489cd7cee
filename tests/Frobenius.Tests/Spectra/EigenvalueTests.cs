using System.Globalization;
using static Frobenius.Tests.Support.Accuracy;

namespace Frobenius.Tests.Spectra;

/// <summary>
/// The expected values are closed forms, zeros from mpmath, or eigenvalues of a matrix in mpmath: in sines for Mathieu's
/// equation and that of Coffey and Evans, and in Hermite functions for the wells in x⁴.
/// </summary>
public class EigenvalueTests
{
    private const double Infinity = double.PositiveInfinity;
    private const string Line = "y(-inf) = 0, y(inf) = 0";
    private const string HalfLine = "y(0) = 0, y(inf) = 0";
    private const string Box = "y(0) = 0, y(pi) = 0";
    private const string Legendre = "y(-1) is finite, y(1) is finite";
    private const string Drum = "y(0) is finite, y(1) = 0";

    [Theory]
    [InlineData("-y'' + x^2 y = E y", Line, "1 3 5 7 9 11")]
    [InlineData(
        "-y'' + x^4 y = E y",
        Line,
        "1.0603620904841828996 3.7996730298013941688 7.4556979379867383922 11.644745511378162021"
    )]
    [InlineData("-y'' - 2y/x = E y", HalfLine, "-1 -0.25 -0.11111111111111111111 -0.0625 -0.04")]
    [InlineData("-y'' - 2y'/x + (2/x^2 - 2/x) y = E y", "y(0) is finite, y(inf) = 0", "-0.25 -0.11111111111111111111")]
    [InlineData("((1 - x^2) y')' + E y = 0", Legendre, "0 2 6 12 20")]
    [InlineData("x y'' + y' + E x y = 0", Drum, "5.7831859629467845212 30.471262343662086399 74.887006790695183445")]
    [InlineData("-y'' + x y = E y", HalfLine, "2.3381074104597670385 4.0879494441309706166 5.5205598280955510591")]
    [InlineData(
        "y'' + (E - 50 cos(2x)) y = 0",
        Box,
        "-40.256778984684159283 -21.314860622249850854 -3.5209415266213694378 12.986489952742459787"
    )]
    [InlineData(
        "-y'' + (x^4 - 20x^2) y = E y",
        Line,
        "-93.726370917860558563 -93.726370917860558455 -81.390136426801878767 -81.390136426801829097"
    )]
    [InlineData("-y'' = E y", "y'(0) + 5y(0) = 0, y(1) = 0", "-24.995456292233193604 14.365785676909478052")]
    [InlineData("y'' + 2y' + E y = 0", Box, "2 5 10")]
    [InlineData("(1 - x^2) y'' - x y' + E y = 0", "y'(-1) is finite, y'(1) is finite", "0 1 4 9")]
    [InlineData("y'' + E sqrt(x) y = 0", "y'(0) = 0, y(1) = 0", "4.7904917704219568465 37.187373196246329736")]
    [InlineData("-1e-38 y'' + x^2 y = E y", Line, "1e-19 3e-19")]
    [InlineData("-y''[x] == E y[x], y[Pi] == 0", "{y[0] == 0}", "1 4")]
    public void The_lowest_eigenvalues_are_these(string equation, string conditions, string expected) =>
        AreEigenvalues(expected, Ode.Eigenvalues(equation, "E", conditions, count: Numbers(expected).Length));

    [Fact]
    public void Eigenvalues_that_come_in_threes_are_all_found()
    {
        const string CoffeyEvans = "-y'' + (b^2 sin(2x)^2 - 2b cos(2x)) y = λ y";
        AreEigenvalues(
            "4.2279140891117612885e-37 197.96872651650729145 391.80819148905384105 391.80819148905384183 391.80819148905384261 581.37710923157965486 766.51682728553261658 766.51682728553550543 766.51682728553839428",
            Ode.Eigenvalues(CoffeyEvans, "λ", "y(-pi/2) = 0, y(pi/2) = 0", count: 9, where: "b = 50")
        );
    }

    /// <summary>In the second, the solution x/√(1 + x²) on the threshold is bounded, but no eigenfunction.</summary>
    [Theory]
    [InlineData("-y'' - 35/4 y/cosh(x)^2 = E y", Line, "-6.25 -2.25 -0.25")]
    [InlineData("-y'' - 3y/(1 + x^2)^2 = E y", HalfLine, "")]
    [InlineData("y'' + 35/4 y/cosh(x)^2 = E y", HalfLine, "2.25")]
    [InlineData("-y'' + 9 (exp(-2x) - 2exp(-x)) y = E y", Line, "-6.25 -2.25 -0.25")]
    [InlineData("-y'' + (6x^2 - 2)/(1 + x^2)^2 y = E y", Line, "0")]
    [InlineData("-y'' = E y", "y(-inf) = 0, y'(0) = 2y(0)", "-4")]
    [InlineData("-y'' = E y", Line, "")]
    public void A_well_has_only_these_levels(string equation, string conditions, string expected) =>
        AreEigenvalues(expected, Ode.Eigenvalues(equation, "E", conditions, count: int.MaxValue));

    [Theory]
    [InlineData("y'' + E^2 y = 0", Box, "FROB003", "'E^2' is not linear")]
    [InlineData("y'' + E y' + y = 0", Box, "FROB003", "multiplies a derivative")]
    [InlineData("y''' + E y = 0", Box, "FROB003", "not of second order")]
    [InlineData("y'' + E y = 1", Box, "FROB003", "a term without y")]
    [InlineData("y'' + E (x - 1) y = 0", Box, "FROB005", "changes its sign near x = 1")]
    [InlineData("y'' + E cos(x) y = 0", Box, "FROB005", "changes its sign near x = 1.5")]
    [InlineData("-y'' + tan(x) y = E y", Box, "FROB005", "singular near x = 1.57")]
    [InlineData("y'' = E y", Box, "FROB005", "no lowest value")]
    [InlineData("-y'' - y/x^2 = E y", Box, "FROB005", "no lowest value")]
    [InlineData("-y'' + cos(x) y = E y", Line, "FROB005", "has no series")]
    [InlineData("y'' + E y = 0", "y(0) = y(1), y'(0) = y'(1)", "FROB007", "couples two points")]
    [InlineData("y'' + E y = 0", Drum, "FROB007", "undecided")]
    [InlineData("-y'' - y/x = E y", Drum, "FROB007", "undecided")]
    [InlineData("((1 - x^2) y')' + E y = 0", "y(-1) = 0, y(1) = 0", "FROB007", "met by no solution")]
    [InlineData("y'' + E y = 0", "y(0) = 1, y(1) = 0", "FROB007", "not homogeneous")]
    [InlineData("y'' + E y = 0", "y(0) = 0, y'(1) = E y(1)", "FROB007", "depends on the parameter")]
    [InlineData("y'' + E y = 0", "y(0) = 0", "FROB007", "number of conditions is 1")]
    public void A_problem_of_another_kind_is_refused(string equation, string conditions, string code, string reason)
    {
        var refusal = Assert.Throws<OdeException>(() => Ode.Eigenvalues(equation, "E", conditions, count: 2));
        Assert.Equal(code, refusal.Code);
        Assert.Contains(reason, refusal.Message);
    }

    [Theory]
    [InlineData("-y'' + x^2 y = E y", Line, 3, -30, "8.635835873114630871551e-192")]
    [InlineData("-y''/2 - y'/x - y/x = E y", "y(0) is finite, y(inf) = 0", 1, 1000, "-2.513880308853936152346e-215")]
    [InlineData("(1 - x^2) y'' - 2x y' + E y = 0", Legendre, 3, 1, "-1.870828693386970692792")]
    [InlineData("y'' + y'/x + (E - 1/x^2) y = 0", "y(-1) = 0, y(0) is finite", 0, -0.25, "1.496119158386866413295")]
    [InlineData("y'' + 2y' + E y = 0", Box, 1, 2, "-0.0817209963625350240574")]
    [InlineData(
        "(1 - x^2) y'' - x y' + E y = 0",
        "y'(-1) is finite, y'(1) is finite",
        2,
        -1,
        "0.7978845608028653558799"
    )]
    [InlineData("y'' + E y/(1 + x^2)^2 = 0", "y(-inf) is finite, y(inf) is finite", 1, 1e5, "-1.595769121525942255685")]
    public void An_eigenfunction_is_normalised_with_its_weight_and_positive_at_the_left(
        string equation,
        string conditions,
        int index,
        double x,
        string expected
    ) => Within4Units(expected, Ode.Eigenfunction(equation, "E", conditions, index).Evaluate(x));

    /// <summary>The two lowest levels agree in 20 digits, and any mixture of their states nearly solves the equation.</summary>
    [Fact]
    public void The_odd_state_of_a_deep_double_well_is_odd_and_decays()
    {
        var state = Ode.Eigenfunction("-y'' + (x^4 - 22x^2) y = E y", "E", Line, index: 1);
        Assert.InRange(state.Evaluate(-3.25), 0.5, 1);
        Assert.Equal(state.Evaluate(-3.25), -state.Evaluate(3.25), 1e-15);
        Assert.Equal((0, 0), (state.Evaluate(100), state.Evaluate(-Infinity)));
        Assert.Equal([0.0], state.Zeros(-Infinity, Infinity));
    }

    [Fact]
    public void An_index_beyond_the_last_level_and_a_negative_count_are_out_of_range()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Ode.Eigenfunction("-y'' = E y", "E", Line, index: 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Ode.Eigenvalues("-y'' = E y", "E", Box, count: -1));
    }

    [Fact]
    public void A_long_search_can_be_cancelled()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.Throws<OperationCanceledException>(() =>
            Ode.Eigenvalues("-y'' = E y", "E", Box, count: 10_000, cancellationToken: patience.Token)
        );
    }

    private static double[] Numbers(string text) =>
        [
            .. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
        ];

    /// <summary>The bound is 4 units, of which rounding the expected value may take a half.</summary>
    private static void AreEigenvalues(string expected, double[] actual)
    {
        double[] values = Numbers(expected);
        Assert.Equal(values.Length, actual.Length);
        Assert.Equal(actual.Order(), actual);
        for (int i = 0; i < values.Length; i++)
        {
            double gap = values
                .Where((_, j) => j != i)
                .Select(other => Math.Abs(other - values[i]))
                .DefaultIfEmpty()
                .Min();
            Assert.Equal(values[i], actual[i], Math.ScaleB(3.5, -52) * Math.Max(Math.Abs(values[i]), gap));
        }
    }
}
