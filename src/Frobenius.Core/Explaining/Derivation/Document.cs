namespace Frobenius.Core.Explaining.Derivation;

/// <summary>A sentence, or a formula on a line of its own.</summary>
internal readonly record struct Line(string Text, bool IsFormula);

/// <summary>Some lines, with or without a heading. A line that is null is left out.</summary>
internal sealed class Section(string? title = null)
{
    private readonly List<Line> lines = [];

    public string? Title { get; } = title;

    public IReadOnlyList<Line> Lines => lines;

    public Section Say(params IEnumerable<string?> sentences) => Add(sentences, isFormula: false);

    public Section Show(params IEnumerable<string?> formulas) => Add(formulas, isFormula: true);

    /// <summary>A sentence that leads to a formula, or nothing if there is no formula.</summary>
    public Section Present(string lead, string? formula) => formula is null ? this : Say(lead).Show(formula);

    private Section Add(IEnumerable<string?> texts, bool isFormula)
    {
        lines.AddRange(texts.OfType<string>().Select(text => new Line(text, isFormula)));
        return this;
    }
}

/// <summary>Lays sections out as text or as LaTeX.</summary>
internal static class Document
{
    public static string Write(IEnumerable<Section> sections, OdeFormat format)
    {
        var filled = sections.Where(section => section.Lines.Count > 0);
        return string.Join(
            Environment.NewLine,
            format == OdeFormat.Latex ? Latex(filled) : filled.SelectMany(Text).Skip(1)
        );
    }

    private static IEnumerable<string> Text(Section section) =>
        [
            "",
            .. section.Title is null ? [] : new[] { section.Title },
            .. section.Lines.Select(line => (line.IsFormula ? "    " : "") + line.Text),
        ];

    /// <summary>Formulas are set inline, because TeX can then break a long series between its terms.</summary>
    private static IEnumerable<string> Latex(IEnumerable<Section> sections) =>
        [
            @"\documentclass{article}",
            @"\usepackage{amsmath}",
            @"\usepackage[margin=2cm]{geometry}",
            @"\newcommand{\formula}[1]{\begin{quote}\raggedright\lineskiplimit=4pt\lineskip=4pt$\displaystyle #1$\end{quote}}",
            @"\begin{document}",
            @"\raggedright",
            .. sections.SelectMany(section =>
                (IEnumerable<string>)
                    [
                        "",
                        .. section.Title is null ? [] : new[] { $@"\subsection*{{{section.Title}}}" },
                        .. section.Lines.Select(line => line.IsFormula ? $@"\formula{{{line.Text}}}" : line.Text),
                    ]
            ),
            "",
            @"\end{document}",
        ];
}
