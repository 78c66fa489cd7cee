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

    private const string Services = "global::System.Runtime.CompilerServices";

    /// <summary>The JIT inlines no more than about so many operations of the elementary functions into one method.</summary>
    private const int InlinedOperations = 160;

    private const int OperationsOfFunction = 45;
    private const int OperationsOfPairStep = 25;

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

    /// <summary>The form of a singular point at the lower end of the pieces, if there is one.</summary>
    public static HornerForm? AtStart(PieceTable table) =>
        InZones(table)
            .FirstOrDefault(form =>
                form.Variable is { IsAtInfinity: false, Point.Low: 0 } && form.Variable.Point.High == table.From
            );

    public static void Write(SourceWriter writer, string method, PieceTable table)
    {
        Write(writer, method + "Near", InZones(table).ToList(), $"{method}Table.Evaluator.Series(x)");
        Write(writer, method + "Beyond", InTails(table).ToList(), $"{method}Table.Evaluator.Tail(x)");
    }

    private static IEnumerable<HornerForm> InZones(PieceTable table) =>
        table.Forms.Where(form => form.Low >= table.From && form.High <= table.To);

    /// <summary>A form for huge phases, or for terms that may cancel, is too long to be read, and is left to the table.</summary>
    private static IEnumerable<HornerForm> InTails(PieceTable table) =>
        table.Forms.Except(InZones(table)).Where(form => !form.HasRates && !form.MayCancel);

    private static void Write(SourceWriter writer, string name, List<HornerForm> forms, string otherwise)
    {
        if (forms.Count == 0)
        {
            return;
        }

        // Several forms get a method each, so that each has its own share of inlining.
        string MethodOf(HornerForm form) => $"{name}_{Literal(forms.IndexOf(form) + 1)}";
        void WriteBody()
        {
            foreach (var form in forms)
            {
                string isServed = $"x >= {Literal(form.Low)} && x <= {Literal(form.High)}";
                writer.Paragraph();
                if (forms.Count == 1)
                {
                    writer.Block($"if ({isServed})", () => WriteForm(writer, form));
                }
                else
                {
                    writer.ReturnIf(isServed, $"{MethodOf(form)}(x)");
                }
            }

            writer.Paragraph("// What is left is summed from the table.", $"return {otherwise};");
        }

        writer.Paragraph();
        writer.Block($"internal static double {name}(double x)", WriteBody);
        foreach (var form in forms.Count == 1 ? [] : forms)
        {
            writer.Paragraph($"[{Services}.MethodImpl({Services}.MethodImplOptions.NoInlining)]");
            writer.Block($"private static double {MethodOf(form)}(double x)", () => WriteForm(writer, form));
        }
    }

    /// <summary>What stands before the name of an elementary function. A long form calls them, and a short one inlines them.</summary>
    private static string Functions(HornerForm form)
    {
        var chains = PairChains(form).ToList();
        int steps = chains.Sum(chain => chain.Coefficients.Length - (chain.OfLog.High == 0 ? 1 : 0));
        int functions = chains.Count + (form.NeedsLogarithm ? 1 : 0);
        bool isLong = (OperationsOfFunction * functions) + (OperationsOfPairStep * steps) > InlinedOperations;
        return isLong ? $"{Kernel}.Call" : $"{Kernel}.";
    }

    private static IEnumerable<PairChain> PairChains(HornerForm form) =>
        form.Terms.SelectMany(term => new[] { term.Exponent, term.Wave?.Turns }).OfType<PairChain>();

    private static string PowerOfU(int power) => power == 1 ? "u" : "u" + Literal(power);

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
            WriteTerm(writer, form, form.Terms[i], form.Terms.Length == 1 ? "" : Literal(i + 1));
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
        foreach (int stride in series.Select(chain => chain?.Stride ?? 1).Where(stride => stride > 1).Distinct())
        {
            writer.Lines($"double {PowerOfU(stride)} = {string.Join(" * ", Enumerable.Repeat("u", stride))};");
        }

        if (
            PairChains(form)
                .Any(chain => Enumerable.Reverse(chain.Coefficients).Skip(1).Any(c => isInRoot || c.High != 0))
        )
        {
            writer.Lines(isInRoot ? $"var w = {Kernel}.Root(s, root);" : $"var w = new {Pair}(s, 0.0);");
        }

        if (form.NeedsLogarithm)
        {
            writer.Lines($"var log = {Functions(form)}Log(s);");
        }
    }

    private static void WriteTerm(SourceWriter writer, HornerForm form, HornerTerm term, string number)
    {
        string y = "y" + number;
        writer.Paragraph($"// {Formula(term)}");
        WriteChain(writer, y, term.Amplitude);
        writer.Lines($"{y} += {Literal(term.Leading)};");
        writer.Lines(Enumerable.Repeat($"{y} *= log.High;", term.LogPower));
        if (term.Wave is { } wave)
        {
            WriteChain(writer, "turns" + number, wave.Turns, form.Variable.IsInRoot);
            WriteChain(writer, "shift" + number, wave.Shift);
            writer.Lines($"{y} *= {Functions(form)}SinOfTurns(turns{number}, shift{number} * u);");
        }

        for (int rest = Math.Abs(term.HalfPower); rest > 0; rest -= 2)
        {
            writer.Lines($"{y} {(term.HalfPower > 0 ? "*=" : "/=")} {(rest == 1 ? "root" : "s")};");
        }

        if (term.Exponent is { } exponent)
        {
            WriteChain(writer, "exponent" + number, exponent, form.Variable.IsInRoot);
            writer.Lines($"{y} = {Functions(form)}TimesPowerOfTwo({y}, exponent{number});");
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
        string series = term.Amplitude switch
        {
            { Coefficients.Length: 1 } => "A constant",
            { Stride: 1 } => "A series in u",
            { Stride: 2 } => "A series in u²",
            { Stride: var stride } => $"A series in u^{Literal(stride)}",
        };
        return string.Join(", times ", factors.OfType<string>().Prepend(series)) + ".";
    }

    private static void WriteChain(SourceWriter writer, string name, HornerChain chain)
    {
        string variable = PowerOfU(chain.Stride);
        var coefficients = Enumerable.Reverse(chain.Coefficients).Select(Literal).ToList();
        writer.Lines($"double {name} = {coefficients[0]};");
        writer.Lines(coefficients.Skip(1).Select(c => $"{name} = {Kernel}.MultiplyAdd({name}, {variable}, {c});"));
    }

    private static void WriteChain(SourceWriter writer, string name, PairChain chain, bool isInRoot)
    {
        static string Of(DoubleDouble c) => $"new {Pair}({Literal(c.High)}, {Literal(c.Low)})";
        string Step(DoubleDouble c) => c.High == 0 ? $"Times({(isInRoot ? "w" : "s")})" : $"MultiplyAdd(w, {Of(c)})";
        var coefficients = Enumerable.Reverse(chain.Coefficients).ToList();
        writer.Lines($"var {name} = {Of(coefficients[0])};");
        writer.Lines(coefficients.Skip(1).Select(c => $"{name} = {name}.{Step(c)};"));
        if (chain.OfLog.High != 0)
        {
            writer.Lines($"{name} = {Of(chain.OfLog)}.MultiplyAdd(log, {name});");
        }
    }
}
