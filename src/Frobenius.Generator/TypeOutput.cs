using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Frobenius.Generator.Diagnostics;
using Frobenius.Generator.Emitting;
using Frobenius.Generator.Models;

namespace Frobenius.Generator;

/// <summary>What one annotated type gives: its files, and its refusal or hint.</summary>
internal sealed record TypeOutput(EquatableArray<(string Name, string Source)> Files, PendingDiagnostic? Diagnostic)
{
    public static TypeOutput Of(OdeModel model, PlanOrRefusal result)
    {
        if (model.Type.ExtensionObstacle is { } obstacle)
        {
            var refusal = new OdeException(Fault.NotExtensible, obstacle);
            return new(Files: new([]), PendingDiagnostic.OfRefusal(model, refusal));
        }

        try
        {
            return Solved(model, result.PlanOrThrow());
        }
        catch (Exception failure)
        {
            return Refused(model, OdeException.Of(failure));
        }
    }

    /// <exception cref="OdeException">The type has no room for the members of the plan.</exception>
    private static TypeOutput Solved(OdeModel model, Plan plan)
    {
        if (plan is FamilyPlan family && model.Type.ConstructorObstacle(family.Parameters.Count) is { } obstacle)
        {
            throw new OdeException(Fault.NotExtensible, obstacle);
        }

        var methods = MethodSelection.Of(MemberNames.Methods(model, plan), model.Methods);
        List<(string Name, string Source)> files = [(MainFileName(model), MainFile(model, plan, methods))];
        if (plan is TablePlan tables)
        {
            files.Add((model.Type.FileName + ".Tables.g.cs", TablesFile.Write(model.Type, tables, methods)));
        }

        return new(new(files), PendingDiagnostic.LargeTablesHint(model, plan, methods));
    }

    private static TypeOutput Refused(OdeModel model, OdeException refusal)
    {
        var file = (MainFileName(model), new RefusedFile(model, refusal.Fault).Write());
        return new(new([file]), PendingDiagnostic.OfRefusal(model, refusal));
    }

    private static string MainFileName(OdeModel model) => model.Type.FileName + ".g.cs";

    private static string MainFile(OdeModel model, Plan plan, IReadOnlyList<string?> methods) =>
        plan switch
        {
            FamilyPlan family => new FamilyFile(model, family, methods).Write(),
            _ => new MembersFile(model, plan, methods).Write(),
        };
}
