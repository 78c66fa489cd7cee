using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Generator.Models;

/// <summary>What it takes to write another part of a type.</summary>
internal sealed record TypeShape
{
    private const string StructLayout = "System.Runtime.InteropServices.StructLayoutAttribute";

    public required string Name { get; init; }

    /// <summary>Its name with namespace and containing types.</summary>
    public required string FullName { get; init; }

    /// <summary>Null for the global namespace.</summary>
    public required string? Namespace { get; init; }

    /// <summary>The headers of its containing types and of itself, outermost first.</summary>
    public required EquatableArray<string> Declarations { get; init; }

    /// <summary>Its names that a generated member might clash with.</summary>
    public required EquatableArray<string> TakenNames { get; init; }

    /// <summary>The members of its base classes that a generated member might hide.</summary>
    public EquatableArray<string> InheritedNames { get; private init; } = new([]);

    /// <summary>All its names, inherited ones too, that the method for the zeros of an evaluator might have.</summary>
    public EquatableArray<string> NamesOfZeros { get; private init; } = new([]);

    /// <summary>Its methods and those of its base classes that share a name with an evaluator, and how many arguments they take.</summary>
    private EquatableArray<Overload> Overloads { get; init; } = new([]);

    public bool IsStatic { get; private init; }

    public bool IsStruct { get; private init; }

    /// <summary>
    /// Whether it is a struct without [StructLayout], so that the compiler wants all its fields in one part.
    /// </summary>
    public bool HasDefaultLayout { get; private init; }

    /// <summary>Why it can have no other part, if so.</summary>
    public string? ExtensionObstacle { get; private init; }

