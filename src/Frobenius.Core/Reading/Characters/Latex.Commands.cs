using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Characters;

/// <summary>The commands that do more than stand for a character. The others are <see cref="LatexSymbols"/>.</summary>
internal sealed partial class Latex
{
    /// <summary>The order of <c>\dv</c> is written twice, so it may have only so many glyphs.</summary>
    private const int LongestOrder = 8;

    private static readonly (string Names, CommandReader Read)[] CommandRows =
    [
        ("frac dfrac tfrac cfrac nicefrac sfrac ifrac", (latex, _, site) => latex.ReadFraction(site)),
        ("sqrt", (latex, _, site) => latex.ReadRoot(site)),
        ("dv pdv odv", (latex, _, site) => latex.ReadDerivative(site)),
        ("dot ddot dddot ddddot", (latex, name, site) => latex.ReadDotted(name, site)),
        ("bar hat tilde overline widehat widetilde mathcal", (latex, name, site) => latex.ReadAccented(name, site)),
        ("mathrm mathit mathbf mathsf mathtt mathnormal", (latex, _, site) => latex.ReadStyled(site)),
        ("boldsymbol bm operatorname mathop mbox hbox", (latex, _, site) => latex.ReadStyled(site)),
        ("text textrm textit textbf textup textnormal", (latex, _, site) => latex.ReadStyled(site)),
        ("boxed ensuremath smash lefteqn", (latex, _, site) => latex.ReadHiddenArgument(site)),
        ("substack", (latex, _, site) => latex.ReadArgument(site, ' ', ' ')),
        ("left right mleft mright big Big bigg Bigg", (latex, _, site) => latex.ReadDelimiter(site)),
        ("bigl Bigl biggl Biggl bigr Bigr biggr Biggr", (latex, _, site) => latex.ReadDelimiter(site)),
        ("begin end", (latex, name, site) => latex.SkipEnvironment(name, site)),
        ("label tag hspace vspace phantom hphantom vphantom color", (latex, _, site) => latex.SkipAnnotation(site)),
        ("eqno", (latex, _, _) => latex.SkipEquationNumber()),
        ("\\ cr newline", (latex, _, site) => latex.ReadNewRow(site)),
    ];

    private static readonly Dictionary<string, CommandReader> Commands = CommandRows
        .SelectMany(row => row.Names.Split(' ').Select(name => (Name: name, row.Read)))
        .ToDictionary(command => command.Name, command => command.Read);

    /// <summary>Reads what follows the name of a command.</summary>
    private delegate void CommandReader(Latex latex, string name, Site site);

    private static bool IsAsciiLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    private static OdeException UnknownCommand(string name, Site site)
    {
        string fault = $"'\\{name}' is not a known command.";
        if (Misspelling.Nearest(name, BuiltInNames.Functions.Append("frac")) is not { } similar)
        {
            return new(Fault.UnknownSymbol, $"{fault} If it is a macro, write out what it stands for.", site);
        }

        var remedy = new Remedy($"Change to '\\{similar}'", site, "\\" + similar);
        return new(Fault.UnknownSymbol, $"{fault} Perhaps you mean \\{similar}.", site) { Remedies = [remedy] };
    }

    private void ReadCommand(Site backslash)
    {
        if (StartsNamedCharacter())
        {
            ReadNamedCharacter(backslash);
            return;
        }

        string name = TakeCommandName();
        var site = backslash.With(input.Last);
        if (Commands.TryGetValue(name, out var read))
        {
            read(this, name, site);
            return;
        }

        // The delimiters of mathematics, and the control space.
        bool isSpace = name is "(" or ")" or "[" or "]" or " " or "\n" or "\r" or "\t";
        string? plain = isSpace ? " " : LatexSymbols.OfCommand(name);
        Emit(plain ?? throw UnknownCommand(name, site), site);
    }

    /// <summary>A run of letters, or else one character.</summary>
    private string TakeCommandName()
    {
        if (input.IsAtEnd)
        {
            return " ";
        }

        return IsAsciiLetter(input.Current) ? input.TakeWhile(IsAsciiLetter) : input.Next().Char.ToString();
    }

    /// <summary>Whether the <c>[Name]</c> of Mathematica's <c>\[Name]</c> comes next.</summary>
    private bool StartsNamedCharacter()
    {
        if (input.Current != '[' || !char.IsUpper(input.Peek(1)))
        {
            return false;
        }

        int offset = 1;
        while (IsAsciiLetter(input.Peek(offset)))
        {
            offset++;
        }

        return input.Peek(offset) == ']';
    }

    private void ReadNamedCharacter(Site backslash)
    {
        input.Take('[');
        string name = input.TakeWhile(IsAsciiLetter);
        input.Take(']');
        var site = backslash.With(input.Last);
        if (LatexSymbols.OfNamedCharacter(name) is not { } plain)
        {
            throw site.Unreadable($"The character '{site.In(text)}' has no meaning here. Write it as a plain name.");
        }

        Emit(plain, site);
    }

    private void ReadHiddenArgument(Site command) => ReadArgument(command, Glyph.OpenHidden, Glyph.CloseHidden);

    private void ReadFraction(Site command)
    {
        Emit(Glyph.OpenFraction, command);
        ReadArgument(command);
        Emit('/', command);
        ReadArgument(command);
        Emit(Glyph.CloseFraction, input.Last);
    }

