using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Generator.Models;

/// <summary>What it takes to write another part of a type.</summary>
/// <param name="FullName">Its name with namespace and containing types.</param>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Declarations">The headers of its containing types and of itself, outermost first.</param>
/// <param name="TakenNames">Its names that a generated member might clash with.</param>
/// <param name="Obstacle">Why it can have no other part, if so.</param>
internal sealed record TypeShape(
    string FullName,
    string? Namespace,
    EquatableArray<string> Declarations,
    EquatableArray<string> TakenNames,
    string? Obstacle
)
{
    public required string Name { get; init; }

    public bool IsStatic { get; private init; }

    public bool IsStruct { get; private init; }

    /// <summary>Whether it is a struct without [StructLayout], so that the compiler wants all its fields in one part.</summary>
    public bool HasDefaultLayout { get; private init; }

    /// <summary>Why it can have no constructor for parameters at all, if so.</summary>
    private string? InstanceObstacle { get; init; }

    /// <summary>The numbers of parameters of its constructors that take only doubles.</summary>
    private EquatableArray<int> TakenArities { get; init; } = new([]);

    /// <summary>A name for its files. The FNV-1a hash tells apart names that differ only in case or punctuation.</summary>
    public string FileName =>
        string.Concat(FullName.Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_'))
        + "."
        + FullName
            .Aggregate(2166136261u, (hash, c) => unchecked((hash ^ c) * 16777619))
            .ToString("x8", CultureInfo.InvariantCulture);

    public static TypeShape Of(INamedTypeSymbol type, Func<string, bool> matters)
    {
        var chain = new List<INamedTypeSymbol>();
        for (var outer = type; outer is not null; outer = outer.ContainingType)
        {
            chain.Insert(0, outer);
        }

        var members = type.GetMembers()
            .Where(member => matters(member.Name) && !IsHarmlessOverload(member))
            .Select(member => member.Name);
        return new(
            type.ToDisplayString(),
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            new(chain.Select(Header)),
            new(
                members
                    .Concat(type.TypeParameters.Select(parameter => parameter.Name).Append(type.Name).Where(matters))
                    .Distinct()
            ),
            chain.Select(ObstacleIn).FirstOrDefault(obstacle => obstacle is not null)
        )
        {
            Name = type.Name,
            IsStatic = type.IsStatic,
            IsStruct = type.IsValueType,
            HasDefaultLayout =
                type.IsValueType
                && !Attributes.Named(type, "System.Runtime.InteropServices.StructLayoutAttribute").Any(),
            InstanceObstacle = InstanceObstacleIn(type),
            TakenArities = new(
                type.InstanceConstructors.Select(constructor => constructor.Parameters)
                    .Where(parameters =>
                        parameters.Length > 0
                        && parameters.All(p =>
                            p is { Type.SpecialType: SpecialType.System_Double, RefKind: RefKind.None }
                        )
                    )
                    .Select(parameters => parameters.Length)
            ),
        };
    }

    /// <summary>Why it cannot get a constructor with this many doubles, if so.</summary>
    public string? ConstructorObstacle(int count) =>
        InstanceObstacle
        ?? (
            TakenArities.Contains(count)
                ? $"'{Name}' already has a constructor with the signature that Parameters generates. Remove it."
                : null
        );

    public static string Escaped(string identifier) =>
        SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None ? identifier : "@" + identifier;

    private static string Header(INamedTypeSymbol type)
    {
        string kind =
            (type.IsRecord ? "record " : "")
            + (
                type.TypeKind == TypeKind.Interface ? "interface "
                : type.IsValueType ? "struct "
                : type.IsRecord ? ""
                : "class "
            );
        var parameters = type.TypeParameters.Select(p =>
            (
                p.Variance == VarianceKind.In ? "in "
                : p.Variance == VarianceKind.Out ? "out "
                : ""
            ) + Escaped(p.Name)
        );

        // The compiler reserves lower-case type names, unless they are escaped.
        return $"partial {kind}{(type.Name.All(char.IsLower) ? "@" : "")}{type.Name}{(type.Arity > 0 ? $"<{string.Join(", ", parameters)}>" : "")}";
    }

    private static string? ObstacleIn(INamedTypeSymbol type) =>
        type.IsFileLocal
            ? $"'{type.Name}' is local to its file, so generated code cannot extend it. Remove the 'file' modifier."
        : type.DeclaringSyntaxReferences.All(part =>
            part.GetSyntax() is TypeDeclarationSyntax declaration
            && declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
        )
            ? null
        : $"'{type.Name}' is not partial, so generated code cannot extend it. Add the 'partial' modifier.";

    private static string? InstanceObstacleIn(INamedTypeSymbol type) =>
        type.IsStatic ? $"'{type.Name}' is static, and Parameters needs a constructor. Remove the 'static' modifier."
        : type.DeclaringSyntaxReferences.Any(part =>
            part.GetSyntax() is TypeDeclarationSyntax { ParameterList: not null }
        )
            ? $"'{type.Name}' has a primary constructor, which the one for Parameters cannot call. Remove the parameter list."
        : type is { IsValueType: false, BaseType: { TypeKind: not TypeKind.Error } parent }
        && !parent.InstanceConstructors.Any(constructor =>
            constructor.DeclaredAccessibility != Accessibility.Private
            && constructor.Parameters.All(p => p.IsOptional || p.IsParams)
        )
            ? $"The constructor for Parameters cannot give arguments to '{parent.Name}'. Add a constructor without parameters to that class."
        : null;

    /// <summary>A method may share the name of an evaluator if its parameters differ from those of both overloads.</summary>
    private static bool IsHarmlessOverload(ISymbol member) =>
        member is IMethodSymbol method
        && !MemberNames.Fixed.Contains(member.Name)
        && string.Join(",", method.Parameters.Select(parameter => parameter.Type.ToDisplayString()))
            is not ("double" or "System.ReadOnlySpan<double>,System.Span<double>");
}