    /// <summary>A name for its files. The hash tells apart names that differ only in case or punctuation.</summary>
    public string FileName
    {
        get
        {
            string readable = string.Concat(FullName.Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_'));
            string hash = Fnv1aHash(FullName).ToString("x8", CultureInfo.InvariantCulture);
            return $"{readable}.{hash}";
        }
    }

    /// <summary>Why it can have no constructor for parameters at all, if so.</summary>
    private string? AnyConstructorObstacle { get; init; }

    /// <summary>The numbers of parameters of its constructors that take only doubles.</summary>
    private EquatableArray<int> TakenArities { get; init; } = new([]);

    /// <param name="type">The type.</param>
    /// <param name="mayBeGenerated">Picks the names to keep, so that an edit to another member changes nothing.</param>
    public static TypeShape Of(INamedTypeSymbol type, Func<string, bool> mayBeGenerated)
    {
        var nesting = OutermostFirst(type);
        return new()
        {
            Name = type.Name,
            FullName = type.ToDisplayString(),
            Namespace = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            Declarations = new(nesting.Select(Header)),
            TakenNames = new(TakenNamesOf(type, mayBeGenerated)),
            InheritedNames = new(InheritedNamesOf(type).Where(mayBeGenerated).Distinct()),
            NamesOfZeros = new(AllNamesOf(type).Where(name => IsOfZeros(name, mayBeGenerated)).Distinct()),
            Overloads = new(Overload.AllOf(type, mayBeGenerated)),
            IsStatic = type.IsStatic,
            IsStruct = type.IsValueType,
            HasDefaultLayout = type.IsValueType && !Attributes.Named(type, StructLayout).Any(),
            ExtensionObstacle = nesting.Select(Obstacles.ToExtension).FirstOrDefault(obstacle => obstacle is not null),
            AnyConstructorObstacle = Obstacles.ToConstructor(type),
            TakenArities = new(TakenAritiesOf(type)),
        };
    }

    public static string Escaped(string identifier) =>
        SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None ? identifier : "@" + identifier;

    /// <summary>Whether a call by this name, with this many arguments, may be meant for a method that the user wrote.</summary>
    public bool HasOverload(string name, int arguments) => Overloads.Any(overload => overload.Takes(name, arguments));

    /// <summary>Why it cannot get a constructor with this many doubles, if so.</summary>
    public string? ConstructorObstacle(int count)
    {
        if (AnyConstructorObstacle is not null)
        {
            return AnyConstructorObstacle;
        }

        if (TakenArities.Contains(count))
        {
            return $"'{Name}' already has a constructor with the signature that Parameters generates. Remove it.";
        }

        return null;
    }

    private static List<INamedTypeSymbol> OutermostFirst(INamedTypeSymbol type)
    {
        var nesting = new List<INamedTypeSymbol>();
        for (var outer = type; outer is not null; outer = outer.ContainingType)
        {
            nesting.Insert(0, outer);
        }

        return nesting;
    }

    private static string Header(INamedTypeSymbol type)
    {
        // The compiler reserves lower-case type names, unless they are escaped.
        string name = type.Name.All(char.IsLower) ? "@" + type.Name : type.Name;
        string parameters = type.Arity > 0 ? $"<{string.Join(", ", type.TypeParameters.Select(TypeParameter))}>" : "";
        return $"partial {Keywords(type)} {name}{parameters}";
    }

    private static string Keywords(INamedTypeSymbol type) =>
        type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsRecord: true, IsValueType: true } => "record struct",
            { IsRecord: true } => "record",
            { IsValueType: true } => "struct",
            _ => "class",
        };

    private static string TypeParameter(ITypeParameterSymbol parameter) =>
        parameter.Variance switch
        {
            VarianceKind.In => "in " + Escaped(parameter.Name),
            VarianceKind.Out => "out " + Escaped(parameter.Name),
            _ => Escaped(parameter.Name),
        };

    private static IEnumerable<string> TakenNamesOf(INamedTypeSymbol type, Func<string, bool> mayBeGenerated)
    {
        var members = type.GetMembers().Where(member => mayBeGenerated(member.Name) && !IsHarmlessOverload(member));
        var typeNames = type.TypeParameters.Select(parameter => parameter.Name).Append(type.Name);
        return members.Select(member => member.Name).Concat(typeNames.Where(mayBeGenerated)).Distinct();
    }

    private static bool IsOfZeros(string name, Func<string, bool> mayBeGenerated) =>
        name.EndsWith(MemberNames.ZerosSuffix, StringComparison.Ordinal)
        && mayBeGenerated(name.Substring(0, name.Length - MemberNames.ZerosSuffix.Length));

    private static IEnumerable<string> AllNamesOf(INamedTypeSymbol type)
    {
        var symbols = type.GetMembers().Concat(type.TypeParameters).Append(type);
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            symbols = symbols.Concat(
                parent.GetMembers().Where(one => one.DeclaredAccessibility != Accessibility.Private)
            );
        }

        return symbols.Select(symbol => symbol.Name);
    }

    private static IEnumerable<string> InheritedNamesOf(INamedTypeSymbol type)
    {
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            foreach (var member in parent.GetMembers())
            {
                if (member.DeclaredAccessibility != Accessibility.Private && !IsHarmlessOverload(member))
                {
                    yield return member.Name;
                }
            }
        }
    }

    /// <summary>
    /// A method may share the name of an evaluator if its parameters differ from those of both overloads.
    /// </summary>
    private static bool IsHarmlessOverload(ISymbol member)
    {
        if (member is not IMethodSymbol method || MemberNames.Fixed.Contains(member.Name))
        {
            return false;
        }

        string parameters = string.Join(",", method.Parameters.Select(parameter => parameter.Type.ToDisplayString()));
        return parameters is not ("double" or "System.ReadOnlySpan<double>,System.Span<double>");
    }

    private static IEnumerable<int> TakenAritiesOf(INamedTypeSymbol type)
    {
        foreach (var constructor in type.InstanceConstructors)
        {
            if (constructor.Parameters.Length > 0 && constructor.Parameters.All(IsDoubleByValue))
            {
                yield return constructor.Parameters.Length;
            }
        }
    }

    private static bool IsDoubleByValue(IParameterSymbol parameter) =>
        parameter is { Type.SpecialType: SpecialType.System_Double, RefKind: RefKind.None };

    private static uint Fnv1aHash(string text)
    {
        const uint OffsetBasis = 2166136261;
        const uint Prime = 16777619;
        return text.Aggregate(OffsetBasis, (hash, c) => unchecked((hash ^ c) * Prime));
    }
}
