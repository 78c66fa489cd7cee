using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Frobenius.Tests.Support;

/// <summary>The file THIRD-PARTY-NOTICES.txt of a package.</summary>
internal static class Notices
{
    private const string Name = "THIRD-PARTY-NOTICES.txt";

    private static readonly string[] OwnFiles = [Name, "README.md", "tool.md", "DotnetToolSettings.xml"];

    /// <summary>The notices list exactly the files of others, and each further notice that they name is there.</summary>
    public static void AssertCover(string path)
    {
        using var package = ZipFile.OpenRead(path);
        using var reader = new StreamReader(package.GetEntry(Name).Open());
        string notices = reader.ReadToEnd().ReplaceLineEndings("\n");

        var entries = notices.Split("\n\n").Where(paragraph => paragraph.Contains("\nFiles: ")).ToList();
        Assert.All(entries, entry => Assert.Matches("\n(Copyright|©) (.*\n)+Licence: ", entry));

        var listed = entries.SelectMany(entry => Regex.Match(entry, "Files: (.*)").Groups[1].Value.Split(", "));
        var foreign = package.Entries.Where(IsForeign).Select(entry => entry.Name);
        Assert.Equal(foreign.Distinct().Order(), listed.Distinct().Order());

        var named = Regex.Matches(notices, @"notices/\S+").Select(match => match.Value);
        Assert.Equal(named.Order(), package.Entries.Where(IsNotice).Select(entry => entry.FullName).Order());
    }

    private static bool IsNotice(ZipArchiveEntry entry) =>
        entry.FullName.StartsWith("notices/", StringComparison.Ordinal);

    private static bool IsForeign(ZipArchiveEntry entry)
    {
        bool isOwn = entry.Name.StartsWith("Frobenius.", StringComparison.Ordinal) || OwnFiles.Contains(entry.Name);
        bool isOfNuGet = entry.Name is ".rels" or "[Content_Types].xml" || Path.GetExtension(entry.Name) == ".psmdcp";
        return !isOwn && !isOfNuGet && !IsNotice(entry);
    }
}
