namespace Frobenius.Tests.Evaluators;

/// <summary>The error of a generated method against its value, at doubles next to zeros. The values are from mpmath.</summary>
public class RelativeErrorTests
{
    [Theory]
    [InlineData(
        """[Ode("x y'' + y' + x y = 0", From = 0, To = double.PositiveInfinity)]""",
        "Y1",
        49.482609897397815,
        "-2.702544152000369982048e-16"
    )]
    [InlineData(
        """[Ode("x^2 y'' + x y' + (x^2 - 900) y = 0", From = 0, To = double.PositiveInfinity)]""",
        "Y1",
        91.65042420803647,
        "-6.833278099951707391051e+25"
    )]
    [InlineData(
        """[Ode("x y'' + y' + x y = 0", From = 0, To = 400)]""",
        "Y1",
        376.2060525308785,
        "2.650581260260905300649e-16"
    )]
    [InlineData("""[Ode("y'' + y = 0", To = 3.14159)]""", "Y2", 3.14159, "0.00000265358979335273007742")]
    [InlineData(
        """[Ode("x y'' + y' = 0", From = 0, To = 1)] [Solution("U", "y2 + 20y1")]""",
        "U",
        2.061153622438558e-09,
        "2.036508890096408690931e-17"
    )]
    [InlineData("""[Ode("y'' + y = 0", To = 3)] [Solution("U", "y(1) = 1e-50, y'(1) = 1")]""", "U", 1.0, "1.0e-50")]
    [InlineData(
        """[Ode("y' = cos(x)/x", From = 0, To = double.PositiveInfinity)] [Solution("Ci", "y(inf) = 0")]""",
        "Ci",
        0.6165054856207163,
        "5.571548945612863128721e-17"
    )]
    [InlineData(
        """[Ode("y'' = x y", From = -10, To = 0)]""",
        "Y1Prime",
        -2.948689693937341,
        "1.217374589568909772797e-16"
    )]
    public void A_value_next_to_a_zero_has_all_its_digits(
        string attributes,
        string method,
        double x,
        string expected
    ) => Accuracy.Within4Units(expected, Project.Solve(attributes)[method](x));

    [Fact]
    public void A_zero_that_is_a_double_gives_zero() =>
        Assert.Equal(
            0,
            Project.Solve("""[Ode("y'' + y = 0", To = 3)] [Solution("U", "y(1.5) = 0, y'(1.5) = 1")]""")["U"](1.5)
        );

    [Theory]
    [InlineData("y'' + y = 0", "10", "of the value, next to a simple zero too")]
    [InlineData(
        "y'' + y = 0",
        "double.PositiveInfinity",
        "of the value for 0 ≤ x ≤ 54, and beyond that of the local scale"
    )]
    [InlineData("y' + y = 0", "double.PositiveInfinity", "of the value, next to a simple zero too")]
    [InlineData("x^2 y'' + x y' + y = 0", "1", "No table within the limits keeps that bound against the value")]
    public void The_doc_comment_says_where_the_error_is_relative(string equation, string to, string promise) =>
        Assert.Contains(promise, string.Concat(Project.With($"""[Ode("{equation}", From = 0, To = {to})]""").Sources));
}
