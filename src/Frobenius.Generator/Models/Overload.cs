using Microsoft.CodeAnalysis;

namespace Frobenius.Generator.Models;

/// <summary>A method that the user wrote, with the fewest and the most arguments that a call of it can have.</summary>
internal sealed record Overload(string Name, int Fewest, int Most)
{
    /// <summary>Those that a type declares or inherits under some names.</summary>
    public static IEnumerable<Overload> AllOf(INamedTypeSymbol type, Func<string, bool> hasName)
    {
        var members = type.GetMembers().AsEnumerable();
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            members = members.Concat(
                parent.GetMembers().Where(one => one.DeclaredAccessibility != Accessibility.Private)
            );
        }

        return members.OfType<IMethodSymbol>().Where(method => hasName(method.Name)).Select(Of).Distinct();
    }

    public bool Takes(string name, int arguments) => name == Name && arguments >= Fewest && arguments <= Most;

    private static Overload Of(IMethodSymbol method)
    {
        int required = method.Parameters.Count(parameter => parameter is { IsOptional: false, IsParams: false });
        bool isOpenEnded = method.Parameters.Any(parameter => parameter.IsParams);
        return new(method.Name, required, isOpenEnded ? int.MaxValue : method.Parameters.Length);
    }
}
