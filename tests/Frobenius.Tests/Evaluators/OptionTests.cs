namespace Frobenius.Tests.Evaluators;

public class OptionTests
{
    [Theory]
    [InlineData("""[Ode("y'' + y = 0")]""", -10, 10)]
    [InlineData("""[Ode("y'' + y = 0", At = 3, To = 4)]""", 3, 4)]
    [InlineData("""[Ode("y'' + y = 0", From = -2)]""", -2, 0)]
    [InlineData("""[Ode("(1 - x^2) y'' + y = 0")]""", -1, 1)]
    [InlineData("""[Ode("y'' + tan(x) y = 0")]""", -Math.PI / 2, Math.PI / 2)]
    [InlineData("""[Ode("x^3 y'' + y = 0", At = 1)]""", 0.1, 11)]
    [InlineData("""[Ode("y'' + sqrt(1 - x) y = 0")]""", -10, 0.9)]
    [InlineData(
        """[Ode("x (1 - x) y'' + (1 - 2x) y' - y/4 = 0", At = double.PositiveInfinity)]""",
        1,
        double.PositiveInfinity
    )]
    public void The_interval_defaults_as_documented(string attributes, double from, double to)
    {
        var type = Project.Solve(attributes);
        Assert.Equal((from, to), (type.From, type.To));
        Assert.True(double.IsNaN(type["Y1"](Math.BitDecrement(from))));
        Assert.False(double.IsNaN(type["Y1"](from)));
    }

    [Fact]
    public void A_default_interval_shrinks_where_it_cannot_be_served()
    {
        var type = Project.Solve("""[Ode("y'' + y/((x - 1)^2 + 1e-70) = 0")]""");
        Assert.Equal((-10, 0.9), (type.From, type.To));
    }

    [Fact]
    public void Methods_leaves_out_the_other_evaluators_and_their_tables()
    {
        var project = Project.With("""[Ode("y'' + y = 0, y(0) = 2, y'(0) = 0", Methods = "Y2Prime, Y")]""");
        var type = project.Load("Subject");
        Assert.Equal(Math.Cos(1), type["Y2Prime"](1), 1e-15);
        Assert.Equal(2 * Math.Cos(1), type["Y"](1), 1e-15);

        string source = string.Concat(project.Sources);
        Assert.Contains("The derivative of the second solution", source);
        Assert.All(["Y1", "Y1Prime", "Y2", "YPrime"], name => Assert.DoesNotMatch($@" {name}(\(|Table)", source));
    }

    [Theory]
    [InlineData("Y1, Y3", "The type has no evaluator 'Y3'. Choose from Y1, Y1Prime.")]
    [InlineData(" ", "Methods names no evaluator. Choose from Y1, Y1Prime.")]
    public void Methods_must_name_evaluators(string list, string message)
    {
        var refusal = Assert.Single(Project.With($"""[Ode("y' = y", Methods = "{list}")]""").Diagnostics);
        Assert.Equal(("FROB005", message), (refusal.Id, refusal.GetMessage(null)));
    }

    [Fact]
    public void A_tolerance_is_kept_with_smaller_tables()
    {
        var (loose, full) = (
            Project.Solve("""[Ode("y'' + y = 0", To = 100, Tolerance = 1e-6)]"""),
            Project.Solve("""[Ode("y'' + y = 0", To = 100)]""")
        );
        Assert.InRange(loose.Table("Y1").Pieces.Rows.Length, 1, full.Table("Y1").Pieces.Rows.Length / 4);
        var cosine = loose["Y1"];
        Assert.All(Enumerable.Range(0, 10_000).Select(i => i / 100.0), x =>
            Assert.Equal(Math.Cos(x), cosine(x), 1e-6 / Math.Sqrt(2))
        );
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(-3)]
    [InlineData(40)]
    public void Terms_gives_the_textbook_partial_sums_everywhere(double x)
    {
        var type = Project.Solve("""[Ode("x y'' + y' + x y = 0", Terms = 5), Solution("Sum", "y1 + 2y2")]""");
        double first = 1 - (x * x / 4) + (Math.Pow(x, 4) / 64),
            second = (first * Math.Log(Math.Abs(x))) + (x * x / 4) - (3 * Math.Pow(x, 4) / 128);
        double tolerance = 1e-15 * Math.Max(1, Math.Pow(x, 4));
        Assert.Equal(first, type["Y1"](x), tolerance);
        Assert.Equal((-x / 2) + (x * x * x / 16), type["Y1Prime"](x), tolerance);
        Assert.Equal(second, type["Y2"](x), tolerance);
        Assert.Equal(first + (2 * second), type["Sum"](x), tolerance);
        Assert.Equal(double.NegativeInfinity, type["Y2"](0));

        double[] values = [x, 0];
        type.Span("Y1")(values, values);
        Assert.Equal([type["Y1"](x), 1], values);
    }

    [Fact]
    public void Terms_follows_the_conventions_for_roots_complex_pairs_and_infinity()
    {
        var root = Project.Solve("""[Ode("2x y' - (1 - 2x) y = 0", Terms = 2)]""");
        Assert.Equal(Math.Sqrt(2) * 3, root["Y1"](-2), 1e-15);
        Assert.Equal(-(3 / (2 * Math.Sqrt(2))) - Math.Sqrt(2), root["Y1Prime"](-2), 1e-15);
        Assert.Equal(
            Math.Sin(Math.Log(2)),
            Project.Solve("""[Ode("x^2 y'' + x y' + y = 0", Terms = 3)]""")["Y2"](-2),
            1e-15
        );
        Assert.Equal(
            0.5 - (1.0 / 24),
            Project.Solve("""[Ode("(1 + x^2) y'' + 2x y' = 0", At = double.PositiveInfinity, Terms = 3)]""")["Y2"](2),
            1e-15
        );
    }

    [Fact]
    public void Terms_copes_with_coefficients_beyond_the_range_of_doubles()
    {
        Assert.Equal(2, Project.Solve("""[Ode("(1 - 10x) y' = 10y", Terms = 500)]""")["Y1"](0.05), 1e-14);
        Assert.Equal(1, Project.Solve("""[Ode("y' = y", Terms = 600)]""")["Y1"](200) / Math.Exp(200), 1e-13);
    }
}
