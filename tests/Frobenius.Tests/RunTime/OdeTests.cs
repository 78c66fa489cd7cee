using System.Globalization;

namespace Frobenius.Tests.RunTime;

/// <summary>Equations given at run time. Decimal values are from mpmath.</summary>
public class OdeTests
{
    private static readonly Ode Harmonic = Ode.Parse("y'' + y = 0");

    [Fact]
    public void A_parsed_equation_is_analysed_and_solved()
    {
        var ode = Ode.Parse("x y'' + (b - x) y' - a y = 0", where: "a = 1/2, b = 5/4");
        Assert.Equal(["0", "-1/4"], ode.Analyze().Solutions.Select(solution => solution.Exponent.ToString()));

        var basis = ode.Solve(at: 0, from: -30, to: 30);
        Assert.Equal((2, 2, -30, 30), (ode.Order, basis.Count, basis.From, basis.To));
        Accuracy.Within4Units("3.82257462972950737879", basis[0].Evaluate(2.5));
        Accuracy.Within4Units("2.543107762965283136254", basis[0].Derivative(2.5));

        double[] x = [-31, -3, 0, 2.5, 30, double.NaN],
            values = new double[6],
            slopes = new double[6];
        basis[0].Evaluate(x, values);
        basis[0].Derivative(x, slopes);
        Assert.Equal(x.Select(basis[0].Evaluate), values);
        Assert.Equal(x.Select(basis[0].Derivative), slopes);
        Assert.Equal((double.NaN, 1, 0.4), (values[0], values[2], slopes[2]));
    }

    [Fact]
    public void A_defined_solution_keeps_its_digits_where_its_parts_cancel() =>
        Accuracy.Within4Units(
            "2.132477496463056371167e-14",
            Ode.Parse("x y'' + y' - x y").Solve(to: 30).Define("(ln(2) - euler_gamma) y1 - y2").Evaluate(30)
        );

    [Fact]
    public void A_definition_serves_the_default_interval_of_its_basis()
    {
        var basis = Ode.Parse("(x + 2) y' = y").Solve();
        var line = basis.Define("y(1) = 6");
        Assert.Equal((-2, 10), (basis.From, basis.To));
        Accuracy.Within4Units("24", line.Evaluate(10));
        Assert.Equal((0, double.NaN), (line.Evaluate(-2), line.Evaluate(10.5)));
    }

    [Fact]
    public void An_irregular_point_is_analysed_but_not_solved()
    {
        var ode = Ode.Parse("x^2 y' + y = 0");
        Assert.Equal(PointKind.IrregularSingular, ode.Analyze().Kind);
        Assert.Empty(ode.Analyze().Solutions);
        Assert.Equal("FROB002", Assert.Throws<OdeException>(() => ode.Solve()).Code);
        Accuracy.Within4Units("2.718281828459045235360", ode.Solve(at: double.PositiveInfinity)[0].Evaluate(1));
    }

    [Fact]
    public void TryParse_returns_false_for_what_Parse_refuses()
    {
        Assert.True(Ode.TryParse("y' = k y", out var ode, where: "k = 2"));
        Assert.Equal("y' = k y", ode.ToString());
        Assert.All([null, "", "y' = k y", "y' = y^2", new string('(', 50_000)], text =>
            Assert.False(Ode.TryParse(text, out _))
        );
    }

