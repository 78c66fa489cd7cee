using System.Globalization;
using System.Text;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Reading.Names;

/// <summary>
/// The ways to write one symbol: ω₀, <c>\omega_0</c>, <c>omega_0</c> and <c>omega0</c> are all <c>omega0</c>.
/// </summary>
internal static class Spelling
{
    /// <summary>Second shapes of letters, above the letters that they count as. ⅇ is an upright e.</summary>
    private const string Variants = "ϵϑϰϱςϕϴℓⅇ";
    private const string Standard = "εθκρσφΘle";

    private const int LargestCount = 1000;
    private const int MostCountDigits = 3;

    /// <summary>The one name that stands for all spellings of a word.</summary>
    public static string Symbol(string word)
    {
        int stem = StemLength(word);
        if (stem == word.Length)
        {
            return Spelled(word);
        }

        string[] subscripts = word[stem..].Split(['_'], StringSplitOptions.RemoveEmptyEntries);
        var symbol = new StringBuilder(Spelled(word[..stem]));
        for (int i = 0; i < subscripts.Length; i++)
        {
            bool joinsStem = i == 0 && IsDigit(subscripts[i][0]);
            if (!joinsStem)
            {
                symbol.Append('_');
            }

            symbol.Append(Spelled(subscripts[i]));
        }

        return symbol.ToString();
    }

    /// <summary>
    /// Whether a word is one letter, perhaps spelled and perhaps with a subscript, so that it cannot be a product.
    /// </summary>
    public static bool IsSingle(string word)
    {
        int stem = StemLength(word);
        if (!IsOneLetter(word[..stem]))
        {
            return false;
        }

        string subscript = word[stem..].TrimStart('_');
        return subscript.All(IsDigit) || (word[stem] == '_' && IsOneLetter(subscript));
    }

    public static bool IsLetterName(string word) => Greek.IsName(word) || word is "lamda" or "ell" or "hbar" or "varpi";

    public static bool IsVariant(char letter) => letter != 'ⅇ' && Variants.Contains(letter);

    public static bool IsAscii(char c) => c <= '\x7F';

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsDigits(string word) => word.Length > 0 && word.All(IsDigit);

    /// <summary>The value of a run of digits. Any that is too long for an order or a count gives 1000.</summary>
    public static int? Count(string digits)
    {
        if (!IsDigits(digits))
        {
            return null;
        }

        bool isTooLong = digits.TrimStart('0').Length > MostCountDigits;
        return isTooLong ? LargestCount : int.Parse(digits, CultureInfo.InvariantCulture);
    }

    private static bool IsOneLetter(string letters) => letters.Length == 1 || IsLetterName(letters);

    /// <summary>The length of a word without its subscript.</summary>
    private static int StemLength(string word)
    {
        int length = 0;
        while (length < word.Length && word[length] != '_' && !IsDigit(word[length]))
        {
            length++;
        }

        return length;
    }

    private static string Spelled(string letters) =>
        letters switch
        {
            "ell" => "l",
            "lamda" => "lambda", // SymPy's spelling, since lambda is a keyword of Python.
            "ħ" => "hbar",
            "ϖ" => "varpi",
            "varepsilon" or "vartheta" or "varkappa" or "varrho" or "varsigma" or "varphi" => letters["var".Length..],
            [var letter] when !IsAscii(letter) => Greek.Spelled(StandardShape(letter).ToString()),
            _ => letters,
        };

    private static char StandardShape(char letter)
    {
        int index = Variants.IndexOf(letter);
        return index >= 0 ? Standard[index] : letter;
    }
}
