namespace Frobenius.Tests.Reading;

/// <summary>Each limit on a text admits its last value and refuses the next, and no text overflows a stack.</summary>
public class TextLimitTests
{
    public static TheoryData<string, string> Nestings =>
        new()
        {
            { "(", ")" },
            { "1/(1 + ", ")" },
            { "Sin[", "]" },
            { "sin ", "" },
            { "x^", "" },
            { "√", "" },
            { @"\sqrt{", "}" },
            { @"\frac{1}{", "}" },
            { @"e^{", "}" },
        };

    public static TheoryData<string> Chains =>
        [.. @"x+ 1* 1/ - (1)* sin(x)+ x² x^ ( { ' (d/dx) (D^0+1) .diff(x,0) \sqrt \dot \left".Split(' ')];

    [Fact]
    public void A_text_may_have_20000_characters()
    {
        string longest = "y' = y".PadRight(20_000);
        Assert.Equal(1, Ode.Parse(longest).Order);
        AssertExceeds("20,000 characters", () => Ode.Parse(longest + " "));
        AssertExceeds("20,000 characters", () => Ode.Parse("y' = y", where: "a = 1".PadRight(20_001)));
        AssertExceeds("20,000 characters", () => Ode.Parse("y' = y").Solve(0, 0, 1).Define("y1".PadRight(20_001)));
    }

    [Theory]
    [MemberData(nameof(Nestings))]
    public void A_text_may_be_nested_200_deep(string open, string close)
    {
        Assert.Null(OnStack(1024, () => Ode.Parse($"y' = y * {Nested(open, close, 200)}")));
        AssertExceeds("200 levels", () => Ode.Parse($"y' = y * {Nested(open, close, 201)}"));
        AssertExceeds("200 levels", () => Ode.Parse("y' = y", where: $"x = 1, a = {Nested(open, close, 201)}"));
    }

    [Theory]
    [InlineData("y^(#)")]
    [InlineData("d^#y/dx^#")]
    [InlineData("diff(y, x, #)")]
    [InlineData("(d/dx)^# y")]
    [InlineData("Derivative[#][y][x]")]
    public void The_order_may_be_16(string derivative)
    {
        Assert.Equal(16, Ode.Parse(derivative.Replace("#", "16") + " = y").Order);
        AssertExceeds("above 16", () => Ode.Parse(derivative.Replace("#", "17") + " = y"));
        AssertExceeds("above 16", () => Ode.Parse(derivative.Replace("#", "99999999999999999999") + " = y"));
        AssertExceeds("above 16", () => Ode.Parse($"d/dx ({derivative.Replace("#", "16")}) = y"));
    }

    [Theory]
    [InlineData("x^1000", "x^1001", "degree above 1,000")]
    [InlineData("x^-1000", "x^-1001", "degree above 1,000")]
    [InlineData("(x^10)^100", "(x^10)^100 (x + 1)", "degree above 1,000")]
    [InlineData("1/x^999 + 1/(x + 1)", "1/x^1000 + 1/(x + 1)", "degree above 1,000")]
    [InlineData("(1/3 + x/7)^300", "(1/3 + x/7)^300 x^701", "degree above 1,000")]
    [InlineData("(1 + x + x^3)^90/(2 + x^2)^90 x^730", "(1 + x + x^3)^90/(2 + x^2)^90 x^731", "degree above 1,000")]
    [InlineData("1e9999", "1e10000", "10,000 digits")]
    [InlineData("1e-9999", "1e-10001", "10,000 digits")]
    [InlineData("10^9999", "10^10001", "10,000 digits")]
    [InlineData("1e5000 * 1e4999", "1e5000 * 1e5001", "10,000 digits")]
    [InlineData("(1e999 + x)^10", "(1e11 + x)^1000", "10,000 digits")]
    [InlineData("3000!", "4000!", "10,000 digits")]
    [InlineData("exp(100)", "exp(100000)", "10,000 digits")]
    public void Degrees_and_constants_end_at_their_limits(string within, string beyond, string limit)
    {
        Assert.Equal(1, Ode.Parse($"y' = ({within}) y").Order);
        AssertExceeds(limit, () => Ode.Parse($"y' = ({beyond}) y"));
    }

    [Fact]
    public void The_deepest_text_can_be_expanded_on_a_usual_stack()
    {
        string text = $"y' = y * {Nested("sin(", ")", 200)}";
        Assert.Null(
            OnStack(1024, () => Assert.Equal("1/2", Ode.Parse(text).Analyze().Solutions[0].Coefficient(2).ToString()))
        );
    }

    /// <summary>An overflow would end the whole test run.</summary>
    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_on_a_small_stack_is_read_or_refused(string open, string close) =>
        Assert.All([50, 100, 200, 1500], depth =>
            Assert.True(
                OnStack(256, () => Ode.Parse($"y' = y * {Nested(open, close, depth)}"))
                    is null
                        or OdeException { Code: "FROB009" }
            )
        );

    [Theory]
    [MemberData(nameof(Chains))]
    public void A_long_chain_on_a_small_stack_is_read_or_refused(string link)
    {
        string text = $"y' = y * (x{string.Concat(Enumerable.Repeat(link, 19_900 / link.Length))} x)";
        Assert.True(OnStack(256, () => Reader.Read(text)) is null or OdeException);
    }

    private static string Nested(string open, string close, int depth) =>
        string.Concat(Enumerable.Repeat(open, depth)) + "x" + string.Concat(Enumerable.Repeat(close, depth));

    private static void AssertExceeds(string limit, Action read)
    {
        var refusal = Assert.Throws<OdeException>(read);
        Assert.Equal("FROB009", refusal.Code);
        Assert.Contains(limit, refusal.Message);
    }

    private static Exception OnStack(int kilobytes, Action work)
    {
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(work), kilobytes * 1024);
        thread.Start();
        thread.Join();
        return failure;
    }
}
