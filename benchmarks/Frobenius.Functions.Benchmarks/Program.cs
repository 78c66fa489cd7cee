using System.Text.RegularExpressions;
using Frobenius.Functions.Benchmarks;
using Frobenius.Tests.Support;

// Arguments: tables, functions, and a number of points for a sweep. With no table, all four are made. With no function and
// no number, each table is also written between its marks in the page, and each error into its doc comment.
const string Page = "docs/functions.md";

var names = OneArgument.All.Select(function => function.Name).Concat(Family.All.Select(family => family.Name));
string[] chosen = [.. args.Intersect(names)];
int? points = args.Select(word => int.TryParse(word, out int count) ? count : (int?)null).Max();
var functions = OneArgument.All.Where(function => chosen.Length == 0 || chosen.Contains(function.Name));
var families = Family.All.Where(family => chosen.Length == 0 || chosen.Contains(family.Name));
var tables = new Dictionary<string, Func<IEnumerable<string>>>
{
    ["errors"] = () => Tables.Errors(functions.Select(one => (one.Name, Sweep.Of(one, points ?? 25_000)))),
    ["speed"] = () =>
        Tables.Speed([.. functions.SelectMany(one => one.Ranges.Select(range => new Timing(one.Name, range)))]),
    ["family-errors"] = () => Tables.Errors(families.Select(one => (one.Name, Sweep.Of(one, points ?? 10_200)))),
    ["family-speed"] = () => Tables.Speed([.. families.Select(one => new Timing(one.Name, one.Usual))]),
};
if (args.Except(chosen).Except(tables.Keys).Any(word => !int.TryParse(word, out _)))
{
    Console.Error.WriteLine(
        $"Give any of: {string.Join(", ", tables.Keys)}, names of functions, and a number of points."
    );
    return 2;
}

foreach (var (name, table) in tables.Where(table => args.Contains(table.Key) || !args.Any(tables.ContainsKey)))
{
    string text = "";
    foreach (string line in table())
    {
        Console.WriteLine(line);
        text += line + "\n";
    }

    if (chosen.Length == 0 && points is null)
    {
        var part = new Regex($"(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", RegexOptions.Singleline);
        File.WriteAllText(Path.Combine(Repository.Root, Page), part.Replace(Repository.Read(Page), $"\n{text}\n"));
        if (name.EndsWith("errors", StringComparison.Ordinal))
        {
            DocComments.WriteErrors(text);
        }
    }
}

return Tables.HasFailed ? 1 : 0;
