using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Generator;

/// <summary>What the engine made of a request: a plan or a refusal.</summary>
internal sealed class Outcome
{
    private readonly Plan? plan;
    private readonly OdeException? refusal;

    /// <exception cref="OperationCanceledException">The run was cancelled, which says nothing about the request.</exception>
    public Outcome(Request request, CancellationToken cancellation)
    {
        try
        {
            plan = Planner.Plan(request, new WorkBudget(cancellation: cancellation));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            refusal = OdeException.Of(failure);
        }
    }

    /// <exception cref="OdeException">The request was refused.</exception>
    public Plan Plan => plan ?? throw refusal!;
}
