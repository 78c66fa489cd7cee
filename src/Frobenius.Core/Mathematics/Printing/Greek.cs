namespace Frobenius.Core.Mathematics.Printing;

/// <summary>A Greek letter and its name are one symbol.</summary>
internal static class Greek
{
    private const string Letters = "αβγδεζηθικλμνξοπρστυφχψω",
        Capitals = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";

    private static readonly string[] Names =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega".Split(
            ' '
        );

    private static readonly Dictionary<string, int> Indices = Enumerable
        .Range(0, Names.Length)
        .ToDictionary(i => Names[i], StringComparer.OrdinalIgnoreCase);

    /// <summary>The name of a Greek letter, or any other word as it is.</summary>
    public static string Spelled(string word) =>
        word.Length != 1 ? word
        : Letters.IndexOf(word[0]) is >= 0 and var small ? Names[small]
        : Capitals.IndexOf(word[0]) is >= 0 and var capital
            ? char.ToUpperInvariant(Names[capital][0]) + Names[capital].Remove(0, 1)
        : word;

    /// <summary>The letter of a name. A name that starts with a capital gives the capital.</summary>
    public static char? Letter(string name) =>
        Indices.TryGetValue(name, out int index) ? (char.IsUpper(name[0]) ? Capitals : Letters)[index] : null;

    public static bool IsName(string word) => Indices.ContainsKey(word);
}
