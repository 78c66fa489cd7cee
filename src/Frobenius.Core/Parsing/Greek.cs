namespace Frobenius.Core.Parsing;

/// <summary>A Greek letter and its name are one symbol.</summary>
internal static class Greek
{
    private const string Letters = "αβγδεζηθικλμνξοπρστυφχψω";

    private static readonly string[] Names =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega".Split(' ');

    /// <summary>The name of a Greek letter, or any other word as it is.</summary>
    public static string Spelled(string word)
    {
        int index = word.Length == 1 ? Array.IndexOf(Letters.ToCharArray(), char.ToLowerInvariant(word[0])) : -1;
        return index < 0 ? word : char.IsUpper(word[0]) ? char.ToUpperInvariant(Names[index][0]) + Names[index].Remove(0, 1) : Names[index];
    }

    public static bool IsName(string word) => Names.Contains(word, StringComparer.OrdinalIgnoreCase);
}
