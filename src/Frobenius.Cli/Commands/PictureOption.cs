using System.CommandLine;
using System.CommandLine.Parsing;
using Frobenius.Cli.Formats;
using Frobenius.Cli.Plotting;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

/// <summary>The option <c>--output</c>: a file whose name picks a <see cref="PictureFormat"/>.</summary>
internal sealed class PictureOption : Option<string>
{
    public PictureOption(string subject)
        : base("--output", "-o")
    {
        Description = $"{subject}: a {Extensions} file.";
        HelpName = "FILE";
        Validators.Add(CheckExtension);
    }

    private static string Extensions => Alternatives.InWords(PictureFormat.All.Select(format => format.Extension));

    public static void Draw(
        Figure figure,
        string file,
        Terminal terminal,
        ProgressLine progress,
        CancellationToken cancellation
    )
    {
        var picture = PictureFormat.Of(file)!.Render(figure);
        cancellation.ThrowIfCancellationRequested();
        Save(picture.Content, file);
        if (picture.Missing.Count > 0)
        {
            progress.Dispose();
            terminal.Error.WriteLine(
                $"warning: No installed font has {string.Join(", ", picture.Missing)}, so the picture shows code points. "
                    + "Install a font for that script, or write an SVG."
            );
        }
    }

    private static void CheckExtension(OptionResult result)
    {
        if (result.Tokens is [{ Value: var file }] && PictureFormat.Of(file) is null)
        {
            result.AddError($"'{file}' must end in {Extensions}.");
        }
    }

    private static void Save(byte[] picture, string file)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file))!);
            File.WriteAllBytes(file, picture);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"'{file}' cannot be written. {failure.Message}", failure);
        }
    }
}
