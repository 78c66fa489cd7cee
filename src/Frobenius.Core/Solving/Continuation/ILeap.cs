using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// One series that gives a solution over hundreds of e-foldings or radians. It is summed with as many more bits as it
/// cancels. In multiprecision that takes a small part of the terms that Taylor steps would.
/// </summary>
internal interface ILeap<out T>
    where T : struct, IReal<T>
{
    /// <summary>y, y′ … up to the order of the equation, or to the second derivative.</summary>
    T[] DerivativesAt(BigFloat x);
}
