namespace Frobenius.Core.Faults;

/// <summary>The reason why an equation is refused. The values are the numbers of the FROB codes.</summary>
internal enum Fault
{
    Unreadable = 1,
    IrregularPoint = 2,
    NotLinear = 3,
    UnknownSymbol = 4,
    BadOption = 5,
    BranchPoint = 6,
    BadSolution = 7,
    NotExtensible = 8,
    LimitExceeded = 9,
    Inaccurate = 10,
}

/// <summary>A refusal: what is wrong with the request, and where.</summary>
internal sealed class OdeException(Fault fault, string message, Site site = default) : Exception(message)
{
    public Fault Fault { get; } = fault;

    public Site Site { get; } = site;

    /// <summary>The same refusal at another place, for a caller that knows better where the cause lies.</summary>
    public OdeException At(Site other) => new(Fault, Message, other);
}
