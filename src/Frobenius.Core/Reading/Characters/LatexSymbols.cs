using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Characters;

/// <summary>The commands of LaTeX, and the named characters of Mathematica, that stand for fixed characters.</summary>
internal static class LatexSymbols
{
    private static readonly (string Names, string Plain)[] Rows =
    [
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
        ("ee ExponentialE", Glyph.SeparateWord("ⅇ")),
        ("lparen", "("),
        ("rparen", ")"),
        ("lbrack", "["),
        ("rbrack", "]"),
        ("{ lbrace", "{"),
        ("} rbrace", "}"),
        ("vert lvert rvert mid", "|"),
        ("coloneqq", ":="),
        ("Equal LongEqual", "=="),
        ("Rule to rightarrow longrightarrow RightArrow", "->"),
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
        ("approx simeq", "≈"),
        ("sim thicksim Tilde", "∼"),
        ("Re", Glyph.SeparateWord("re")),
        ("Im", Glyph.SeparateWord("im")),
        ("arg", Glyph.SeparateWord("arg")),
        ("dots ldots cdots", "…"),
    ];

    private static readonly Dictionary<string, string> Signs = Rows.SelectMany(row =>
            row.Names.Split(' ').Select(name => (Name: name, row.Plain))
        )
        .ToDictionary(sign => sign.Name, sign => sign.Plain);

    /// <summary>The characters that <c>\name</c> stands for.</summary>
    public static string? OfCommand(string name)
    {
        if (Signs.TryGetValue(name, out string? plain))
        {
            return plain;
        }

        if (Greek.Letter(WithoutShape(name)) is { } letter)
        {
            return letter.ToString();
        }

        return Function(name) is { } function ? Glyph.SeparateWord(function) : null;
    }

    /// <summary>The character that Mathematica's <c>\[Name]</c> stands for.</summary>
    public static string? OfNamedCharacter(string name)
    {
        if (name == "Phi")
        {
            return "ϕ";
        }

        if (Signs.TryGetValue(name, out string? plain))
        {
            return plain;
        }

        bool isCapital = name.StartsWith("Capital", StringComparison.Ordinal);
        string letterName = isCapital ? name["Capital".Length..] : name.ToLowerInvariant();
        return Greek.Letter(letterName)?.ToString();
    }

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
