using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Tests.Evaluators;

/// <summary>The quick forms of series and tails, against the same series summed in pairs of doubles.</summary>
public class HornerFormTests
{
    private const string HalfLine = "From = 0, To = double.PositiveInfinity";
    private const string Line = "From = double.NegativeInfinity, To = double.PositiveInfinity";

    [Theory]
    [InlineData("x y'' + y' + x y = 0", HalfLine, "Y2", 3)]
    [InlineData("x y'' + y' + x y = 0", HalfLine, "Y2Prime", 3)]
    [InlineData("x y'' + y' - x y = 0", HalfLine, "Y1", 1)]
    [InlineData("x^2 y'' + x y' + (x^2 - 49/9) y = 0", Line, "Y2", 6)]
    [InlineData("y'' = x y", Line, "Y1", 2)]
    [InlineData("y'' + (1 - 4/x) y = 0", HalfLine, "Y1", 2)]
    [InlineData("y'' + y'/10 + y = 0", HalfLine, "Y1", 1)]
    [InlineData("y' = sin(x)/x", Line, "Yp", 4)]
    [InlineData("(1 - x^2) y'' - 2x y' + 5y = 0", "From = -1, To = 1", "Y1", 2)]
    [InlineData("(2 - x^2) y' = y", "From = 0, To = 1.4142135623730951", "Y1", 1)]
    [InlineData("(1 + x^2) y' = y/3 + x y/5", HalfLine, "Y1", 1)]
    [InlineData("y' = sin(-3x^2 + x/7)", Line, "Yp", 6)]
    [InlineData("y'' + y = cos(11x/10)", Line, "Yp", 4)]
    [InlineData("y'' + y'/10 + y = exp(-x/20) sin(2x)", HalfLine, "Yp", 1)]
    [InlineData("y' = ln(x) (sin(x) + cos(3x))/sqrt(x)", HalfLine, "YpPrime", 3)]
    public void Each_zone_has_a_form_that_agrees_with_it(string equation, string interval, string method, int forms)
    {
        var type = Project.Solve($"""[Ode("{equation}", {interval})]""");
        var table = type.Table(method).Pieces;
        Assert.Equal(forms, table.Forms.Length);
        var random = new Random(1);
        foreach (var form in table.Forms)
        {
            double[] points = [.. Enumerable.Range(0, 2000).Select(_ => PointOf(form, random)).Where(form.Contains)];
            double[] results = [.. points];
            type.Span(method)(results, results);
            Assert.True(points.Length > 100);
            foreach (var (x, result) in points.Zip(results))
            {
                var zone = table.Zones.Concat(table.Tails).First(zone => zone.Contains(x));
                double expected = zone.Evaluate(x);
                bool oscillates = form.Terms.Any(term => term.Wave is not null);
                double scale = oscillates ? ((TailZone)zone).SampleAt(x).Value.SizeIn(0) : Math.Abs(expected);
                Assert.Equal(type[method](x), result);
                Assert.True(
                    result == expected || Math.Abs(result - expected) <= (3 * Accuracy.Unit * scale) + double.Epsilon,
                    $"{x:R}: {result:R}, not {expected:R}"
                );
            }
        }
    }

    [Fact]
    public void Terms_that_cancel_keep_the_digits_of_their_sum()
    {
        // The solution is 1 − cos x = 2 sin²(x/2), whose own roundings may take 2 units.
        var y = Ode.Parse("y' = sin(x)").Solve(0, 0, double.PositiveInfinity).Particular;
        var random = new Random(1);
        double[] points = [.. Enumerable.Range(0, 20_000).Select(_ => 100 * Math.Pow(1e20, random.NextDouble()))];
        double[] results = [.. points];
        y.Evaluate(results, results);
        foreach (var (x, result) in points.Zip(results))
        {
            double expected = 2 * Math.Sin(x / 2) * Math.Sin(x / 2);
            Assert.Equal(y.Evaluate(x), result);
            Assert.InRange(Math.Abs(result - expected), 0, (4 * Accuracy.Unit * expected) + Math.ScaleB(1, -73));
        }
    }

    [Fact]
    public void A_power_does_not_underflow_before_its_exponential_is_applied()
    {
        // The solution is exp(x/2^700)/x², and the value is from mpmath.
        var y = Ode.Parse("x y' = (x/2^700 - 2) y").Solve(0, 0, double.PositiveInfinity)[0];
        Assert.Equal(1, y.Evaluate(Math.ScaleB(1, 710)) / 1.7986871253599546e17, 8 * Accuracy.Unit);
    }

