using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Frobenius.Generator.Diagnostics;
using Frobenius.Generator.Emitting;
using Frobenius.Generator.Models;

namespace Frobenius.Generator;

/// <summary>What one annotated type gives: its files, and its refusal or hint.</summary>
internal sealed record Output(EquatableArray<(string Name, string Source)> Files, Problem? Problem)
{
    public static Output Of(OdeModel model, Outcome outcome)
    {
        if (model.Type.Obstacle is { } obstacle)
        {
            return new(new([]), Problem.Of(model, new(Fault.NotExtensible, obstacle)));
        }

        try
        {
            var plan = outcome.Plan;
            if (
                plan is FamilyPlan { Parameters.Count: var count }
                && model.Type.ConstructorObstacle(count) is { } reason
            )
            {
                throw new OdeException(Fault.NotExtensible, reason);
            }

            var methods = MemberNames.Methods(model, plan.Order);
            var files = new List<(string, string)>
            {
                (
                    model.Type.FileName + ".g.cs",
                    plan is FamilyPlan family
                        ? FamilyFile.Write(model, family, methods)
                        : MembersFile.Write(model, plan, methods)
                ),
            };
            files.AddRange(
                plan is TablePlan tables
                    ? [(model.Type.FileName + ".Tables.g.cs", TablesFile.Write(model.Type, tables, methods))]
                    : []
            );
            return new(new(files), Problem.HintFor(model, plan));
        }
        catch (Exception failure)
        {
            var refusal = OdeException.Of(failure);
            return new(
                new([(model.Type.FileName + ".g.cs", RefusedFile.Write(model, refusal.Fault))]),
                Problem.Of(model, refusal)
            );
        }
    }
}
