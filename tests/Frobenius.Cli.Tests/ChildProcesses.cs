namespace Frobenius.Cli.Tests;

/// <summary>Tests that start processes take turns, so that none inherits the socket of another.</summary>
internal static class ChildProcesses
{
    public const string Name = "Child processes";
}
