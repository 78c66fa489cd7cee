using Frobenius.Core.Mathematics.Balls;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Direct.Plans;

/// <summary>A constant of a family, as the place on the <see cref="Tape"/> of the instruction that computes it.</summary>
internal readonly record struct Slot(int Index);

/// <summary>A <see cref="PathWriter"/> writes these by their numbers, so a new one goes last.</summary>
internal enum Operation
{
    Number,
    Parameter,
    Pi,
    Sum,
    Product,
    Quotient,
    SquareRoot,
    Power,
    Exp,
    Ln,
    Sin,
    Cos,
    Gamma,
    ReciprocalGamma,
    Re,
    Im,
    Abs,
    Arg,
    PointValue,
}

/// <summary>An operation on earlier slots. For a number, a parameter or a point value, <paramref name="Left"/> is its index instead.</summary>
internal readonly record struct Instruction(Operation Operation, int Left = 0, int Right = 0);

/// <summary>A complex number on a tape.</summary>
/// <param name="Re">Its real part.</param>
/// <param name="Im">Its imaginary part.</param>
/// <param name="GoodBits">How many bits of each are right, or 0 if they are exact.</param>
internal readonly record struct TapeNumber(Fraction Re, Fraction Im, int GoodBits);

/// <summary>A derivative of a solution at a point, which a definition speaks of. It takes a path of its own.</summary>
/// <param name="Solution">The index of a solution that depends on no such value.</param>
/// <param name="Derivative">The order of the derivative.</param>
/// <param name="Point">The point, or else its sign if it is infinite.</param>
/// <param name="IsInfinite">Whether it is.</param>
internal readonly record struct PointValue(int Solution, int Derivative, Slot Point, bool IsInfinite);

/// <summary>All the formulas in the parameters that a fast path needs, as one list of instructions.</summary>
/// <param name="Instructions">The instructions.</param>
/// <param name="Numbers">The numbers that they start from.</param>
/// <param name="PointValues">The values of solutions that they start from.</param>
internal sealed record Tape(Instruction[] Instructions, TapeNumber[] Numbers, PointValue[] PointValues)
{
    /// <summary>The value in pairs of doubles of each slot that depends on no parameter, if those have been worked out.</summary>
    public Quantity<Pair>?[] InPairs { get; init; } = [];
}
