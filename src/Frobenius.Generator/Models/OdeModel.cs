using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;
using Microsoft.CodeAnalysis;

namespace Frobenius.Generator.Models;

/// <summary>The values of the attributes on one type.</summary>
internal sealed record OdeModel(TypeShape Type, Request Request, EquatableArray<string> SolutionNames)
{
    /// <summary>The text that lists the evaluators to generate, or null for all of them.</summary>
    public string? Methods { get; private init; }

    public static OdeModel? Read(GeneratorAttributeSyntaxContext target)
    {
        if (Attributes.OdeOf(target) is not { } ode)
        {
            return null;
        }

        var type = (INamedTypeSymbol)target.TargetSymbol;
        var solutions = Attributes.Named(type, Attributes.Solution).ToList();
        var names = new EquatableArray<string>(solutions.Select(solution => Text(solution, position: 0)));
        var definitions = new EquatableArray<string>(solutions.Select(solution => Text(solution, position: 1)));
        var shape = TypeShape.Of(type, name => MemberNames.MayBeGenerated(name, names));
        return new(shape, ReadRequest(ode, definitions), names) { Methods = Option(ode, "Methods") as string };
    }

    private static Request ReadRequest(AttributeData ode, EquatableArray<string> definitions)
    {
        var text = new EquationText(
            Text(ode, position: 0),
            Option(ode, "Where") as string,
            Option(ode, "Variable") as string,
            Option(ode, "Parameters") as string
        );
        double at = Option(ode, "At") as double? ?? 0;
        double? from = Option(ode, "From") as double?;
        double? to = Option(ode, "To") as double?;
        return new(text, at, from, to)
        {
            Tolerance = Option(ode, "Tolerance") as double?,
            Terms = Option(ode, "Terms") as int?,
            Definitions = definitions,
        };
    }

    /// <summary>An argument of the constructor. It is empty if it is missing, as it may be during an edit.</summary>
    private static string Text(AttributeData attribute, int position)
    {
        var values = attribute.ConstructorArguments.Skip(position).Select(argument => argument.Value);
        return values.FirstOrDefault() as string ?? "";
    }

    /// <summary>The value of a property, or null if it is not given.</summary>
    private static object? Option(AttributeData attribute, string name)
    {
        foreach (var argument in attribute.NamedArguments)
        {
            if (argument.Key == name)
            {
                return argument.Value.Value;
            }
        }

        return null;
    }
}
