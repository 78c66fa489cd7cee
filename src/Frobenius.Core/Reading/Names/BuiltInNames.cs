namespace Frobenius.Core.Reading.Names;

/// <summary>The functions, constants and variables that need no declaration.</summary>
internal static class BuiltInNames
{
    private static readonly string[] Circular = ["sin", "cos", "tan", "cot", "sec", "csc"];
    private static readonly string[] Trigonometric = [.. Circular, .. Circular.Select(name => name + "h")];

    private static readonly string[] PlainNames =
    [
        "sqrt",
        "cbrt",
        "exp",
        "ln",
        "log",
        "log2",
        "log10",
        "gamma",
        "factorial",
        .. Trigonometric,
        .. Trigonometric.SelectMany(name => new[] { "a" + name, "arc" + name }),
        .. Circular.Select(name => "ar" + name + "h"),
    ];

    private static readonly Dictionary<string, string> PlainNameBySpelling = AllSpellings();

    public static IEnumerable<string> Functions => PlainNames;

    /// <summary>The names that may be the independent variable without being declared, the likeliest first.</summary>
    public static IReadOnlyList<string> UsualVariables { get; } = ["x", "t", "z", "r", "s", "theta", "rho", "xi"];

    /// <summary>The plain name of the function that a symbol spells.</summary>
    public static string? Function(string symbol) =>
        PlainNameBySpelling.TryGetValue(symbol, out string? name) ? name : null;

    public static bool IsFunction(string symbol) => PlainNameBySpelling.ContainsKey(symbol);

    public static bool IsConstant(string symbol) => symbol is "pi" or "e" or "euler_gamma";

    public static bool IsUsualVariable(string symbol) => UsualVariables.Contains(symbol);

    public static bool IsTrigonometric(string function) => Trigonometric.Contains(function);

    private static Dictionary<string, string> AllSpellings()
    {
        var spellings = new Dictionary<string, string>
        {
            ["GAMMA"] = "gamma",
            ["CubeRoot"] = "cbrt",
            ["cosec"] = "csc",
            ["cosech"] = "csch",
            ["arccosec"] = "acsc",
            ["cotan"] = "cot",
        };
        foreach (string name in PlainNames)
        {
            spellings.Add(name, name);
            spellings.Add(Capitalised(name), name);
        }

        foreach (string name in Trigonometric)
        {
            spellings.Add("Arc" + Capitalised(name), "a" + name);
        }

        return spellings;
    }

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name.Remove(0, 1);
}
