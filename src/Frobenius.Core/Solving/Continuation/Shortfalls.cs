using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A path meets a singular point that it cannot cross, or ends at one that is not regular.</summary>
internal sealed record Blocked(ClassifiedPoint SingularPoint) : Shortfall;

/// <summary>The solutions can be served only as far as about <paramref name="X"/>.</summary>
/// <param name="X">How far they can be served.</param>
/// <param name="Fault">The code of the refusal, if it comes to one.</param>
/// <param name="Reason">Why, as a clause of a sentence.</param>
internal sealed record StoppedAt(double X, Fault Fault, string Reason) : Shortfall;
