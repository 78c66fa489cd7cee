namespace Frobenius.Benchmarks;

/// <summary>The reports print tables that can be pasted into the docs.</summary>
internal static class Markdown
{
    public static void PrintRow(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
