using System.CommandLine;
using System.CommandLine.Parsing;

namespace Frobenius.Cli.Commands;

/// <summary>
/// What is wrong with a command line. The parser takes any word for the equation, so a mistyped option and missing
/// quotes need telling apart here.
/// </summary>
internal static class UsageErrors
{
    public static List<string> Of(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (WordsOutsideOptions(parsed).FirstOrDefault(LooksLikeOption) is { } option)
        {
            return [$"'{command.Name}' has no option {option}."];
        }

        if (parsed.UnmatchedTokens is [var stray, ..])
        {
            return [Unexpected(stray, command)];
        }

        return [.. parsed.Errors.Select(error => error.Message)];
    }

    private static IEnumerable<string> WordsOutsideOptions(ParseResult parsed)
    {
        var arguments = parsed.CommandResult.Children.OfType<ArgumentResult>();
        var words = arguments.SelectMany(argument => argument.Tokens).Select(token => token.Value);
        return words.Concat(parsed.UnmatchedTokens);
    }

    private static bool LooksLikeOption(string word) =>
        word is ['-', '-', var letter, ..] && char.IsLetter(letter) && !word.Contains(' ');

    private static string Unexpected(string word, Command command)
    {
        if (command is EquationCommand)
        {
            return $"'{word}' was not expected. "
                + "Put double quotes around the equation, and around any value with spaces.";
        }

        string commands = string.Join(", ", command.Subcommands.Select(known => known.Name));
        return $"'{word}' is not a command. The commands are {commands}.";
    }
}
