using System.CommandLine;
using System.CommandLine.Parsing;
using Frobenius.Cli.Formats;

namespace Frobenius.Cli.Commands;

/// <summary>The option <c>--format</c>, which picks from a list of formats. The first is the default.</summary>
internal sealed class FormatOption<T> : Option<T>
    where T : class, INamedFormat
{
    private readonly IReadOnlyList<T> formats;

    public FormatOption(IReadOnlyList<T> formats)
        : base("--format")
    {
        this.formats = formats;
        Description = $"The form of the output. The default is {formats[0].Name}.";
        HelpName = string.Join('|', Names);
        CustomParser = Read;
    }

    private IEnumerable<string> Names => formats.Select(format => format.Name);

    public T ValueIn(ParseResult parsed) => parsed.GetValue(this) ?? formats[0];

    private T? Read(ArgumentResult result)
    {
        string word = result.Tokens[0].Value;
        var named = formats.FirstOrDefault(format => format.Name.Equals(word, StringComparison.OrdinalIgnoreCase));
        if (named is null)
        {
            result.AddError($"'{word}' is not a format. Write {Alternatives.InWords(Names)}.");
        }

        return named;
    }
}
