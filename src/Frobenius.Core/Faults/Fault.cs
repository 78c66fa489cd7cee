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
