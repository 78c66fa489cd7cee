using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Formats;

/// <summary>Plain text, with formulas indented and a blank line between sections.</summary>
internal sealed class TextFormat : ReportFormat
{
    private const string Indent = "    ";

    public override Notation Notation => Notation.Plain;

    public override string Write(IReport report)
    {
        var sections = report.Sections().Where(section => !section.IsEmpty);
        return string.Join(Environment.NewLine + Environment.NewLine, sections.Select(Write));
    }

    private static string Write(Section section)
    {
        var lines = section.Lines.Select(line => line.IsFormula ? Indent + line.Text : line.Text);
        return string.Join(Environment.NewLine, section.Title is null ? lines : lines.Prepend(section.Title));
    }
}
