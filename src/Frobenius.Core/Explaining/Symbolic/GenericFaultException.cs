using Frobenius.Core.Faults;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The numeric engine would refuse the text for all values that keep the assumptions.</summary>
internal sealed class GenericFaultException(Fault fault) : Exception
{
    public Fault Fault { get; } = fault;
}
