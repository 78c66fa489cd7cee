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

    [Fact]
    public async Task Eigenvalues_come_as_CSV_and_as_JSON()
    {
        const string Line = """eigenvalues "-y'' = λ y" --parameter λ --conditions "y(0) = 0, y(pi) = 0" --count 3""";
        double[] squares = [1, 4, 9];
        Assert.Equal(squares, (await Invocation.Of(Line + " --format csv")).Numbers("λ"));
        var root = JsonDocument.Parse((await Invocation.Of(Line + " --format json")).Output).RootElement;
        Assert.Equal(squares, root.GetProperty("eigenvalues").Deserialize<double[]>());
    }

    [Fact]
    public async Task A_picture_has_a_curve_for_each_eigenvalue()
    {
        using var scratch = new Scratch();
        string[] line =
        [
            "eigenvalues",
            "-y'' + x^2 y = E y, y(-inf) = 0, y(inf) = 0",
            "--parameter",
            "E",
            "--count",
            "2",
        ];
        var run = await Invocation.Of([.. line, "--output", scratch["well.svg"]]);
        Assert.Equal(["E[0] = 1", "E[1] = 3"], run.Lines);
        string picture = await File.ReadAllTextAsync(scratch["well.svg"]);
        Assert.Contains("E = 1", picture);
        Assert.Contains("E = 3", picture);
    }
}
