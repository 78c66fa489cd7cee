using System.Runtime.Intrinsics;
using Frobenius.Runtime.Vectors;

namespace Frobenius.Tests.Evaluators;

public class SpanTests
{
    private static readonly GeneratedType Bessel = Project.Solve(
        """[Ode("x y'' + y' + x y = 0", From = -5, To = 50)]"""
    );

    private delegate int Kernel(OdeTable table, ReadOnlySpan<double> x, Span<double> destination);

    [Theory]
    [InlineData("""[Ode("x y'' + y' + x y = 0", From = 0, To = 50)]""")]
    [InlineData("""[Ode("y'' = x y", From = -20, To = 20)]""")]
    [InlineData("""[Ode("(1 - x^2) y'' - 2x y' + 5y = 0")]""")]
    [InlineData("""[Ode("y'' = 10000y", From = -8, To = 8)]""")]
    [InlineData("""[Ode("(1 + x^2) y'' + 2x y' = 0", At = double.PositiveInfinity)]""")]
    [InlineData(
        """[Ode("x^2 y'' + x y' + (x^2 - 1/9) y = 0", From = double.NegativeInfinity, To = double.PositiveInfinity)]"""
    )]
    [InlineData("""[Ode("y'' = x y", From = double.NegativeInfinity, To = double.PositiveInfinity)]""")]
    [InlineData("""[Ode("x^2 y'' + (x^2 - 2x + 5) y = 0", From = 0, To = double.PositiveInfinity)]""")]
    public void Every_vector_width_gives_the_scalar_results(string attributes)
    {
        var type = Project.Solve(attributes);
        var random = new Random(1);
        double low = Math.Max(type.From, -100),
            high = Math.Min(type.To, 100);
        double[] x =
        [
            double.NaN,
            double.PositiveInfinity,
            double.NegativeInfinity,
            -0.0,
            0,
            double.Epsilon,
            type.From,
            type.To,
            .. Enumerable
                .Range(0, 992)
                .Select(i =>
                    i % 4 == 0
                        ? Math.ScaleB(random.NextDouble() - 0.5, random.Next(-60, 60))
                        : low - 0.1 + ((high - low + 0.2) * random.NextDouble())
                ),
        ];
        Kernel[] kernels =
        [
            SpanKernel.Evaluate<PortableLanes, Vector128<double>, TwoDoubles>,
            .. Avx2Lanes.IsSupported
                ? [SpanKernel.Evaluate<Avx2Lanes, Vector256<double>, FourDoubles>]
                : Array.Empty<Kernel>(),
            .. Avx512Lanes.IsSupported
                ? [SpanKernel.Evaluate<Avx512Lanes, Vector512<double>, FourDoubles>]
                : Array.Empty<Kernel>(),
        ];
        foreach (var kernel in kernels)
        {
            double[] results = [.. x];
            Assert.Equal(x.Length, kernel(type.Table("Y2"), results, results));
            Assert.Equal(x.Select(type["Y2"]), results);
        }
    }

    [Theory]
    [InlineData("""[Ode("x y'' + y' + x y = 0", From = 0, To = 5)]""")]
    [InlineData("""[Ode("x y'' + y' + x y = 0", From = -5, To = 0)]""")]
    [InlineData("""[Ode("x y'' + y' + x y = 0", From = -5, To = -0.1)]""")]
    [InlineData("""[Ode("(x - 1) y'' + y' + y = 0", At = 1, From = 1, To = 7.3)]""")]
    [InlineData("""[Ode("y'' = x y", From = -2.1, To = 3.3)]""")]
    [InlineData("""[Ode("(1 + x^2) y'' + 2x y' = 0", From = 0, To = double.PositiveInfinity)]""")]
    public void A_table_gives_the_results_of_its_method_at_the_ends_of_its_binades_too(string attributes)
    {
        var type = Project.Solve(attributes);
        foreach (string method in new[] { "Y1", "Y2" })
        {
            var table = type.Table(method);
            var distances = Enumerable.Range(-60, 120).SelectMany(k => new[] { Math.ScaleB(1, k), -Math.ScaleB(1, k) });
            double[] edges = [0, table.From, table.To, .. distances.Select(d => table.Pieces.Anchors[0] + d)];
            var points = edges.SelectMany(x => new[] { x * 0.9, Math.BitDecrement(x), x, Math.BitIncrement(x) });
            Assert.Equal(points.Select(type[method]), points.Select(table.Evaluate));
        }
    }

    [Fact]
    public void Spans_of_any_length_are_filled_and_no_more()
    {
        for (int length = 0; length < 20; length++)
        {
            double[] x = [.. Enumerable.Range(0, length).Select(i => i * 0.75)],
                destination = [.. Enumerable.Repeat(7.0, length + 1)];
            Bessel.Span("Y2")(x, destination);
            Assert.Equal([.. x.Select(Bessel["Y2"]), 7], destination);
        }
    }

    [Fact]
    public void A_short_or_partly_overlapping_destination_throws()
    {
        double[] buffer = new double[10];
        Assert.Throws<ArgumentException>("destination", () => Bessel.Span("Y1")(buffer, new double[9]));
        Assert.Throws<ArgumentException>("destination", () => Bessel.Span("Y1")(buffer.AsSpan(0, 9), buffer.AsSpan(1)));
        Assert.Throws<ArgumentException>("destination", () => Bessel.Span("Y1")(buffer.AsSpan(1), buffer));
    }

    [Fact]
    public void Nothing_allocates_once_the_table_is_loaded()
    {
        var (scalar, span) = (Bessel["Y2"], Bessel.Span("Y2"));
        double[] x = [.. Enumerable.Range(0, 101).Select(i => i % 2 == 0 ? i : Math.ScaleB(1, -i))],
            y = new double[x.Length];
        span([1, 2, 3, 4, 5, 6, 7, 8, 9], y);
        y[0] = scalar(1);

        long before = GC.GetAllocatedBytesForCurrentThread();
        span(x, y);
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = scalar(x[i]);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
