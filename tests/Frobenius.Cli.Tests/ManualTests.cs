using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.RegularExpressions;
using Frobenius.Tests.Support;

namespace Frobenius.Cli.Tests;

/// <summary>The commands in the docs and in the help do what is shown.</summary>
public sealed class ManualTests : IDisposable
{
    private readonly Scratch scratch = new();

    /// <summary>Each line <c>$ frobenius …</c> of a console block, with the lines after it.</summary>
    public static TheoryData<string, string> Sessions()
    {
        var sessions = new TheoryData<string, string>();
        const string Pattern = @"^\$ frobenius (?<line>(.*\\\n)*.*)\n(?<shown>(?:(?!\$ |```).*\n)*)";
        foreach (
            Match session in Repository.Pages.SelectMany(page =>
                Regex.Matches(Repository.Read(page), Pattern, RegexOptions.Multiline)
            )
        )
        {
            sessions.Add(session.Groups["line"].Value.Replace("\\\n", " "), session.Groups["shown"].Value);
        }

        return sessions;
    }

    /// <summary>A line of three dots stands for any number of lines.</summary>
    [Theory]
    [MemberData(nameof(Sessions))]
    public async Task A_command_in_the_docs_prints_what_is_shown(string line, string shown)
    {
        var run = await Run(line);
        var (expected, printed) = (Rounded(shown).TrimEnd(), Rounded(run.Output + run.Error).TrimEnd());
        string pattern = string.Concat(
            expected.Split('\n').Select(text => text.Trim() == "..." ? @"(.*\n)*?" : Regex.Escape(text) + @"\n")
        );
        Assert.Equal(expected, Regex.IsMatch(printed + "\n", $@"\A{pattern}\z") ? expected : printed);
        Assert.Equal(shown.StartsWith("error", StringComparison.Ordinal), run.ExitCode != 0);
    }

    [Theory]
    [InlineData("")]
    [InlineData("solve --help")]
    [InlineData("points -h")]
    [InlineData("asymptotics --help")]
    [InlineData("table --help")]
    [InlineData("zeros --help")]
    [InlineData("eigenvalues --help")]
    [InlineData("plot y'=y --help")]
    public async Task The_help_has_examples_that_run(string line)
    {
        string[] examples = [.. (await Invocation.Of(line)).Lines.SkipWhile(text => text != "Examples:").Skip(1)];
        Assert.True(examples.Length >= 2);
        foreach (string example in examples)
        {
            var run = await Run(example["  frobenius ".Length..]);
            Assert.Equal((0, ""), (run.ExitCode, run.Error));
        }
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>The last digits of a value depend on whether the processor has fused multiply-add.</summary>
    private static string Rounded(string text) =>
        Regex.Replace(text, @"\d\.\d{13,}", number =>
            double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("G12", CultureInfo.InvariantCulture)
        );

    private Task<Invocation> Run(string line) =>
        Invocation.Of([
            .. CommandLineParser
                .SplitCommandLine(line)
                .Select(word => Path.GetExtension(word) is ".png" or ".svg" ? scratch[Path.GetFileName(word)] : word),
        ]);
}
