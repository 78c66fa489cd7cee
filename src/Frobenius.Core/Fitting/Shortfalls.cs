using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Fitting;

/// <summary>The tables of a type would exceed their limit.</summary>
internal sealed record TablesFull : Shortfall;

/// <summary>
/// y′ … y⁽ⁿ⁾ all vanish at an ordinary point, and so does the local scale of y′. Only the series about that very point
/// is accurate enough, so the path must stop there.
/// </summary>
internal sealed record FlatPoint(Number X) : Shortfall;

/// <summary>The terms of a tail that starts at X cancel too much, or it is otherwise better further out.</summary>
internal sealed record TailCancels(double X) : Shortfall;

/// <summary>A piece holds a zero, next to which the function must be known to this many bits.</summary>
internal sealed record NeedsPreciseValues(int Bits) : Shortfall;
