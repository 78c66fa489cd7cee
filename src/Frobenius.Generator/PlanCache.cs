using System.Collections.Concurrent;
using System.Collections.Immutable;
using Frobenius.Core.Solving.Requests;
using Frobenius.Generator.Models;

namespace Frobenius.Generator;

/// <summary>
/// Solves the equations of one project side by side, and remembers those that it still has. Roslyn's own cache goes by
/// the order of types in a file, so it would solve again whatever follows a new type.
/// </summary>
internal sealed class PlanCache
{
    // Only finished work is kept, so a cancelled run leaves nothing half done, and loses nothing that was done.
    private readonly ConcurrentDictionary<Request, PlanOrRefusal> known = new();

    public IEnumerable<(OdeModel Model, PlanOrRefusal Result)> Solve(
        ImmutableArray<OdeModel> models,
        CancellationToken cancellation
    )
    {
        var requests = models.Select(model => model.Request).Distinct().ToList();
        ForgetAllBut(requests);
        var tasks = requests.ToDictionary(request => request, request => StartSolving(request, cancellation));

        // Every task is awaited, so no work outlives a cancelled run.
        Task.WhenAll(tasks.Values).GetAwaiter().GetResult();
        return [.. models.Select(model => (model, tasks[model.Request].Result))];
    }

    private void ForgetAllBut(IEnumerable<Request> current)
    {
        foreach (var gone in known.Keys.Except(current))
        {
            known.TryRemove(gone, out _);
        }
    }

    private Task<PlanOrRefusal> StartSolving(Request request, CancellationToken cancellation)
    {
        if (known.TryGetValue(request, out var result))
        {
            return Task.FromResult(result);
        }

        return Task.Run(() => known.GetOrAdd(request, PlanOrRefusal.Of(request, cancellation)), cancellation);
    }
}
