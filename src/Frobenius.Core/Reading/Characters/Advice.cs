using System.Globalization;

namespace Frobenius.Core.Reading.Characters;

/// <summary>Phrases that the messages of several stages share.</summary>
internal static class Advice
{
    public const string WritePlainNotation = "Write the plain notation, as in x^2 y'' + x y' - y/4 = 0.";

    /// <summary>The name of a character that is invisible, or that looks like another.</summary>
    public static string CodePoint(char c) => "U+" + ((int)c).ToString("X4", CultureInfo.InvariantCulture);
}
