using System.Globalization;
using System.Text;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>The ways to write one symbol: ω₀, <c>\omega_0</c>, <c>omega_0</c> and <c>omega0</c> are all <c>omega0</c>.</summary>
internal static class Spelling
{
    /// <summary>Second shapes of letters, above the letters that they count as. ⅇ is an upright e.</summary>
    private const string Variants = "ϵϑϰϱςϕϴℓⅇ",
        Standard = "εθκρσφΘle";

    public static string Symbol(string word)
    {
        int stem = Stem(word);
        if (stem == word.Length)
        {
            return Letters(word);
        }

        string[] subscripts = word[stem..].Split(['_'], StringSplitOptions.RemoveEmptyEntries);
        var symbol = new StringBuilder(Letters(word[..stem]));
        for (int i = 0; i < subscripts.Length; i++)
        {
            symbol.Append(i == 0 && IsDigit(subscripts[i][0]) ? "" : "_").Append(Letters(subscripts[i]));
        }

        return symbol.ToString();
    }

    /// <summary>Whether a word is one letter, perhaps spelled and perhaps with a subscript, so that it cannot be a product.</summary>
    public static bool IsSingle(string word)
    {
        int stem = Stem(word);
        string subscript = word[stem..].TrimStart('_');
        return (stem == 1 || IsLetterName(word[..stem]))
            && (subscript.All(IsDigit) || (word[stem] == '_' && (subscript.Length == 1 || IsLetterName(subscript))));
    }

    public static bool IsLetterName(string word) => Greek.IsName(word) || word is "lamda" or "ell" or "hbar" or "varpi";

    public static bool IsVariant(char letter) => letter != 'ⅇ' && Variants.Contains(letter);

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    /// <summary>The value of a run of digits. Any that is too long for an order or a count gives 1000.</summary>
    public static int? Count(string digits) =>
        digits.Length == 0 || !digits.All(IsDigit) ? null
        : digits.TrimStart('0').Length > 3 ? 1000
        : int.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>The length of a word without its subscript.</summary>
    private static int Stem(string word)
    {
        int length = 0;
        while (length < word.Length && word[length] != '_' && !IsDigit(word[length]))
        {
            length++;
        }

        return length;
    }

    private static string Letters(string letters) =>
        letters switch
        {
            "ell" => "l",
            "lamda" => "lambda", // SymPy's spelling, since lambda is a keyword of Python.
            "ħ" => "hbar",
            "ϖ" => "varpi",
            ['v', 'a', 'r', .. var name] when name is "epsilon" or "theta" or "kappa" or "rho" or "sigma" or "phi" =>
                name,
            [> '\x7F' and var letter] => Greek.Spelled(
                Variants.IndexOf(letter) is >= 0 and var index ? Standard[index].ToString() : letters
            ),
            _ => letters,
        };
}
