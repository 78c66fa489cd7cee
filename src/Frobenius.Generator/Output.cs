using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Frobenius.Generator.Diagnostics;
using Frobenius.Generator.Emitting;
using Frobenius.Generator.Models;

namespace Frobenius.Generator;

/// <summary>What one annotated type gives: its files, and the problem if it is refused.</summary>
internal sealed record Output(EquatableArray<(string Name, string Source)> Files, Problem? Problem)
{
    public static Output Of(OdeModel model, CancellationToken cancellation)
    {
        if (model.Type.Obstacle is { } obstacle)
        {
            return new(new([]), new(model.Type.FullName, Fault.NotExtensible, obstacle, default));
        }

        try
        {
            var plan = Planner.Plan(model.Request, new WorkBudget(cancellation: cancellation));
            var methods = MemberNames.Methods(model, plan.Order);
            var files = new List<(string, string)> { (model.Type.FileName + ".g.cs", MembersFile.Write(model, plan, methods)) };
            files.AddRange(plan is TablePlan tables ? [(model.Type.FileName + ".Tables.g.cs", TablesFile.Write(model.Type, tables, methods))] : []);
            return new(new(files), null);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var refusal = OdeException.Of(failure);
            return new(
                new([(model.Type.FileName + ".g.cs", RefusedFile.Write(model, refusal.Fault))]),
                new(model.Type.FullName, refusal.Fault, refusal.Message, refusal.Site));
        }
    }
}
