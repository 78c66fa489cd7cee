using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Generator;

/// <summary>What the engine made of a request. It compares by reference, as the cache makes one for each.</summary>
internal sealed class PlanOrRefusal
{
    private readonly Plan? plan;
    private readonly OdeException? refusal;

    private PlanOrRefusal(Plan plan) => this.plan = plan;

    private PlanOrRefusal(OdeException refusal) => this.refusal = refusal;

    /// <summary>Runs the engine.</summary>
    /// <exception cref="OperationCanceledException">
    /// The run was cancelled, which says nothing about the request.
    /// </exception>
    public static PlanOrRefusal Of(Request request, CancellationToken cancellation)
    {
        try
        {
            return new(Planner.Plan(request, new WorkBudget(cancellation: cancellation)));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new(OdeException.Of(failure));
        }
    }

    /// <exception cref="OdeException">The request was refused.</exception>
    public Plan PlanOrThrow() => plan ?? throw refusal!;
}
