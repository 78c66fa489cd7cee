using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>The polynomial 2^Exponent · Σ Coefficients[k] vᵏ in v = (x − Centre) / 2^Log2Width.</summary>
internal sealed record Piece(double Centre, double[] Coefficients, int Log2Width, int Exponent)
{
    /// <summary>Coefficients and partial sums stay within 2^±900, well clear of overflow and underflow.</summary>
    private const int SafeExponent = 900;

    /// <summary>Beyond 2^±1500 every result overflows or underflows, so the exponent can stop there.</summary>
    private const int LargestExponent = 1500;

    /// <summary>Whether the powers of two can be folded into the coefficients.</summary>
    public bool IsPlain { get; } = IsSafe(Coefficients, Log2Width, Exponent);

    public static Piece Constant(double value) => new(0, [value, .. new double[PieceTable.Degree]], 0, 0);

    /// <summary>Writes its row of a table.</summary>
    public void Write(double[] rows, int start, bool scaled)
    {
        int total = Clamp(Exponent, LargestExponent);
        int resultExponent = IsPlain ? 0 : Clamp(total, SafeExponent);
        rows[start] = Centre;
        for (int k = 0; k < Coefficients.Length; k++)
        {
            int folded = IsPlain ? Exponent - (k * Log2Width) : total - resultExponent;
            rows[start + 1 + k] = Doubles.Scale(Coefficients[k], folded);
        }

        if (scaled)
        {
            rows[start + PieceTable.PlainStride] = IsPlain ? 1 : Doubles.PowerOfTwo(-Log2Width);
            rows[start + PieceTable.PlainStride + 1] = Doubles.PowerOfTwo(resultExponent);
        }
    }

    private static int Clamp(int exponent, int limit) => Math.Max(-limit, Math.Min(limit, exponent));

    private static bool IsSafe(double[] coefficients, int log2Width, int exponent)
    {
        for (int k = 0; k < coefficients.Length; k++)
        {
            if (coefficients[k] != 0 && Math.Abs(exponent - (k * log2Width)) >= SafeExponent)
            {
                return false;
            }
        }

        return true;
    }
}
