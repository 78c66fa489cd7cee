#nullable disable
namespace Frobenius.Tests.Support;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The README, then the pages of the manual.</summary>
    public static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Path.Combine(Root, "docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path))
            .Order()
            .Prepend("README.md");

    public static string Read(string path) => File.ReadAllText(Path.Combine(Root, path));

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Frobenius.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