    [Theory]
    [InlineData("y'' + kk y = 0", "", 1, null, "FROB004", "equation", "kk")]
    [InlineData("y'' + a y = 0", "a = 1/2pi", 1, null, "FROB001", "where", "1/2pi")]
    [InlineData("y'' + y y' = 0", "", 1, null, "FROB003", "equation", "y y'")]
    [InlineData("y^(17) = y", "", 1, null, "FROB009", "equation", "y^(17)")]
    [InlineData("2(1 - x) y' = y", "", 2, null, "FROB005", "to", "")]
    [InlineData("y'' + y = y/(x - 1e16)", "", 1e15, null, "FROB009", "to", "")]
    [InlineData("y'' + y = 0", "", 1, "2 + y1 y2", "FROB007", "definition", "y1 y2")]
    public void A_refusal_has_the_code_and_message_of_the_diagnostic(
        string equation,
        string where,
        double to,
        string definition,
        string code,
        string argument,
        string marked
    )
    {
        var refusal = Assert.Throws<OdeException>(() => Ode.Parse(equation, where).Solve(to: to).Define(definition));
        string attributes = FormattableString.Invariant($"[Ode(\"{equation}\", Where = \"{where}\", To = {to})]");
        var diagnostic = Assert.Single(
            Project.With(attributes + (definition is null ? "" : $"[Solution(\"U\", \"{definition}\")]")).Diagnostics
        );
        Assert.Equal((code, argument), (refusal.Code, refusal.Argument));
        Assert.Equal(
            (diagnostic.Id, diagnostic.GetMessage(CultureInfo.InvariantCulture)),
            (refusal.Code, refusal.Message)
        );
        string text = argument switch
        {
            "equation" => equation,
            "where" => where,
            "definition" => definition,
            _ => "",
        };
        Assert.Equal(marked, text.Substring(refusal.Position, refusal.Length));
    }

    [Fact]
    public void An_argument_that_is_no_number_is_named()
    {
        Assert.Throws<ArgumentException>("at", () => Harmonic.Analyze(double.NaN));
        Assert.Throws<ArgumentException>("at", () => Harmonic.Solve(double.NaN));
        Assert.Throws<ArgumentException>("from", () => Harmonic.Solve(from: double.NaN));
        Assert.Throws<ArgumentException>("to", () => Harmonic.Solve(to: double.NaN));
        Assert.Throws<ArgumentException>("tolerance", () => Harmonic.Solve(tolerance: double.PositiveInfinity));
        Assert.Throws<ArgumentNullException>("equation", () => Ode.Parse(null));
        Assert.Throws<ArgumentNullException>("definition", () => Harmonic.Solve().Define(null));
    }

    [Fact]
    public void Each_step_honours_a_cancelled_token()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => Ode.Parse("y' = y", cancellationToken: cancelled));
        Assert.Throws<OperationCanceledException>(() => Ode.TryParse("y' = y", out _, cancellationToken: cancelled));
        Assert.Throws<OperationCanceledException>(() => Harmonic.Analyze(cancellationToken: cancelled));
        Assert.Throws<OperationCanceledException>(() => Harmonic.Solve(cancellationToken: cancelled));
        Assert.Throws<OperationCanceledException>(() => Harmonic.Solve().Define("y1", cancelled));
    }

    [Fact]
    public void A_token_has_no_hold_on_a_result_that_was_returned()
    {
        using var source = new CancellationTokenSource();
        var ode = Ode.Parse("y' = y", cancellationToken: source.Token);
        var (analysis, basis) = (
            ode.Analyze(cancellationToken: source.Token),
            ode.Solve(cancellationToken: source.Token)
        );
        source.Cancel();
        Assert.All([analysis, basis.Analysis], result =>
            Assert.Equal("1/2432902008176640000", result.Solutions[0].Coefficient(20).ToString())
        );
        Assert.Empty(analysis.SingularPoints);
        Assert.Equal(2, basis.Define("2 y1").Evaluate(0));
    }

    [Fact]
    public void Threads_that_share_an_equation_get_the_results_of_one_thread()
    {
        const string Text = "x y'' + cos(x) y' + x y = 0";
        static string Use(Ode ode, OdeAnalysis analysis, OdeBasis basis, int i) =>
            $"{ode.Solve(to: 1 + i)[1].Evaluate(1):R} {analysis.Solutions[i % 2].Coefficient(4 * i)} {basis.Define($"y({i + 1}) = 1, y'(1) = 0").Evaluate(2):R} {basis.Analysis.Radius}";
        static IEnumerable<string> Results(Func<IEnumerable<int>, Func<int, string>, IEnumerable<string>> map)
        {
            var ode = Ode.Parse(Text);
            var (analysis, basis) = (ode.Analyze(), ode.Solve(to: 3));
            return map(Enumerable.Range(0, 8), i => Use(ode, analysis, basis, i));
        }

        Assert.Equal(
            Results(Enumerable.Select),
            Results((indices, use) => indices.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(use))
        );
    }
}
