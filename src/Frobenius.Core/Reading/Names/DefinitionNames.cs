namespace Frobenius.Core.Reading.Names;

/// <summary>The names that only constants and definitions have. The equation itself knows none of them.</summary>
internal static class DefinitionNames
{
    public const string ImaginaryUnit = "i";
    public const string Infinity = "∞";

    /// <summary>The function that picks a basis solution by its exponent.</summary>
    public const string Frobenius = "frobenius";

    public static bool IsInfinity(string word) =>
        word is Infinity or "inf" or "Inf" or "infinity" or "Infinity" or "oo";

    /// <summary>Whether a function gives a real part or measure of a complex number.</summary>
    public static bool IsComplexPart(string function) => function is "abs" or "arg" or "re" or "im";

    /// <summary>The plain name of the function that a word spells, if it is one of these.</summary>
    public static string? Function(string word, bool isInDefinition)
    {
        string name = char.ToLowerInvariant(word[0]) + word[1..];
        return IsComplexPart(name) || (isInDefinition && name == Frobenius) ? name : null;
    }
}
