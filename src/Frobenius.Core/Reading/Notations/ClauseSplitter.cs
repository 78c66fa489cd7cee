using System.Text.RegularExpressions;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Cuts a text into statements. It looks only at brackets and separators, so a statement may be of any form.
/// </summary>
/// <param name="text">The text as it was written.</param>
/// <param name="glyphs">Its glyphs.</param>
/// <param name="declared">The declared names, which are neither separators nor labels.</param>
/// <param name="isFormula">Whether a line could be a part of a differential equation that takes several.</param>
internal sealed class ClauseSplitter(string text, List<Glyph> glyphs, Vocabulary declared, Func<Clause, bool> isFormula)
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The signs that tie a line to the one before or after it.</summary>
    private const string Operators = "+-*/^=";

    private static readonly Regex Conjunction = new(
        @"\G\b(?<word>and|with|where|subject\s+to)(\s+(the\s+)?((initial|boundary)\s+)?(condition|value)s?)?\b:?",
        Options
    );

    /// <summary>As in <c>ics := </c> and <c>sol = </c>.</summary>
    private static readonly Regex Label = new(@"\G(?<name>\p{L}\w*)\s*(?<sign>:=|=(?!=))\s*", Options);

    /// <summary>The <c>as x -&gt;</c> that goes on with a condition.</summary>
    private static readonly Regex Approach = new(@"\Gas\W+\w+\W*?->", Options);

    private static readonly Regex Name = new(@"\G(\p{L}+\.)?(?<name>\p{L}+)\s*", Options);

    private readonly string plain = Glyph.TextOf(glyphs);

    /// <summary>The whole text.</summary>
    public Clause Split() => new(0, plain.Length) { Parts = Clauses(new(0, plain.Length), depth: 0) };

    private static int Nesting(char c) => (Glyph.Openers.Contains(c) ? 1 : 0) - (Glyph.Closers.Contains(c) ? 1 : 0);

    private List<Clause> Clauses(Clause list, int depth) =>
        [.. Cut(list, SeparatorLength).SelectMany(Lines).Select(item => Opened(item, depth))];

    /// <summary>The runs between the separators that are in no bracket, without the blanks around them.</summary>
    private List<Clause> Cut(Clause run, Func<int, int> separatorLength)
    {
        var parts = new List<Clause>();
        int start = run.Start;
        foreach (int index in OutsideBrackets(run))
        {
            if (index >= start && separatorLength(index) is > 0 and var length)
            {
                parts.Add(Trimmed(start, index));
                start = index + length;
            }
        }

        parts.Add(Trimmed(start, run.End));
        return parts.FindAll(part => part.Start < part.End);
    }

    /// <summary>The indices in a run that no bracket encloses. That of a closing bracket is one.</summary>
    private IEnumerable<int> OutsideBrackets(Clause run)
    {
        int level = 0;
        for (int index = run.Start; index < run.End; index++)
        {
            level = Math.Max(0, level + Nesting(plain[index]));
            if (level == 0)
            {
                yield return index;
            }
        }
    }

    private Clause Trimmed(int start, int end)
    {
        while (start < end && glyphs[start].IsBlank)
        {
            start++;
        }

        while (start < end && glyphs[end - 1].IsBlank)
        {
            end--;
        }

        return new(start, end);
    }

    private int SeparatorLength(int index)
    {
        switch (plain[index])
        {
            // What may be a decimal comma stays within its statement, where it is refused.
            case ',' when Spelling.IsDigit(At(index - 1)) && Spelling.IsDigit(At(index + 1)):
                return 0;
            case ',' or ';':
                return 1;
            case '&' when At(index + 1) == '&':
                return 2;
            default:
                var conjunction = Conjunction.Match(plain, index);
                return declared.IsDeclared(conjunction.Groups["word"].Value) ? 0 : conjunction.Length;
        }
    }

    /// <summary>A line break, the end of a row, or a wide space.</summary>
    private int BreakLength(int index)
    {
        bool isWideSpace = plain[index] == ' ' && glyphs[index].Site.In(text) is @"\quad" or @"\qquad";
        return plain[index] is '\n' or Glyph.NewRow || isWideSpace ? 1 : 0;
    }

    /// <summary>The statements on the lines of an item. One may take several lines.</summary>
    private List<Clause> Lines(Clause item)
    {
        var lines = Cut(item, BreakLength);
        var statements = new List<Clause>();
        bool hasEquals = false;
        for (int i = 0; i < lines.Count; i++)
        {
            if (i == 0 || StartsStatement(lines[i], lines[i - 1], hasEquals))
            {
                statements.Add(lines[i]);
                hasEquals = false;
            }

            statements[^1] = new(statements[^1].Start, lines[i].End);
            hasEquals |= HasEquals(lines[i]);
        }

        return statements;
    }

    private bool StartsStatement(Clause line, Clause previous, bool followsEquals)
    {
        char first = plain[line.Start];
        if (Operators.Contains(plain[previous.End - 1]) || (Operators.Contains(first) && first != '-'))
        {
            return false;
        }

        var approach = Approach.Match(plain, previous.Start);
        if (Approach.IsMatch(plain, line.Start) || approach.Index + approach.Length > line.Start)
        {
            return false;
        }

        if (followsEquals && HasEquals(line))
        {
            return true;
        }

        return first != '-' && !(isFormula(previous) && isFormula(line));
    }

    private bool HasEquals(Clause line) => OutsideBrackets(line).Any(index => plain[index] == '=');

    /// <summary>An item with its parts, if it is a list, a call of a solver, or has a label.</summary>
    private Clause Opened(Clause item, int depth)
    {
        glyphs[item.Start].Site.RequireDepth(depth, Latex.MaxDepth);
        var label = Label.Match(plain, item.Start);
        bool hasLabel = label.Success && !declared.IsDeclared(Spelling.Symbol(label.Groups["name"].Value));
        var value = hasLabel ? Trimmed(item.Start + label.Length, item.End) : item;
        if (Inside(value) is { } list)
        {
            return item with { Parts = Clauses(list, depth + 1) };
        }

        if (SolverArguments(value) is { } arguments)
        {
            var opened = Cut(arguments, SeparatorLength).Select((argument, i) => SolverArgument(argument, i, depth));
            return item with { Parts = [.. opened] };
        }

        bool isAssignment = hasLabel && label.Groups["sign"].Value == ":=" && value.Start < value.End;
        return isAssignment ? item with { Parts = [value] } : item;
    }

    /// <summary>The first argument states the problem, and so does the <c>ics</c> of SymPy.</summary>
    private Clause SolverArgument(Clause argument, int position, int depth)
    {
        bool statesProblem = position == 0 || Label.Match(plain, argument.Start).Groups["name"].Value == "ics";
        return statesProblem ? Opened(argument, depth + 1) : argument with { IsOption = true };
    }

    private Clause? SolverArguments(Clause call)
    {
        var name = Name.Match(plain, Math.Min(call.Start, plain.Length));
        bool isSolver = EnclosingStatement.IsSolver(name.Groups["name"].Value);
        return isSolver ? Inside(new(call.Start + name.Length, call.End)) : null;
    }

    /// <summary>What is in the brackets, if a run is one pair of them and perhaps a final stop.</summary>
    private Clause? Inside(Clause run)
    {
        if (run.Start >= run.End || Nesting(plain[run.Start]) <= 0)
        {
            return null;
        }

        int[] outside = [.. OutsideBrackets(run)];
        bool endsThere = outside.Skip(1).All(index => glyphs[index].IsBlank || plain[index] is '.' or ':');
        return outside.Length > 0 && endsThere ? new(run.Start + 1, outside[0]) : null;
    }

    private char At(int index) => index >= 0 && index < plain.Length ? plain[index] : '\0';
}
