using System.Xml.Linq;
using Frobenius.Cli.Plotting;
using SkiaSharp;

namespace Frobenius.Cli.Tests;

public sealed class PlotTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public async Task An_SVG_has_the_equation_a_legend_and_the_marks()
    {
        var texts = await Texts("""plot "(1 + x^2) (x y')' + ν y = 0" --where ν=1 --from 0 --to 2 --terms 4""");
        Assert.Subset(
            texts,
            new HashSet<string>
            {
                "(1 + x²)(x y′)′ + ν y = 0, where ν = 1",
                "x",
                "y1",
                "y2",
                "y2 (4 terms)",
                "singular point",
                "guaranteed radius",
            }
        );
    }

    [Theory]
    [InlineData("𝑥²𝑦″ + 𝑥𝑦′ + (𝑥² − 𝜈²)𝑦 = 0", "nu=1/3", "x² y″ + x y′ + (x² − ν²) y = 0, where ν = 1/3")]
    [InlineData(@"\ddot x + \omega_0^2 x", "ω₀=2.5e-1", "x″ + ω₀² x = 0, where ω₀ = 0.25")]
    [InlineData("y''[x] == -Exp[-2 x] y[x]", "", "y″ = −exp(−2x) y")]
    [InlineData("-2 y'' - (1 - x) y' - (-x) y", "", "−2y″ − (1 − x) y′ + x y = 0")]
    [InlineData("y' = y/(2x)/(1 + x)^-2", "", "y′ = y/((2x)(1 + x)⁻²)")]
    [InlineData("(D^2 + x) y", "", "y″ + x y = 0")]
    [InlineData("y^(5) = (-2)^2 x^(5/3) y", "", "y^(5) = (−2)² x^(5/3) y")]
    public async Task The_title_is_the_equation_as_it_was_read(string equation, string where, string title) =>
        Assert.Contains(
            title,
            await Texts($"plot \"{equation}\" {(where == "" ? "" : "--where " + where)} --at 1 --from 1 --to 2")
        );

    [Fact]
    public async Task The_title_has_the_conditions() =>
        Assert.Contains(
            "y′ = k y, y(0) = 2, where k = 3",
            await Texts("""plot "y' = k y, y(0) = 2" --where k=3 --to 1""")
        );

    [Theory]
    [InlineData("y''=xy --from -inf --to inf", "−10", "10")]
    [InlineData("x^4y''+y=0 --at 1 --from 0 --to inf", "singular point", "11")]
    [InlineData("xy''+y'+xy=0 --to 1e300", "singular point", "1e300")]
    public async Task A_plot_shows_a_finite_window_up_to_any_end(string problem, params string[] texts) =>
        Assert.Subset(await Texts($"plot {problem}"), texts.ToHashSet());

    [Fact]
    public async Task An_SVG_keeps_names_in_any_script()
    {
        var texts = await Texts("plot \"Ж'' + 时 Ж = 0\" --variable 时 --to 1 --solution 波=Ж1 --solution موج=Ж2");
        Assert.Subset(texts, new HashSet<string> { "Ж″ + 时 Ж = 0", "时", "波", "موج\u200E" });
    }

    [Fact]
    public async Task Greek_names_are_letters_in_the_title_the_legend_and_the_axis() =>
        Assert.Subset(await Texts("plot psi''=theta*psi --to 1"), new HashSet<string> { "ψ″ = θ ψ", "θ", "ψ1", "ψ2" });

    [Fact]
    public async Task Named_solutions_are_drawn_instead_of_the_basis()
    {
        var texts = await Texts("plot y''=-y --to 3 --solution sine=y2 --derivatives");
        Assert.Subset(texts, new HashSet<string> { "sine", "sine'" });
        Assert.Empty(texts.Intersect(["y1", "y2", "singular point"]));
    }

    [Fact]
    public async Task So_is_the_solution_of_the_conditions()
    {
        var texts = await Texts("plot u''=-u,u(0)=1,u'(0)=1 --to 3 --solution sine=u2 --derivatives");
        Assert.Subset(texts, new HashSet<string> { "u", "u'", "sine" });
        Assert.Empty(texts.Intersect(["u1", "u2"]));
    }

    [Theory]
    [InlineData("(1-x^2)y''=2xy'")]
    [InlineData("(1-x)^2y'=y")]
    public async Task Only_partial_sums_take_a_plot_past_a_singular_point(string equation)
    {
        Assert.Subset(
            await Texts($"plot {equation} --from -2 --to 2 --terms 6"),
            new HashSet<string> { "y1", "y1 (6 terms)", "singular point", "−2", "2" }
        );
        Assert.StartsWith(
            "error FROB005",
            (await Invocation.Of($"plot {equation} --from -2 --to 2 --output never.svg")).Error
        );
    }

    [Fact]
    public async Task A_PNG_has_its_curves_and_its_title_drawn()
    {
        _ = (await Invocation.Of($"plot y''=-y --to 3 --output \"{scratch["new/a.PNG"]}\"")).Lines;
        using var picture = SKBitmap.Decode(scratch["new/a.PNG"]);
        var pixels = picture.Pixels;
        Assert.All(["#1f77b4", "#ff7f0e"], colour => Assert.True(pixels.Count(SKColor.Parse(colour).Equals) > 1000));
        Assert.Contains(pixels.Take(60 * picture.Width), pixel => pixel.Red < 64);
    }

    [Fact]
    public async Task A_file_that_cannot_be_written_is_named()
    {
        Directory.CreateDirectory(scratch["folder.svg"]);
        var run = await Invocation.Of($"plot y'=0 --output \"{scratch["folder.svg"]}\"");
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("folder.svg' cannot be written", run.Error);
    }

    [Theory]
    [InlineData(0, 20)]
    [InlineData(1e-6, 20)]
    [InlineData(-20, 20)]
    public void A_pole_does_not_flatten_its_neighbour(double from, double to)
    {
        var panel = Assert.Single(Panels(from, to, Math.Cos, x => Math.Cos(x) / (x * x * x)));
        Assert.InRange(panel.High - panel.Low, 2, 6);
    }

    [Fact]
    public void Exponential_growth_does_not_flatten_the_oscillation_before_it() =>
        Assert.InRange(Assert.Single(Panels(-20, 20, x => Math.Sin(x) + Math.Exp(x))).High, 1, 4);

    [Fact]
    public void Curves_of_very_different_sizes_get_panels_of_their_own_and_are_whole()
    {
        var panels = Panels(0, 20, Math.Exp, x => Math.Exp(-x), x => 1e-6 * Math.Sin(x));
        Assert.Equal(3, panels.Count);
        Assert.All(panels.Zip([Math.Exp(20), 1, 1e-6]), pair => Assert.InRange(pair.First.High / pair.Second, 1, 1.2));
    }

    [Fact]
    public void A_narrow_peak_is_not_cut_off() =>
        Assert.InRange(
            Assert.Single(Panels(-50, 50, x => Math.Exp(-(x - 7) * (x - 7)) * Math.Cos(9 * (x - 7)))).High,
            1,
            1.2
        );

    [Fact]
    public void No_line_crosses_a_pole()
    {
        var curve = new Curve(
            new("y", x => x == 1.0 / 3 ? double.NaN : 1 / (x - (1.0 / 3))),
            new(-1, Math.E, centre: 1.0 / 3, singularPoints: []),
            colour: 0
        );
        var points = curve.Outline().ToList();
        Assert.Equal(1.0 / 3, Assert.Single(points, point => double.IsNaN(point.Y)).X);
        Assert.DoesNotContain(points.Zip(points.Skip(1)), line => line.First.Y < 0 && line.Second.Y > 0);
    }

    [Fact]
    public void No_line_crosses_a_pole_that_is_no_double()
    {
        var curve = new Curve(new("y", Math.Tan), new(0, 6, centre: 0, [Math.PI / 2, 3 * Math.PI / 2]), colour: 0);
        var points = curve.Outline().ToList();
        Assert.DoesNotContain(points.Zip(points.Skip(1)), line => line.First.Y > 0 && line.Second.Y < 0);
        Assert.InRange(curve.High, 1, 100);
    }

    [Fact]
    public void A_curve_is_whole_at_a_singular_point_where_it_is_finite() =>
        Assert.All(new Curve(new("y", Math.Exp), new(0, 2, centre: 0, [1]), colour: 0).Outline(), point =>
            Assert.Equal(Math.Exp(point.X), point.Y)
        );

    [Theory]
    [InlineData("y'=tan(x)y")]
    [InlineData("y'=1/(x-1)^2")]
    public async Task A_singular_point_that_is_crossed_is_marked(string equation) =>
        Assert.Contains("singular point", await Texts($"plot {equation} --from 0 --to 2"));

    [Theory]
    [InlineData("y'=cos(x)", "yp y1")]
    [InlineData("y'=cos(x),y(0)=1", "y yp")]
    [InlineData("y'=cos(x) --solution u=yp+y1", "u")]
    public async Task The_particular_solution_is_drawn_unless_solutions_are_named(string problem, string curves)
    {
        var texts = await Texts($"plot {problem} --to 2");
        Assert.Equal(curves.Split(' '), "y yp y1 u".Split(' ').Where(texts.Contains));
    }

    [Fact]
    public void An_oscillation_that_is_finer_than_a_pixel_keeps_its_envelope()
    {
        var points = new Curve(new("y", Math.Sin), new(0, 2000 * Math.PI, centre: 0, singularPoints: []), colour: 0)
            .Outline()
            .ToList();
        Assert.Equal((1000, 1000), (points.Count(point => point.Y > 0.99), points.Count(point => point.Y < -0.99)));
    }

    [Theory]
    [InlineData(-0.25, 0.35, "−0.2 0 0.2")]
    [InlineData(0, 1e300, "0 5e299 1e300")]
    [InlineData(-1e-300, 0, "−1e−300 −5e−301 0")]
    [InlineData(1, 1.0000000000007, "1 1.0000000000002 1.0000000000004 1.0000000000006")]
    public void Ticks_are_round_at_any_scale(double low, double high, string labels) =>
        Assert.Equal(labels.Split(' '), new Axis(low, high).Ticks(most: 4).Select(tick => tick.Label));

    public void Dispose() => scratch.Dispose();

    private static List<Panel> Panels(double from, double to, params Func<double, double>[] functions) =>
        Panel.Arrange(
            functions.Select((f, i) => new Curve(new("y", f), new(from, to, centre: 0, singularPoints: []), i))
        );

    private async Task<HashSet<string>> Texts(string line)
    {
        _ = (await Invocation.Of($"{line} --output \"{scratch["a.svg"]}\"")).Lines;
        return
        [
            .. XDocument
                .Load(scratch["a.svg"])
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value.Trim()),
        ];
    }
}
