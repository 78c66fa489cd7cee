using Frobenius.Core.Solving.Requests;
using Microsoft.CodeAnalysis;

namespace Frobenius.Generator.Models;

/// <summary>The values of the attributes on one type.</summary>
internal sealed record OdeModel(TypeShape Type, Request Request, EquatableArray<string> SolutionNames)
{
    public static OdeModel? Read(GeneratorAttributeSyntaxContext target)
    {
        if (Attributes.OdeOf(target) is not { } ode)
        {
            return null;
        }

        static string Text(AttributeData attribute, int position) =>
            attribute.ConstructorArguments.Skip(position).Select(argument => argument.Value).FirstOrDefault() as string
            ?? "";
        object? Option(string name) =>
            ode
                .NamedArguments.Where(argument => argument.Key == name)
                .Select(argument => argument.Value.Value)
                .FirstOrDefault();

        var solutions = Attributes.Named(target.TargetSymbol, Attributes.Solution).ToList();
        var names = new EquatableArray<string>(solutions.Select(solution => Text(solution, 0)));
        var request = new Request(
            new(Text(ode, 0), Option("Where") as string, Option("Variable") as string, Option("Parameters") as string),
            Option("At") as double? ?? 0,
            Option("From") as double?,
            Option("To") as double?
        )
        {
            Tolerance = Option("Tolerance") as double?,
            Terms = Option("Terms") as int?,
            Definitions = new EquatableArray<string>(solutions.Select(solution => Text(solution, 1))),
        };
        return new(
            TypeShape.Of((INamedTypeSymbol)target.TargetSymbol, name => MemberNames.MayBeGenerated(name, names)),
            request,
            names
        );
    }
}
