using Frobenius.Core.Fitting;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Planning;
using Frobenius.Evaluation;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>A textbook partial sum in plain Horner form.</summary>
internal static class PartialSumMethod
{
    private const string MathClass = "global::System.Math";

    /// <summary>Whole powers of t up to this one are written as products.</summary>
    private const int SmallPower = 4;

    public static string Remark(PartialSumPlan plan, int index)
    {
        var (point, radius) = (plan.Functions[index].Point, plan.Functions[index].GoodRadius);
        string x = plan.Description.Variable;
        string range =
            double.IsInfinity(radius) ? "everywhere"
            : double.IsInfinity(point) ? $"for |{x}| ≥ {Decimals.Short(1 / radius)}"
            : $"within {Decimals.Short(radius)} of {x} = {Decimals.Shortest(point)}";
        return $"They are good to about 15 digits {range}; elsewhere nothing is promised.";
    }

    public static void WriteBody(SourceWriter writer, PartialSumPlan plan, int index)
    {
        var sum = plan.Functions[index];
        writer.Lines($"double t = {(double.IsInfinity(sum.Point) ? "1.0 / x" : Minus(sum.Point))};");
        writer.ReturnIf("t == 0.0 || double.IsNaN(t)", $"t == 0.0 ? {Literal(sum.AtPoint)} : t");
        writer.Paragraph(
            sum.Terms.Any(term => term.LogPower > 0 || term.Frequency != 0)
                ? $"double y = 0.0, log = {MathClass}.Log({MathClass}.Abs(t));"
                : "double y = 0.0;"
        );
        for (int i = 0; i < sum.Terms.Count; i++)
        {
            var term = sum.Terms[i];
            string series = "series" + Literal(i + 1),
                variable = term.Log2Unit == 0 ? "t" : "u" + Literal(i + 1);
            writer.Paragraph(
                term.Log2Unit == 0 ? [] : [$"double {variable} = t * {Literal(Doubles.PowerOfTwo(-term.Log2Unit))};"]
            );
            writer.Lines($"double {series} = {Literal(term.Coefficients[term.Coefficients.Length - 1])};");
            writer.Lines(
                Enumerable
                    .Reverse(term.Coefficients)
                    .Skip(1)
                    .Select(c =>
                        c == 0
                            ? $"{series} *= {variable};"
                            : $"{series} = {series} * {variable} {(c < 0 ? '-' : '+')} {Literal(Math.Abs(c))};"
                    )
            );
            writer.Lines($"y += {string.Join(" * ", Factors(term).Append(series))};");
        }

        writer.Paragraph("return y;");
    }

    private static IEnumerable<string> Factors(PartialSumTerm term)
    {
        bool whole = term.Power == Math.Floor(term.Power) && term.Odd == (term.Power % 2 != 0);
        string[] power =
            !whole
                ?
                [
                    .. term.Odd ? [$"{MathClass}.Sign(t)"] : Array.Empty<string>(),
                    .. term.Power == 0
                        ? Array.Empty<string>()
                        : [$"{MathClass}.Pow({MathClass}.Abs(t), {Literal(term.Power)})"],
                ]
            : term.Power is >= 0 and <= SmallPower ? [.. Enumerable.Repeat("t", (int)term.Power)]
            : [$"{MathClass}.Pow(t, {Literal(term.Power)})"];
        string[] wave =
            term.Frequency == 0
                ? []
                : [$"{MathClass}.{(term.Frequency > 0 ? "Cos" : "Sin")}({Literal(Math.Abs(term.Frequency))} * log)"];
        return [.. power, .. wave, .. Enumerable.Repeat("log", term.LogPower)];
    }
}
