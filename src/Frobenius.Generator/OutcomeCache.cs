using System.Collections.Concurrent;
using Frobenius.Core.Solving.Requests;
using Frobenius.Generator.Models;

namespace Frobenius.Generator;

/// <summary>
/// Solves the equations of one project side by side, and remembers those that it still has. Roslyn's own cache goes by
/// the order of types in a file, so it would solve again whatever follows a new type.
/// </summary>
internal sealed class OutcomeCache
{
    // Only finished work is kept, so a cancelled run leaves nothing half done, and loses nothing that was done.
    private readonly ConcurrentDictionary<Request, Outcome> known = new();

    public List<(OdeModel Model, Outcome Outcome)> Solve(IReadOnlyList<OdeModel> models, CancellationToken cancellation)
    {
        var requests = models.Select(model => model.Request).Distinct().ToList();
        foreach (var gone in known.Keys.Except(requests))
        {
            known.TryRemove(gone, out _);
        }

        Task<Outcome> Start(Request request) =>
            known.TryGetValue(request, out var outcome)
                ? Task.FromResult(outcome)
                : Task.Run(() => known.GetOrAdd(request, new Outcome(request, cancellation)), cancellation);
        var solving = requests.ToDictionary(request => request, Start);

        // Every task is awaited, so no work outlives a cancelled run.
        Task.WhenAll(solving.Values).GetAwaiter().GetResult();
        return [.. models.Select(model => (model, solving[model.Request].Result))];
    }
}
