using Frobenius.Core.Faults;

namespace Frobenius;

/// <summary>
/// A refusal: what is wrong with an equation or an option, and where. At build time it is a diagnostic.
/// </summary>
public sealed class OdeException : Exception
{
    internal OdeException(Fault fault, string message, Site site = default)
        : base(message)
    {
        Fault = fault;
        Site = site;
    }

    /// <summary>The code of the diagnostic, such as <c>FROB002</c>.</summary>
    public string Code => CodeOf(Fault);

    /// <summary>
    /// The argument at fault: <c>equation</c>, <c>where</c>, <c>at</c>, <c>to</c>, <c>definition</c> and so on.
    /// </summary>
    public string Argument =>
        Site.Argument switch
        {
            Core.Faults.Argument.SolutionName => "name",
            Core.Faults.Argument.SolutionDefinition => "definition",
            var other => other.ToString().ToLowerInvariant(),
        };

    /// <summary>The index of the first offending character in the text of <see cref="Argument"/>.</summary>
    public int Position => Site.Start;

    /// <summary>The number of offending characters, or 0 if the fault lies in the argument as a whole.</summary>
    public int Length => Site.Length;

    internal Fault Fault { get; }

    internal Site Site { get; }

    internal IReadOnlyList<Remedy> Remedies { get; init; } = [];

    internal static string CodeOf(Fault fault) => FormattableString.Invariant($"FROB{(int)fault:D3}");

    /// <summary>The same refusal at another place, for a caller that knows better where the cause lies.</summary>
    internal OdeException At(Site other) => new(Fault, Message, other) { Remedies = Remedies };

    /// <summary>Runs the engine so that it fails with a refusal or a cancellation, and with nothing else.</summary>
    internal static T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure)
            when (failure is not (OdeException or OperationCanceledException or OutOfMemoryException))
        {
            throw Of(failure);
        }
    }

    /// <summary>Whatever went wrong in the engine, as a refusal.</summary>
    internal static OdeException Of(Exception failure)
    {
        if (failure is OdeException refusal)
        {
            return refusal;
        }

        if (failure is InsufficientExecutionStackException)
        {
            return Limits.Exceeded("The text is nested too deeply. Use fewer levels of brackets.");
        }

        return new(
            Fault.Inaccurate,
            $"The solver failed with {failure.GetType().Name}: {failure.Message} "
                + "That is a fault of Frobenius, not of the equation."
        );
    }
}
