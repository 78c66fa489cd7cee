using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Tests;

public class ErrorTests
{
    /// <summary>The expected line is the one shown, with « » around what has carets under it.</summary>
    [Theory]
    [InlineData("""solve "-y'' + k y = 0" """, "FROB004", "-y'' + «k» y = 0")]
    [InlineData("""solve "y'' + y'/x^2 = 0" """, "FROB002", "«y'' + y'/x^2 = 0»")]
    [InlineData("""solve y'=ay --parameters a --at a""", "FROB004", "--at «a»")]
    [InlineData("""table y'=ay --parameters a --solution u=2y1""", "FROB005", "--parameters «a»")]
    [InlineData("""points "y'' + y y' = 0" """, "FROB003", "y'' + «y y'» = 0")]
    [InlineData("""table "y'' + k y = 0" """, "FROB004", "y'' + «k» y = 0")]
    [InlineData("""table "y'' + y'/x^2 = 0" """, "FROB002", "«y'' + y'/x^2 = 0»")]
    [InlineData("""table y''=ay --where a=1 --where b=2q""", "FROB004", "--where a=1, b=2«q»")]
    [InlineData("""table y''=y --variable 1""", "FROB005", "--variable «1»")]
    [InlineData("""table y''=y --at 2+q""", "FROB004", "--at 2+«q»")]
    [InlineData("""table y''=y --to 1/0""", "FROB001", "--to 1/«0»")]
    [InlineData("""table y''=y --to 1=2""", "FROB001", "--to «1=2»")]
    [InlineData("""table y''=y --to 1e999""", "FROB005", "--to «1e999»")]
    [InlineData("""table 2(1-x)y'=y --from -1 --to 2""", "FROB005", "--to «2»")]
    [InlineData("""table "y'' = sin(x) y" --to inf""", "FROB005", "--to «inf»")]
    [InlineData("""table y'=0 --to inf --step 1e307""", "FROB005", "--step «1e307»")]
    [InlineData("""table y''=y --to 2 --points 1,3""", "FROB005", "--points «3»")]
    [InlineData("""table y''=y --points 1,2q""", "FROB004", "--points 2«q»")]
    [InlineData("""asymptotics "y'' = sin(x) y" """, "FROB005", "«y'' = sin(x) y»")]
    [InlineData("""asymptotics "y'' = x^a y" --parameters a""", "FROB005", "--parameters «a»")]
    [InlineData("""table y''=y --step 0""", "FROB005", "--step «0»")]
    [InlineData("""table y''=y --step -1""", "FROB005", "--step «-1»")]
    [InlineData("""table y''=y --step 1e-20""", "FROB009", "--step «1e-20»")]
    [InlineData("""table y''=y --terms 2.5""", "FROB005", "--terms «2.5»")]
    [InlineData("""table y''=y --terms 1e12""", "FROB009", "--terms «1e12»")]
    [InlineData("""table y''=y --solution a=y1 --solution "b = 1 + y1*y2" """, "FROB007", "--solution b = 1 + «y1*y2»")]
    [InlineData("""table y''=y --solution a=y1 --solution a=y2""", "FROB007", "--solution «a»=y2")]
    [InlineData("""table y''=y --solution y(0)=1,y'(0)=0""", "FROB007", "--solution «y(0)»=1,y'(0)=0")]
    [InlineData("""plot y''=y --ymin 1 --ymax -1 --output never.png""", "FROB005", "--ymax «-1»")]
    public async Task A_refusal_has_its_code_and_carets_under_the_text_at_fault(string line, string code, string marked)
    {
        var run = await Invocation.Of(line);
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.StartsWith($"error {code}: ", run.Error);
        Assert.Equal(marked, Marked(run.Error));
    }

    [Theory]
    [InlineData("table y''=ky", "--where")]
    [InlineData("table x^2y''+y'=0", "such as --at 1.")]
    [InlineData("solve x^2y''+y'=0", "'frobenius asymptotics'")]
    [InlineData("table y''=y --from 1", "give both --from and --to.")]
    [InlineData("table y''=y --terms 0", ": --terms must be")]
    [InlineData("table y''=aby --parameters a,b", "--where \"a = 1, b = 1\"")]
    [InlineData("plot y''=ay --parameters a --output never.png", "--where \"a = 1\"")]
    public async Task Advice_names_the_options_of_the_tool(string line, string advice) =>
        Assert.Contains(advice, (await Invocation.Of(line)).Error);

    [Fact]
    public async Task A_long_text_is_cut_to_one_line_around_the_fault()
    {
        string terms = string.Concat(Enumerable.Repeat("+\ty\n", 50));
        string marked = Marked((await Invocation.Of(["table", $"y'' {terms} + k y {terms}"])).Error);
        Assert.Matches(@"^\.\.\.[+y ]{20,40}«k»[+y ]{20,40}\.\.\.$", marked);
    }

    [Fact]
    public void Carets_count_columns_and_not_characters()
    {
        using var writer = new StringWriter { NewLine = "\n" };
        new Excerpt(null, "y\u0308＋𝑥 k", Start: 6, Length: 1).WriteTo(writer);
        Assert.Equal("       ^", writer.ToString().Split('\n')[1]);
    }

    [Theory]
    [InlineData("tabel y'=y", "'tabel' is not a command")]
    [InlineData("solve y'=y --format xml", "'xml'")]
    [InlineData("table", "argument missing")]
    [InlineData("table --stpe 1 y'=y", "has no option --stpe")]
    [InlineData("table --derivative", "has no option --derivative")]
    [InlineData("table y' = y", "double quotes")]
    [InlineData("plot y'=y", "'--output' is required")]
    [InlineData("plot y'=y --output a.jpg", ".png or .svg")]
    public async Task A_wrong_command_line_has_exit_code_2_and_points_to_the_help(string line, string complaint)
    {
        var run = await Invocation.Of(line);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(complaint, run.Error);
        Assert.Contains("--help", run.Error);
    }

    private static string Marked(string error)
    {
        string[] lines = error.TrimEnd().Split('\n');
        return lines[^2].Insert(lines[^1].Length, "»").Insert(lines[^1].IndexOf('^'), "«").Trim();
    }
}
