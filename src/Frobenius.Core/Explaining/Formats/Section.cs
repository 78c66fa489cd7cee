namespace Frobenius.Core.Explaining.Formats;

/// <summary>Some lines, with or without a heading. A line that is null is left out.</summary>
internal sealed class Section(string? title = null)
{
    private readonly List<Line> lines = [];

    public string? Title { get; } = title;

    /// <summary>Whether the lines are items of a list, which must not run together as a paragraph.</summary>
    public bool IsList { get; init; }

    public IReadOnlyList<Line> Lines => lines;

    public bool IsEmpty => lines.Count == 0;

    public void AddText(params IEnumerable<string?> sentences) => Add(sentences, isFormula: false);

    public void AddFormulas(params IEnumerable<string?> formulas) => Add(formulas, isFormula: true);

    /// <summary>Adds a text and the formula that it leads to, or nothing if there is no formula.</summary>
    public void AddTextAndFormula(string text, string? formula)
    {
        if (formula is not null)
        {
            AddText(text);
            AddFormulas(formula);
        }
    }

    /// <summary>The title and the lines, for programs.</summary>
    public JsonObject Data() => new() { ["title"] = Title, ["lines"] = lines.Select(Data) };

    private static JsonObject Data(Line line) => new() { [line.IsFormula ? "formula" : "text"] = line.Text };

    private void Add(IEnumerable<string?> texts, bool isFormula) =>
        lines.AddRange(texts.OfType<string>().Select(text => new Line(text, isFormula)));
}