    /// <summary><c>\sqrt{u}</c> is <c>sqrt(u)</c>, and <c>\sqrt[n]{u}</c> is <c>u^(1/n)</c>.</summary>
    private void ReadRoot(Site command)
    {
        input.SkipSpaces();
        var index = TakeOptionalArgument();
        Emit(Glyph.OpenGroup, command);
        if (index is null)
        {
            Emit("sqrt", command);
            ReadArgument(command, '(', ')');
        }
        else
        {
            ReadArgument(command);
            Emit($"^{Glyph.OpenFraction}1/", command);
            output.AddRange(index);
            Emit(Glyph.CloseFraction, input.Last);
        }

        Emit(Glyph.CloseGroup, input.Last);
    }

    /// <summary>
    /// <c>\dv[n]{y}{x}</c> and <c>\dv[n]{x}</c> of the physics package, as the fractions that they print.
    /// </summary>
    private void ReadDerivative(Site command)
    {
        input.Take('*');
        List<Glyph> order = TakeOptionalArgument() is { } given ? [new('^', command), .. given] : [];
        List<Glyph> function = [];
        var variable = TakeArgument(command);
        if (input.Current == '{')
        {
            function = variable;
            variable = TakeArgument(command);
        }

        if (order.Count > LongestOrder)
        {
            throw command.Unreadable("The order of a derivative must be a whole number, as in \\dv[2]{y}{x}.");
        }

        Emit($"{Glyph.OpenFraction}{Glyph.OpenGroup}d", command);
        output.AddRange(order);
        output.AddRange(function);
        Emit($"{Glyph.CloseGroup}/{Glyph.OpenGroup}d", command);
        output.AddRange(variable);
        output.AddRange(order);
        Emit($"{Glyph.CloseGroup}{Glyph.CloseFraction}", input.Last);
    }

    /// <summary>Each d in the name of <c>\ddot</c> is a dot.</summary>
    private void ReadDotted(string name, Site command)
    {
        ReadHiddenArgument(command);
        int dots = name.Count(letter => letter == 'd');
        Emit(new string(Glyph.Dot, dots), command.With(input.Last));
    }

    /// <summary>An accent makes another symbol: <c>\tilde\omega</c> is <c>omega_tilde</c>.</summary>
    private void ReadAccented(string name, Site command)
    {
        var group = TakeArgument(command).FindAll(glyph => !glyph.IsBlank);
        var site = command.With(input.Last);
        if (group is not [_, var letter, _] || !char.IsLetter(letter.Char))
        {
            throw site.Unreadable(
                $"'{command.In(text)}' can only mark a single letter. Write the expression without it."
            );
        }

        string accent = name.Replace("overline", "bar").Replace("wide", "").Replace("math", "");
        Emit(Glyph.SeparateWord($"{letter.Char}_{accent}"), site);
    }

    /// <summary>A font changes no meaning, except that an upright e is Euler's number.</summary>
    private void ReadStyled(Site command)
    {
        input.Take('*');
        int start = output.Count;
        ReadHiddenArgument(command);
        var inside = output.GetRange(start + 1, Math.Max(0, output.Count - start - 2));
        if (!inside.All(IsProse))
        {
            return;
        }

        // A quote of the word takes in the command and its braces.
        if (inside.Count > 0 && char.IsLetter(inside[0].Char) && char.IsLetter(inside[^1].Char))
        {
            inside[0] = inside[0].Covering(command);
            inside[^1] = inside[^1].Covering(input.Last);
        }

        if (inside is [{ Char: 'e' } e])
        {
            inside[0] = e with { Char = 'ⅇ' };
        }

        CutOutput(start);
        Emit(Glyph.Break, command);
        output.AddRange(inside);
        Emit(Glyph.Break, input.Last);
    }

    private static bool IsProse(Glyph glyph) =>
        char.IsLetter(glyph.Char) || char.IsWhiteSpace(glyph.Char) || glyph.Char is ',' or '.' or ';';

    /// <summary>
    /// A sized bracket is the bracket. The invisible one, and the brace before a list of cases, are nothing.
    /// </summary>
    private void ReadDelimiter(Site command)
    {
        input.SkipSpaces();
        if (TakeBraceOfCases() || input.Take('.') || input.IsAtEnd)
        {
            return;
        }

        int start = output.Count;
        ReadItem();
        if (output.Count == start + 1)
        {
            output[start] = output[start].Covering(command);
        }
    }

    /// <summary>Takes a <c>\{</c> if a <c>\begin</c> follows it.</summary>
    private bool TakeBraceOfCases()
    {
        int start = input.Position;
        bool isBrace = input.Take('\\') && input.Take('{');
        int afterBrace = input.Position;
        input.SkipSpaces();
        bool opensCases = isBrace && input.Take('\\') && input.TakeWhile(IsAsciiLetter) == "begin";
        input.Position = opensCases ? afterBrace : start;
        return opensCases;
    }

    private void SkipEnvironment(string name, Site command)
    {
        string environment = input.SkipArgument('{', '}');
        bool hasColumns = environment is "array" or "alignat" or "alignat*" or "alignedat";
        if (name == "begin" && hasColumns)
        {
            input.SkipArgument('{', '}');
        }

        Emit(' ', command);
    }

    private void SkipAnnotation(Site command)
    {
        input.SkipArgument('{', '}');
        Emit(' ', command);
    }

    private void SkipEquationNumber() => input.SkipArgument('(', ')');

    /// <summary>The end of a row may give the space to the next, as in <c>\\[2pt]</c>.</summary>
    private void ReadNewRow(Site command)
    {
        char first = input.Peek(1);
        if (input.Current == '[' && (Spelling.IsDigit(first) || first is '.' or '-'))
        {
            input.SkipArgument('[', ']');
        }

        Emit(Glyph.NewRow, command);
    }
}
