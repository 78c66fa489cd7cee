namespace Frobenius.Core.Mathematics.Printing;

/// <summary>A Greek letter and its name are one symbol.</summary>
internal static class Greek
{
    private const string SmallLetters = "αβγδεζηθικλμνξοπρστυφχψω";
    private const string Capitals = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";

    private const string AllNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
        + "nu xi omicron pi rho sigma tau upsilon phi chi psi omega";

    private static readonly string[] Names = AllNames.Split(' ');

    private static readonly Dictionary<string, int> Indices = Enumerable
        .Range(0, Names.Length)
        .ToDictionary(i => Names[i], StringComparer.OrdinalIgnoreCase);

    /// <summary>The name of a Greek letter, or any other word as it is.</summary>
    public static string Spelled(string word)
    {
        if (word is not [var letter])
        {
            return word;
        }

        int small = SmallLetters.IndexOf(letter);
        if (small >= 0)
        {
            return Names[small];
        }

        int capital = Capitals.IndexOf(letter);
        return capital >= 0 ? Capitalized(Names[capital]) : word;
    }

    /// <summary>The letter of a name. A name that starts with a capital gives the capital.</summary>
    public static char? Letter(string name)
    {
        if (!Indices.TryGetValue(name, out int index))
        {
            return null;
        }

        return char.IsUpper(name[0]) ? Capitals[index] : SmallLetters[index];
    }

    public static bool IsName(string word) => Indices.ContainsKey(word);

    private static string Capitalized(string name) => char.ToUpperInvariant(name[0]) + name.Remove(0, 1);
}
