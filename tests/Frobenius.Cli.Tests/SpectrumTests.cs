using System.Text.Json;

namespace Frobenius.Cli.Tests;

/// <summary>The commands <c>zeros</c> and <c>eigenvalues</c>.</summary>
public sealed class SpectrumTests
{
    [Fact]
    public async Task Zeros_in_JSON_have_an_array_for_each_function()
    {
        var run = await Invocation.Of("""zeros "u''(t) + u(t) = 0" --from 0.5 --to 2 --derivatives --format json""");
        var root = JsonDocument.Parse(run.Output).RootElement;
        Assert.Equal("t", root.GetProperty("variable").GetString());
        var zeros = root.GetProperty("zeros").Deserialize<Dictionary<string, double[]>>()!;
        Assert.Equal(["u1", "u1'", "u2", "u2'"], zeros.Keys);
        Assert.Equal(
            [
                [Math.PI / 2],
                [],
                [],
                [Math.PI / 2],
            ],
            zeros.Values
        );
    }

    /// <summary>The partial sum of the cosine is 1 − x²/2.</summary>
    [Fact]
    public async Task Zeros_with_terms_are_those_of_the_partial_sums()
    {
        var run = await Invocation.Of("""zeros "y'' + y = 0" --solution c=y1 --terms 3 --to 9 --format csv""");
        Assert.Equal([Math.Sqrt(2)], run.Numbers("x"));
    }

    [Fact]
    public async Task Too_many_zeros_are_an_error_that_names_the_function()
    {
        var run = await Invocation.Of("""zeros "y'' + y = 0" --to inf""");
        Assert.Equal((ExitCode.Failure, ""), (run.ExitCode, run.Output));
        Assert.StartsWith("error FROB005: The zeros of y1 cannot be listed. The range holds more than 10^7", run.Error);
    }
}
