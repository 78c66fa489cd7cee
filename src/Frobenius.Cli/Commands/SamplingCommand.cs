using System.CommandLine;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

/// <summary>A command that evaluates the solutions on an interval.</summary>
internal abstract class SamplingCommand : EquationCommand
{
    protected SamplingCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal)
    {
        // It is accepted only to be answered with advice.
        Parameters.Hidden = true;
        Add(From, To, Solutions, Derivatives, Terms);
    }

    protected Option<bool> Derivatives { get; } =
        new("--derivatives") { Description = "Add the first derivative of each solution." };
}
