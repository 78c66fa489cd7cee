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

    /// <summary>
    /// The parts of a name that is one Greek letter, spelled or not, with any subscript: ψ1, omega0, Psi_a or nu. Null
    /// for any other name.
    /// </summary>
    public static (char Letter, string Subscript)? WithSubscript(string name)
    {
        string stem = string.Concat(name.TakeWhile(char.IsLetter));
        string spelled = Spelled(stem);
        if (Letter(spelled) is not { } letter || Spelled(letter.ToString()) != spelled)
        {
            return null;
        }

        string rest = name.Substring(stem.Length);
        return (letter, rest is ['_', _, ..] ? rest.Substring(1) : rest);
    }

    public static bool IsName(string word) => Indices.ContainsKey(word);

    private static string Capitalized(string name) => char.ToUpperInvariant(name[0]) + name.Remove(0, 1);
}
