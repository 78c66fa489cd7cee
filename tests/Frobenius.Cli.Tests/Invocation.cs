using System.CommandLine.Parsing;
using System.Globalization;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Invocation(int ExitCode, string Output, string Error)
{
    /// <summary>The lines of a run that succeeded and left standard error alone.</summary>
    public string[] Lines
    {
        get
        {
            Assert.Equal((0, ""), (ExitCode, Error));
            return Output.TrimEnd('\n').Split('\n');
        }
    }

    /// <summary>Runs a command line, without the name of the tool, in which double quotes group words.</summary>
    public static Task<Invocation> Of(string line) => Of([.. CommandLineParser.SplitCommandLine(line)]);

    public static async Task<Invocation> Of(string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        int code = await Tool.RunAsync(arguments, new Terminal(output, error));
        return new(code, output.ToString().ReplaceLineEndings("\n"), error.ToString().ReplaceLineEndings("\n"));
    }

    public string[] Column(string name) =>
        [.. Lines.Skip(1).Select(line => line.Split(',')[Array.IndexOf(Lines[0].Split(','), name)])];

    public double[] Numbers(string name) =>
        [.. Column(name).Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
}
