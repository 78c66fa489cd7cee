using Frobenius.Core.Fitting;
using Frobenius.Evaluation;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>A textbook partial sum in plain Horner form.</summary>
internal static class PartialSumMethod
{
    private const string MathClass = "global::System.Math";

    /// <summary>Whole powers of t up to this one are written as products.</summary>
    private const int SmallPower = 4;

    public static void WriteBody(SourceWriter writer, PartialSum sum)
    {
        string localVariable = double.IsInfinity(sum.Point) ? "1.0 / x" : Minus(sum.Point);
        writer.Lines($"double t = {localVariable};");
        writer.ReturnIf("t == 0.0 || double.IsNaN(t)", $"t == 0.0 ? {Literal(sum.AtPoint)} : t");

        if (sum.Side != 0)
        {
            writer.ReturnIf(IsOnSide(-sum.Side), "double.NaN");
        }

        bool needsLog = sum.Terms.Any(term => term.LogPower > 0 || term.Frequency != 0);
        writer.Paragraph(needsLog ? $"double y = 0.0, log = {MathClass}.Log({MathClass}.Abs(t));" : "double y = 0.0;");
        for (int i = 0; i < sum.Terms.Count; i++)
        {
            WriteTerm(writer, sum.Terms[i], number: i + 1);
        }

        writer.Paragraph("return y;");
    }

    /// <summary>Adds to y a power series, times a power of t, a wave in ln |t| and a power of ln |t|.</summary>
    private static void WriteTerm(SourceWriter writer, PartialSumTerm term, int number)
    {
        writer.Paragraph();
        string variable = "t";
        if (term.Log2Unit != 0)
        {
            variable = "u" + Literal(number);
            writer.Lines($"double {variable} = t * {Literal(Doubles.PowerOfTwo(-term.Log2Unit))};");
        }

        string series = "series" + Literal(number);
        int degree = term.Coefficients.Length - 1;
        writer.Lines($"double {series} = {Literal(term.Coefficients[degree])};");
        for (int k = degree - 1; k >= 0; k--)
        {
            writer.Lines(HornerStep(series, variable, term.Coefficients[k]));
        }

        var logarithms = Enumerable.Repeat("log", term.LogPower);
        string[] factors = [.. PowerFactors(term), .. WaveFactors(term), .. logarithms, series];
        string product = string.Join(" * ", factors);
        writer.Lines(term.Side == 0 ? $"y += {product};" : $"y += {IsOnSide(term.Side)} ? {product} : 0.0;");
    }

    private static string IsOnSide(int side) => side > 0 ? "t > 0.0" : "t < 0.0";

    private static string HornerStep(string series, string variable, double coefficient)
    {
        if (coefficient == 0)
        {
            return $"{series} *= {variable};";
        }

        char sign = coefficient < 0 ? '-' : '+';
        return $"{series} = {series} * {variable} {sign} {Literal(Math.Abs(coefficient))};";
    }

    /// <summary>|t| to the power, with the sign of t if the term is odd.</summary>
    private static List<string> PowerFactors(PartialSumTerm term)
    {
        bool isWholePowerOfT = term.Power == Math.Floor(term.Power) && term.Odd == (term.Power % 2 != 0);
        if (isWholePowerOfT && term.Power is >= 0 and <= SmallPower)
        {
            return [.. Enumerable.Repeat("t", (int)term.Power)];
        }

        if (isWholePowerOfT)
        {
            return [$"{MathClass}.Pow(t, {Literal(term.Power)})"];
        }

        var factors = new List<string>();
        if (term.Odd)
        {
            factors.Add($"{MathClass}.Sign(t)");
        }

        if (term.Power != 0)
        {
            factors.Add($"{MathClass}.Pow({MathClass}.Abs(t), {Literal(term.Power)})");
        }

        return factors;
    }

    /// <summary>A positive frequency stands for a cosine of ln |t|, and a negative one for a sine.</summary>
    private static string[] WaveFactors(PartialSumTerm term)
    {
        if (term.Frequency == 0)
        {
            return [];
        }

        string function = term.Frequency > 0 ? "Cos" : "Sin";
        return [$"{MathClass}.{function}({Literal(Math.Abs(term.Frequency))} * log)"];
    }
}
