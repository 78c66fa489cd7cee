using Frobenius.Evaluation;
using Frobenius.Generator.Models;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>
/// The Frobenius form next to a singular point, and the asymptotic form in a tail, as Horner chains. They do the operations
/// of <see cref="HornerForm"/> in the same order, so a span gives the same bits.
/// </summary>
internal static class FormMethods
{
    private const string Pair = "global::Frobenius.OdePair";

    /// <summary>The call for an x that has no row.</summary>
    public static string Near(string method, PieceTable table) =>
        InZones(table).Any()
            ? $"{MemberNames.Tables}.{method}Near(x)"
            : $"{TablesFile.ClassOf(method)}.Evaluator.Series(x)";

    /// <summary>The call for an x beyond the pieces.</summary>
    public static string Beyond(string method, PieceTable table) =>
        InTails(table).Any()
            ? $"{MemberNames.Tables}.{method}Beyond(x)"
            : $"{TablesFile.ClassOf(method)}.Evaluator.Tail(x)";

    public static void Write(SourceWriter writer, string method, PieceTable table)
    {
        Write(writer, method + "Near", InZones(table).ToList(), $"{method}Table.Evaluator.Series(x)");
        Write(writer, method + "Beyond", InTails(table).ToList(), $"{method}Table.Evaluator.Tail(x)");
    }

    private static IEnumerable<HornerForm> InZones(PieceTable table) =>
        table.Forms.Where(form => form.Low >= table.From && form.High <= table.To);

    private static IEnumerable<HornerForm> InTails(PieceTable table) => table.Forms.Except(InZones(table));

    private static void Write(SourceWriter writer, string name, List<HornerForm> forms, string otherwise)
    {
        if (forms.Count == 0)
        {
            return;
        }

        void WriteBody()
        {
            foreach (var form in forms)
            {
                writer.Paragraph();
                writer.Block($"if (x >= {Literal(form.Low)} && x <= {Literal(form.High)})", () =>
                    WriteForm(writer, form)
                );
            }

            writer.Paragraph("// What is left is summed in pairs of doubles.", $"return {otherwise};");
        }

        writer.Paragraph();
        writer.Block($"internal static double {name}(double x)", WriteBody);
    }

    private static void WriteForm(SourceWriter writer, HornerForm form)
    {
        if (form.Terms.Length == 0)
        {
            writer.Lines("return 0.0;");
            return;
        }

        WriteVariables(writer, form);
        for (int i = 0; i < form.Terms.Length; i++)
        {
            WriteTerm(writer, form.Terms[i], form.Terms.Length == 1 ? "" : Literal(i + 1));
        }

        var terms = form.Terms.Select((_, i) => form.Terms.Length == 1 ? "y" : "y" + Literal(i + 1));
        writer.Paragraph($"return {string.Join(" + ", terms)};");
    }

    private static void WriteVariables(SourceWriter writer, HornerForm form)
    {
        var (point, side, isAtInfinity, isInRoot, unit, largest) = form.Variable;
        string distance = Minus(point.High) + Minus(point.Low).Substring(1);
        writer.Lines($"double s = {(side > 0 ? distance : distance == "x" ? "-x" : $"-({distance})")};");
        if (!double.IsInfinity(largest))
        {
            writer.Lines($"s = s < {Literal(largest)} ? s : {Literal(largest)}; // From there on it is out of range.");
        }

        if (form.NeedsRoot)
        {
            writer.Lines("double root = global::System.Math.Sqrt(s);");
        }

        string w = isInRoot ? "root" : "s";
        string u =
            isAtInfinity ? $"{Literal(unit)} / {w}"
            : unit == 1 ? w
            : $"{Literal(unit)} * {w}";
        writer.Lines($"double u = {u};");
        var series = form.Terms.SelectMany(term => new[] { term.Amplitude, term.Wave?.Shift });
        if (series.Any(chain => chain is { IsInSquare: true }))
        {
            writer.Lines("double square = u * u;");
        }

        var chains = form.Terms.SelectMany(term => new[] { term.Exponent, term.Wave?.Turns });
        if (chains.Any(chain => chain?.Coefficients.Length > 1))
        {
            writer.Lines(isInRoot ? $"var w = {Kernel}.Root(s, root);" : $"var w = new {Pair}(s, 0.0);");
        }

        if (form.NeedsLogarithm)
        {
            writer.Lines($"var log = {Kernel}.Log(s);");
        }
    }

    private static void WriteTerm(SourceWriter writer, HornerTerm term, string number)
    {
        string y = "y" + number;
        writer.Paragraph($"// {Formula(term)}");
        WriteChain(writer, y, term.Amplitude);
        writer.Lines($"{y} += {Literal(term.Leading)};");
        writer.Lines(Enumerable.Repeat($"{y} *= log.High;", term.LogPower));
        if (term.Wave is { } wave)
        {
            WriteChain(writer, "turns" + number, wave.Turns);
            WriteChain(writer, "shift" + number, wave.Shift);
            writer.Lines($"{y} *= {Kernel}.SinOfTurns(turns{number}, shift{number} * u);");
        }

        for (int rest = Math.Abs(term.HalfPower); rest > 0; rest -= 2)
        {
            writer.Lines($"{y} {(term.HalfPower > 0 ? "*=" : "/=")} {(rest == 1 ? "root" : "s")};");
        }

        if (term.Exponent is { } exponent)
        {
            WriteChain(writer, "exponent" + number, exponent);
            writer.Lines($"{y} = {Kernel}.TimesPowerOfTwo({y}, exponent{number});");
        }
    }

    /// <summary>The shape of a term, such as "A series in u², times ln s."</summary>
    private static string Formula(HornerTerm term)
    {
        string?[] factors =
        [
            term.LogPower switch
            {
                0 => null,
                1 => "ln s",
                var j => $"(ln s)^{Literal(j)}",
            },
            term.Wave is null ? null : "the sine of a phase",
            term.HalfPower switch
            {
                0 => null,
                2 => "s",
                var half when half % 2 == 0 => $"s^{Literal(half / 2)}",
                var half => $"s^({Literal(half)}/2)",
            },
            term.Exponent is null ? null
            : term.Exponent.Coefficients.Length > 1 ? "an exponential"
            : "a power of s",
        ];
        string series =
            term.Amplitude.Coefficients.Length == 1
                ? "A constant"
                : $"A series in {(term.Amplitude.IsInSquare ? "u²" : "u")}";
        return string.Join(", times ", factors.OfType<string>().Prepend(series)) + ".";
    }

    private static void WriteChain(SourceWriter writer, string name, HornerChain chain)
    {
        string variable = chain.IsInSquare ? "square" : "u";
        var coefficients = Enumerable.Reverse(chain.Coefficients).Select(Literal).ToList();
        writer.Lines($"double {name} = {coefficients[0]};");
        writer.Lines(coefficients.Skip(1).Select(c => $"{name} = {Kernel}.MultiplyAdd({name}, {variable}, {c});"));
    }

    private static void WriteChain(SourceWriter writer, string name, PairChain chain)
    {
        static string Of(DoubleDouble c) => $"new {Pair}({Literal(c.High)}, {Literal(c.Low)})";
        var coefficients = Enumerable.Reverse(chain.Coefficients).Select(Of).ToList();
        writer.Lines($"var {name} = {coefficients[0]};");
        writer.Lines(coefficients.Skip(1).Select(c => $"{name} = {name}.MultiplyAdd(w, {c});"));
        if (chain.OfLog.High != 0)
        {
            writer.Lines($"{name} = {Of(chain.OfLog)}.MultiplyAdd(log, {name});");
        }
    }
}
