using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>The commands of LaTeX, and the named characters of Mathematica, that stand for fixed characters.</summary>
internal static class Commands
{
    private static readonly Dictionary<string, string> Signs = new (string Names, string Plain)[]
    {
        ("quad qquad enspace enskip thinspace medspace thickspace space hfill , : ; >", " "),
        ("! / negthinspace displaystyle textstyle scriptstyle scriptscriptstyle", $"{Glyph.Break}"),
        ("nonumber notag limits nolimits allowbreak relax strut mathstrut", $"{Glyph.Break}"),
        ("rm it bf sf tt mit InvisibleTimes InvisibleSpace InvisibleApplication", $"{Glyph.Break}"),
        ("cdot cdotp times ast * Times CenterDot", "*"),
        ("div slash Divide", "/"),
        ("prime Prime", "'"),
        ("dprime DoublePrime", "''"),
        ("trprime", "'''"),
        ("over", $"{Glyph.Over}"),
        ("partial PartialD", "∂"),
        ("dd ud diff dif DifferentialD", "d"),
        ("ee ExponentialE", $"{Glyph.Break}ⅇ{Glyph.Break}"),
        ("lparen", "("),
        ("rparen", ")"),
        ("lbrack", "["),
        ("rbrack", "]"),
        ("{ lbrace", "{"),
        ("} rbrace", "}"),
        ("vert lvert rvert mid", "|"),
        ("coloneqq", ":="),
        ("Equal LongEqual", "=="),
        ("Rule", "->"),
        ("_", "_"),
        ("epsilon Epsilon", "ϵ"),
        ("varepsilon CurlyEpsilon", "ε"),
        ("phi", "ϕ"),
        ("varphi CurlyPhi", "φ"),
        ("vartheta CurlyTheta", "ϑ"),
        ("varkappa CurlyKappa", "ϰ"),
        ("varrho CurlyRho", "ϱ"),
        ("varsigma FinalSigma", "ς"),
        ("varpi CurlyPi", "ϖ"),
        ("ell ScriptL", "ℓ"),
        ("hbar hslash HBar", "ħ"),
        ("pm PlusMinus", "±"),
        ("mp MinusPlus", "∓"),
        ("infty Infinity", "∞"),
        ("int Integral", "∫"),
        ("sum Sum", "∑"),
        ("nabla Del", "∇"),
        ("le leq leqslant lt", "<"),
        ("ge geq geqslant gt", ">"),
        ("ne neq", "≠"),
        ("in", "∈"),
        ("approx simeq sim", "≈"),
        ("dots ldots cdots", "…"),
    }
        .SelectMany(row => row.Names.Split(' ').Select(name => (Name: name, row.Plain)))
        .ToDictionary(sign => sign.Name, sign => sign.Plain);

    public static string? Latex(string name) =>
        Signs.TryGetValue(name, out string? plain) ? plain
        : Greek.Letter(WithoutShape(name)) is { } letter ? letter.ToString()
        : Function(name) is { } function ? $"{Glyph.Break}{function}{Glyph.Break}"
        : null;

    /// <summary>The character that <c>\[Name]</c> stands for.</summary>
    public static string? Mathematica(string name) =>
        name == "Phi" ? "ϕ"
        : Signs.TryGetValue(name, out string? plain) ? plain
        : Greek
            .Letter(name.StartsWith("Capital", StringComparison.Ordinal) ? name[7..] : name.ToLowerInvariant())
            ?.ToString();

    private static string WithoutShape(string name) =>
        name switch
        {
            ['v', 'a', 'r', .. var letter] => letter,
            ['u', 'p', .. var letter] when !Greek.IsName(name) => letter,
            _ => name,
        };

    private static string? Function(string name) =>
        name switch
        {
            "tg" => "tan",
            "ctg" => "cot",
            "arctg" => "atan",
            "arcctg" => "acot",
            "sh" => "sinh",
            "ch" => "cosh",
            "th" => "tanh",
            "cth" => "coth",
            "surd" => "sqrt",
            _ => BuiltInNames.Function(name),
        };
}