    [Fact]
    public void Terms_that_overflow_give_the_infinity_of_their_sum()
    {
        // The solution is exp(x) (x^2 cos(7x/2) - 6x sin(x)/7).
        const string Equation = "y' - y = exp(x) (2x cos(7x/2) - 7x^2 sin(7x/2)/2 - 6x cos(x)/7 - 6 sin(x)/7)";
        var type = Project.Solve($"""[Ode("{Equation}", {Line})]""");
        foreach (double x in Enumerable.Range(0, 200).Select(k => Math.Round(750 * Math.Pow(1.1, k))))
        {
            double sign = Math.Sign((x * Math.Cos(3.5 * x)) - (6 * Math.Sin(x) / 7));
            Assert.Equal(sign * double.PositiveInfinity, type["Yp"](x));
        }
    }

    [Fact]
    public void The_tables_hold_what_multiprecision_gives()
    {
        const int Bits = 160;
        void AssertEntry(double[] table, int k, BigFloat expected, int goodBits)
        {
            var error = BigFloat.Of(table[2 * k]) + BigFloat.Of(table[(2 * k) + 1]) - expected;
            Assert.True(error.Magnitude < -goodBits, $"Entry {k} is off by 2^{error.Magnitude}");
        }

        var ln2 = BigMath.Log(new BigFloat(2, 0, Bits));
        for (int k = 0; k < 256; k++)
        {
            AssertEntry(Constants.PowersOfTwo, k, BigMath.Exp(ln2 * k / 256), 104);
            AssertEntry(
                Constants.Sines,
                k,
                BigMath.Exp(new Complex<BigFloat>(default, BigMath.Pi(Bits) * k / 128), Bits).Im,
                104
            );
            AssertEntry(Constants.Logarithms, k % 129, BigMath.Log(new BigFloat(128 + (k % 129), -7, Bits)), 94);
            AssertEntry(
                Constants.InverseFactorials,
                k % 12,
                new BigFloat(1, 0, Bits) / new BigFloat(Integers.Factorial(k % 12)),
                104
            );
        }
    }

    [Fact]
    public void The_elementary_functions_keep_their_bounds()
    {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++)
        {
            var (mantissa, power) = (1 + random.NextDouble(), random.Next(-1000, 1000));
            var log = PackedMath.Log(new OneDouble(Math.ScaleB(mantissa, power)));
            Assert.InRange(
                Units(new(log.High.Value, log.Low.Value), DoubleDoubleMath.Log(mantissa, power)),
                0,
                PackedMath.LogError
            );

            var argument = DoubleDouble.Sum(
                Math.ScaleB(random.NextDouble() - 0.5, random.Next(10)),
                random.NextDouble() / 1e17
            );
            var packed = PackedPair<OneDouble>.Of(argument);
            var exact = DoubleDoubleMath.Exp(argument * DoubleDoubleMath.Ln2, out int scale) * mantissa;
            double product = Math.ScaleB(PackedMath.TimesPowerOfTwo(new OneDouble(mantissa), packed).Value, -scale);
            Assert.InRange(Units(product, exact) / exact.High, 0, PackedMath.PowerError);

            var sine = DoubleDoubleMath.SinCos(argument * DoubleDoubleMath.Turn).Sin;
            double bound = PackedMath.SineError + (Math.Abs(sine.High) / 2);
            Assert.InRange(Units(PackedMath.SinOfTurns(packed, default).Value, sine), 0, bound);
        }
    }

    private static double Units(DoubleDouble actual, DoubleDouble expected) =>
        Math.Abs((actual - expected).High) / Accuracy.Unit;

    /// <summary>A point between the start of a form and its end, mostly near the start.</summary>
    private static double PointOf(HornerForm form, Random random)
    {
        var (point, side, isAtInfinity, _, _, _) = form.Variable;
        double start = Math.Abs((isAtInfinity == side > 0 ? form.Low : form.High) - point.High);
        double factor = Math.Pow(2, Math.Pow(1000, random.NextDouble()) - 1);
        return point.High + (side * (isAtInfinity ? start * factor : start / factor));
    }
}
