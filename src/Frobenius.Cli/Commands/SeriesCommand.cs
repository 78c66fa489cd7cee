using System.CommandLine;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

/// <summary>A command that prints the first terms of series, and on request their derivation.</summary>
internal abstract class SeriesCommand : ReportCommand
{
    protected const int DefaultTerms = 5;

    protected SeriesCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal)
    {
        Terms.Description = "How many terms to show of each series, not counting zeros. The default is 5.";
        Add(Steps, Terms);
    }

    protected Option<bool> Steps { get; } = new("--steps") { Description = "Show the derivation, step by step." };
}
