using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>The commands that take arguments.</summary>
internal sealed partial class Latex
{
    private void Command(Site backslash)
    {
        if (NamedCharacterEnd(input, position) > 0)
        {
            position++;
            string character = Skip(IsLetter);
            var whole = backslash.With(input[position++].Site);
            Emit(
                Commands.Mathematica(character)
                    ?? throw whole.Unreadable(
                        $"The character '{whole.In(text)}' has no meaning here. Write it as a plain name."
                    ),
                whole
            );
            return;
        }

        string name =
            IsLetter(Current) ? Skip(IsLetter)
            : position < input.Count ? input[position++].Char.ToString()
            : " ";
        var site = backslash.With(Last);
        switch (name)
        {
            case "frac" or "dfrac" or "tfrac" or "cfrac" or "nicefrac" or "sfrac" or "ifrac":
                Emit($"{Glyph.OpenFraction}", site);
                Argument(site);
                Emit("/", site);
                Argument(site);
                Emit($"{Glyph.CloseFraction}", Last);
                break;
            case "sqrt":
                Root(site);
                break;
            case "dv" or "pdv" or "odv":
                Derivative(site);
                break;
            case "dot" or "ddot" or "dddot" or "ddddot":
                Argument(site, Glyph.OpenHidden, Glyph.CloseHidden);
                Emit(new(Glyph.Dot, name.Length - 2), site.With(Last));
                break;
            case "bar" or "hat" or "tilde" or "overline" or "widehat" or "widetilde" or "mathcal":
                Accented(site, name.Replace("overline", "bar").Replace("wide", "").Replace("math", ""));
                break;
            case "mathrm"
            or "mathit"
            or "mathbf"
            or "mathsf"
            or "mathtt"
            or "mathnormal"
            or "boldsymbol"
            or "bm"
            or "operatorname"
            or "mathop"
            or "text"
            or "textrm"
            or "textit"
            or "textbf"
            or "textup"
            or "textnormal"
            or "mbox"
            or "hbox":
                Styled(site);
                break;
            case "boxed" or "ensuremath" or "smash" or "lefteqn":
                Argument(site, Glyph.OpenHidden, Glyph.CloseHidden);
                break;
            case "substack":
                Argument(site, ' ', ' ');
                break;
            case "left"
            or "right"
            or "mleft"
            or "mright"
            or "big"
            or "Big"
            or "bigg"
            or "Bigg"
            or "bigl"
            or "Bigl"
            or "biggl"
            or "Biggl"
            or "bigr"
            or "Bigr"
            or "biggr"
            or "Biggr":
                Delimiter(site);
                break;
            case "begin" or "end":
                if (SkipArgument('{', '}') is "array" or "alignat" or "alignat*" or "alignedat" && name == "begin")
                {
                    SkipArgument('{', '}');
                }

                Emit(" ", site);
                break;
            case "label" or "tag" or "hspace" or "vspace" or "phantom" or "hphantom" or "vphantom" or "color":
                SkipArgument('{', '}');
                Emit(" ", site);
                break;
            case "eqno":
                SkipArgument('(', ')');
                break;
            case "\\" or "cr" or "newline":
                if (Current == '[' && (Spelling.IsDigit(At(position + 1)) || At(position + 1) is '.' or '-'))
                {
                    SkipArgument('[', ']');
                }

                Emit($"{Glyph.NewRow}", site);
                break;
            case "(" or ")" or "[" or "]" or " " or "\n" or "\r" or "\t":
                Emit(" ", site);
                break;
            default:
                Emit(Commands.Latex(name) ?? throw Unknown(name, site), site);
                break;
        }
    }

    private static OdeException Unknown(string name, Site site) =>
        Misspelling.Nearest(name, BuiltInNames.Functions.Append("frac")) is { } similar
            ? new(Fault.UnknownSymbol, $"'\\{name}' is not a known command. Perhaps you mean \\{similar}.", site)
            {
                Remedies = [new($"Change to '\\{similar}'", site, "\\" + similar)],
            }
            : new(
                Fault.UnknownSymbol,
                $"'\\{name}' is not a known command. If it is a macro, write out what it stands for.",
                site
            );

    /// <summary>A sized bracket is the bracket. The invisible one, and the brace before a list of cases, are nothing.</summary>
    private void Delimiter(Site command)
    {
        Skip(char.IsWhiteSpace);
        int start = position,
            first = output.Count;
        bool isBrace = Take('\\') && Take('{');
        Skip(char.IsWhiteSpace);
        bool opensCases = isBrace && Take('\\') && Skip(IsLetter) == "begin";
        position = opensCases ? start + 2 : start;
        if (!opensCases && !Take('.') && position < input.Count)
        {
            Item();
            if (output.Count == first + 1)
            {
                output[first] = output[first] with { Site = command.With(output[first].Site) };
            }
        }
    }

