using Frobenius.Core.Reading.Characters;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// A run of glyphs that states something: one statement, or a list, a label or a call of a solver around several.
/// </summary>
/// <param name="Start">The index of its first glyph.</param>
/// <param name="End">The index after its last glyph.</param>
internal sealed record Clause(int Start, int End)
{
    /// <summary>The clauses that it encloses. A single statement has none.</summary>
    public IReadOnlyList<Clause> Parts { get; init; } = [];

    /// <summary>Whether it is a later argument of a solver, such as the y[x] of DSolve, and so no statement.</summary>
    public bool IsOption { get; init; }

    public IEnumerable<Clause> Statements()
    {
        if (Parts.Count > 0)
        {
            return Parts.SelectMany(part => part.Statements());
        }

        return IsOption ? [] : [this];
    }

    public List<Glyph> In(List<Glyph> glyphs) => glyphs.GetRange(Start, End - Start);

    /// <summary>Its glyphs without some statements, and without the lists and labels that held only those.</summary>
    public List<Glyph> Without(HashSet<Clause> removed, List<Glyph> glyphs)
    {
        if (Parts.Count == 0)
        {
            return removed.Contains(this) ? [] : In(glyphs);
        }

        var inside = Joined(Parts, part => part.Without(removed, glyphs), glyphs);
        if (inside.Count == 0)
        {
            return [];
        }

        var opening = new Clause(Start, Parts[0].Start);
        var closing = new Clause(Parts[^1].End, End);
        return [.. opening.In(glyphs), .. inside, .. closing.In(glyphs)];
    }

    /// <summary>What is kept of some clauses, with semicolons at the places of the signs that followed them.</summary>
    public static List<Glyph> Joined(IEnumerable<Clause> clauses, Func<Clause, List<Glyph>> kept, List<Glyph> glyphs)
    {
        var joined = new List<Glyph>();
        Clause? previous = null;
        foreach (var clause in clauses)
        {
            var next = kept(clause);
            if (next.Count == 0)
            {
                continue;
            }

            if (previous is not null)
            {
                int sign = glyphs.FindIndex(previous.End, glyph => !glyph.IsBlank);
                joined.Add(new(';', glyphs[sign].Site));
            }

            joined.AddRange(next);
            previous = clause;
        }

        return joined;
    }
}
