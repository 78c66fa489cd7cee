using System.Text.RegularExpressions;
using Frobenius.Tests.Support;

namespace Frobenius.Functions.Benchmarks;

/// <summary>Keeps the errors in the doc comments of <see cref="Special"/> as they were last measured.</summary>
internal static class DocComments
{
    /// <summary>Takes each function's error from its row of a table of <see cref="Tables.Errors"/>.</summary>
    public static void WriteErrors(string table)
    {
        var rows = Regex.Matches(table, @"^\| `(\w+)` \| \d+ \| \d+ \| ([\d.]+) \|", RegexOptions.Multiline);
        var errors = rows.ToDictionary(row => row.Groups[1].Value, row => row.Groups[2].Value);
        var figure = new Regex(
            @"(?<=Measured error: )[\d.]+(?= units.*?public static double (\w+)\()",
            RegexOptions.Singleline
        );
        string folder = Path.Combine(Repository.Root, "src/Frobenius.Functions");
        foreach (string path in Directory.GetFiles(folder, "Special.*.cs"))
        {
            string source = File.ReadAllText(path);
            string updated = figure.Replace(source, old => errors.GetValueOrDefault(old.Groups[1].Value, old.Value));
            if (updated != source)
            {
                File.WriteAllText(path, updated);
            }
        }
    }
}
