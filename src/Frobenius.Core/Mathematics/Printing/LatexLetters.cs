using System.Globalization;

namespace Frobenius.Core.Mathematics.Printing;

/// <summary>
/// Any character of a name in math mode. The result is ASCII, and needs only amsmath and the fonts that every TeX has,
/// since pdflatex stops at most other characters.
/// </summary>
internal static class LatexLetters
{
    /// <summary>The Greek letters that have no command, above the Latin ones that they look like.</summary>
    private const string GreekLookalikes = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
    private const string LatinLookalikes = "ABEZHIKMNOPTXo";

    /// <summary>Greek vowels with a stress, above the plain ones.</summary>
    private const string StressedGreek = "άέήίόύώΆΈΉΊΌΎΏ";
    private const string UnstressedGreek = "αεηιουωΑΕΗΙΟΥΩ";

    /// <summary>The AMS Cyrillic font wncyr10, by position. A full stop stands for what is not a letter.</summary>
    private const string CyrillicFont =
        "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя...Ѣ.......ѣ....................."
        + "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ...ЬЪ.абцдефгхијклмнопчрстувщшыз...ьъ";

    /// <summary>Each accent's command, the letters that have it, and the same letters without it.</summary>
    private static readonly (char Command, string Accented, string Plain)[] Accents =
    [
        ('`', "ÀÈÌÒÙàèìòù", "AEIOUaeıou"),
        ('\'', "ÁÉÍÓÚÝĆĹŃŔŚŹáéíóúýćĺńŕśź", "AEIOUYCLNRSZaeıouyclnrsz"),
        ('^', "ÂÊÎÔÛĈĜĤĴŜŴŶâêîôûĉĝĥŝŵŷ", "AEIOUCGHJSWYaeıoucghswy"),
        ('~', "ÃÑÕĨŨãñõĩũ", "ANOIUanoıu"),
        ('"', "ÄËÏÖÜŸЇäëïöüÿї", "AEIOUYIaeıouyı"),
        ('=', "ĀĒĪŌŪȲāēīōūȳ", "AEIOUYaeıouy"),
        ('.', "ĊĖĠİŻċėġż", "CEGIZcegz"),
        ('u', "ĂĔĞĬŎŬăĕğĭŏŭ", "AEGIOUaegıou"),
        ('v', "ČĎĚĽŇŘŠŤŽčďěľňřšťž", "CDELNRSTZcdelnrstz"),
        ('r', "ÅŮåů", "AUau"),
        ('H', "ŐŰőű", "OUou"),
        ('c', "ÇĢĶĻŅŖŞŢȘȚçķļņŗşţșț", "CGKLNRSTSTcklnrstst"),
    ];

    private static readonly Dictionary<char, string> Commands = new()
    {
        ['_'] = @"\_",
        ['ß'] = @"\textit{\ss}",
        ['æ'] = @"\textit{\ae}",
        ['Æ'] = @"\textit{\AE}",
        ['œ'] = @"\textit{\oe}",
        ['Œ'] = @"\textit{\OE}",
        ['ø'] = @"\textit{\o}",
        ['Ø'] = @"\textit{\O}",
        ['ł'] = @"\textit{\l}",
        ['Ł'] = @"\textit{\L}",
        ['ı'] = @"\imath",
        ['ħ'] = @"\hbar",
        ['ℏ'] = @"\hbar",
        ['ℓ'] = @"\ell",
        ['ℵ'] = @"\aleph",
        ['א'] = @"\aleph",
        ['\u00B5'] = @"\mu", // The micro sign.
        ['\u2126'] = @"\Omega", // The ohm sign.
        ['ϵ'] = @"\epsilon",
        ['ϑ'] = @"\vartheta",
        ['ϕ'] = @"\phi",
        ['ϖ'] = @"\varpi",
        ['ϱ'] = @"\varrho",
        ['ς'] = @"\varsigma",
    };

    /// <summary>A character that TeX has no shape for is shown by its code point, so that names stay distinct.</summary>
    public static string Of(char character)
    {
        if (character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9'))
        {
            return character.ToString();
        }

        if (Commands.TryGetValue(character, out string? command))
        {
            return command;
        }

        return GreekLetter(character) ?? AccentedLetter(character) ?? CyrillicLetter(character) ?? CodePoint(character);
    }

    private static string? GreekLetter(char character)
    {
        if (StressedGreek.IndexOf(character) is >= 0 and var stressed)
        {
            return $@"\acute{{{GreekLetter(UnstressedGreek[stressed])}}}";
        }

        if (GreekLookalikes.IndexOf(character) is >= 0 and var lookalike)
        {
            return $@"\mathrm{{{LatinLookalikes[lookalike]}}}";
        }

        string name = Greek.Spelled(character.ToString());
        return Greek.IsName(name) ? "\\" + name : null;
    }

    private static string? AccentedLetter(char character)
    {
        foreach (var (command, accented, plain) in Accents)
        {
            if (accented.IndexOf(character) is >= 0 and var index)
            {
                string letter = plain[index] == 'ı' ? @"\i" : plain[index].ToString();
                return $@"\textit{{\{command}{{{letter}}}}}";
            }
        }

        return null;
    }

    /// <summary>
    /// The font is named in place, since LaTeX's support for Cyrillic is often not installed. It is upright, since an
    /// italic т looks like m.
    /// </summary>
    private static string? CyrillicLetter(char character)
    {
        int position = char.IsLetter(character) ? CyrillicFont.IndexOf(character) : -1;
        string digits = position.ToString(CultureInfo.InvariantCulture);
        return position < 0 ? null : $@"\text{{\font\cyr=wncyr10 at 1em \cyr\char{digits}}}";
    }

    private static string CodePoint(char character) =>
        $@"\textup{{[U+{((int)character).ToString("X4", CultureInfo.InvariantCulture)}]}}";
}