    /// <summary><c>\sqrt[n]{u}</c> is <c>root(u, n)</c>.</summary>
    private void Root(Site command)
    {
        Skip(char.IsWhiteSpace);
        if (OptionalArgument() is { } index)
        {
            Emit($"{Glyph.OpenGroup}", command);
            Argument(command);
            Emit($"^{Glyph.OpenFraction}1/", command);
            output.AddRange(index);
            Emit($"{Glyph.CloseFraction}{Glyph.CloseGroup}", Last);
        }
        else
        {
            Emit($"{Glyph.OpenGroup}sqrt", command);
            Argument(command, '(', ')');
            Emit($"{Glyph.CloseGroup}", Last);
        }
    }

    /// <summary><c>\dv[n]{y}{x}</c> and <c>\dv[n]{x}</c> of the physics package, as the fractions that they print.</summary>
    private void Derivative(Site command)
    {
        Take('*');
        List<Glyph> order = OptionalArgument() is { } given ? [new('^', command), .. given] : [];
        var first = Detached(() => Argument(command));
        var second = Current == '{' ? Detached(() => Argument(command)) : null;

        // The order is written twice, so only a short one may be.
        if (order.Count > 8)
        {
            throw command.Unreadable("The order of a derivative must be a whole number, as in \\dv[2]{y}{x}.");
        }

        output.AddRange([
            .. Glyph.All($"{Glyph.OpenFraction}{Glyph.OpenGroup}d", command),
            .. order,
            .. second is null ? [] : first,
        ]);
        output.AddRange([
            .. Glyph.All($"{Glyph.CloseGroup}/{Glyph.OpenGroup}d", command),
            .. second ?? first,
            .. order,
        ]);
        Emit($"{Glyph.CloseGroup}{Glyph.CloseFraction}", Last);
    }

    /// <summary>An accent makes another symbol: <c>\tilde\omega</c> is <c>omega_tilde</c>.</summary>
    private void Accented(Site command, string accent)
    {
        var letters = Detached(() => Argument(command))
            .FindAll(glyph => !char.IsWhiteSpace(glyph.Char) && glyph.Char != Glyph.Break);
        var site = command.With(Last);
        Emit(
            letters is [_, var letter, _] && char.IsLetter(letter.Char)
                ? $"{Glyph.Break}{letter.Char}_{accent}{Glyph.Break}"
                : throw site.Unreadable(
                    $"'{command.In(text)}' can only mark a single letter. Write the expression without it."
                ),
            site
        );
    }

    /// <summary>A font changes no meaning, except that an upright e is Euler's number.</summary>
    private void Styled(Site command)
    {
        Take('*');
        int first = output.Count;
        Argument(command, Glyph.OpenHidden, Glyph.CloseHidden);
        var inside = output.GetRange(first + 1, Math.Max(0, output.Count - first - 2));
        if (
            inside.All(glyph =>
                char.IsLetter(glyph.Char) || char.IsWhiteSpace(glyph.Char) || glyph.Char is ',' or '.' or ';'
            )
        )
        {
            // A quote of the word takes in the command and its braces.
            if (inside.Count > 0 && char.IsLetter(inside[0].Char) && char.IsLetter(inside[^1].Char))
            {
                inside[0] = inside[0] with { Site = inside[0].Site.With(command) };
                inside[^1] = inside[^1] with { Site = inside[^1].Site.With(Last) };
            }

            output.RemoveRange(first, output.Count - first);
            output.AddRange([
                new(Glyph.Break, command),
                .. inside is [{ Char: 'e' } e] ? [e with { Char = 'ⅇ' }] : inside,
                new(Glyph.Break, Last),
            ]);
        }
    }

    private List<Glyph>? OptionalArgument() =>
        Take('[') ? Detached(() => Group(Glyph.OpenGroup, Glyph.CloseGroup, ']')) : null;

    /// <summary>What a step writes, taken out of the output so that it can go elsewhere.</summary>
    private List<Glyph> Detached(Action step)
    {
        int first = output.Count;
        step();
        var glyphs = output.GetRange(first, output.Count - first);
        output.RemoveRange(first, glyphs.Count);
        return glyphs;
    }

    /// <summary>Passes over an argument that is no mathematics.</summary>
    private string SkipArgument(char open, char close)
    {
        Take('*');
        Skip(char.IsWhiteSpace);
        if (!Take(open))
        {
            throw Last.Unreadable($"An argument is missing after this. Add it between {open} and {close}.");
        }

        var (start, level) = (Last, 1);
        string argument = Skip(c =>
            (
                level +=
                    c == open ? 1
                    : c == close ? -1
                    : 0
            ) > 0
        );
        return Take(close) ? argument : throw start.Unreadable($"This '{open}' is never closed. Add a '{close}'.");
    }
}
