namespace Frobenius.Core.Reading.Parsing;

/// <summary>The functions and constants that need no declaration.</summary>
internal static class BuiltInNames
{
    private static readonly string[] Circular = ["sin", "cos", "tan", "cot", "sec", "csc"];
    private static readonly string[] Trigonometric = [.. Circular, .. Circular.Select(name => name + "h")];

    private static readonly string[] Plain =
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

    private static readonly (string Spelling, string Name)[] Aliases =
    [
        ("GAMMA", "gamma"),
        ("CubeRoot", "cbrt"),
        ("cosec", "csc"),
        ("cosech", "csch"),
        ("arccosec", "acsc"),
        ("cotan", "cot"),
    ];

    private static readonly Dictionary<string, string> Spellings = Plain
        .Select(name => (Spelling: name, Name: name))
        .Concat(Plain.Select(name => (Spelling: Capitalised(name), Name: name)))
        .Concat(Trigonometric.Select(name => (Spelling: "Arc" + Capitalised(name), Name: "a" + name)))
        .Concat(Aliases)
        .ToDictionary(entry => entry.Spelling, entry => entry.Name);

    public static IEnumerable<string> Functions => Plain;

    /// <summary>The plain name of the function that a symbol spells.</summary>
    public static string? Function(string symbol) => Spellings.TryGetValue(symbol, out string? name) ? name : null;

    public static bool IsConstant(string symbol) => symbol is "pi" or "e" or "euler_gamma";

    public static bool IsTrigonometric(string function) => Trigonometric.Contains(function);

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name.Remove(0, 1);
}
