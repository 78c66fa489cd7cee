using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Formats;

/// <summary>A whole LaTeX document.</summary>
internal sealed class LatexFormat : ReportFormat
{
    private const string ParagraphBreak = "";

    /// <summary>Formulas are set inline, because TeX can then break a long series between its terms.</summary>
    private const string FormulaLayout =
        @"\begin{quote}\raggedright\lineskiplimit=4pt\lineskip=4pt$\displaystyle #1$\end{quote}";

    private static readonly string[] Preamble =
    [
        @"\documentclass{article}",
        @"\usepackage{amsmath}",
        @"\usepackage[margin=2cm]{geometry}",
        @"\newcommand{\formula}[1]{" + FormulaLayout + "}",
        @"\begin{document}",
        @"\raggedright",
    ];

    public override Notation Notation => Notation.Latex;

    public override string SolutionName(string name) => Notation.Symbol(name);

    public override string Write(IReport report)
    {
        var body = report.Sections().Where(section => !section.IsEmpty).SelectMany(Lines);
        string[] lines = [.. Preamble, ParagraphBreak, .. body, @"\end{document}"];
        return string.Join(Environment.NewLine, lines);
    }

    private static IEnumerable<string> Lines(Section section)
    {
        if (section.Title is not null)
        {
            yield return $@"\subsection*{{{section.Title}}}";
        }

        foreach (var line in section.Lines)
        {
            yield return line.IsFormula ? $@"\formula{{{line.Text}}}" : line.Text;
            if (section.IsList)
            {
                yield return ParagraphBreak;
            }
        }

        if (!section.IsList)
        {
            yield return ParagraphBreak;
        }
    }
}
