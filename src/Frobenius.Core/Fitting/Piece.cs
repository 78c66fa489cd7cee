using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>The polynomial 2^Exponent · Σ Coefficients[k] vᵏ in v = (x − Centre) / 2^Log2Width.</summary>
internal sealed record Piece(double Centre, double[] Coefficients, int Log2Width, int Exponent)
{
    /// <summary>Coefficients and partial sums stay within 2^±900, well clear of overflow and underflow.</summary>
    private const int SafeExponent = 900;

    /// <summary>Whether the powers of two can be folded into the coefficients.</summary>
    public bool IsPlain { get; } = IsSafe(Coefficients, Log2Width, Exponent);

    public static Piece Constant(double value) => new(0, [value, .. new double[PieceTable.Degree]], 0, 0);

    /// <summary>Writes its row of a table.</summary>
    public void Write(double[] rows, int start, bool scaled)
    {
        // Beyond 2^±1500 every result overflows or underflows, so the exponent can stop there.
        int total = Math.Max(-1500, Math.Min(1500, Exponent)),
            outer = IsPlain ? 0 : Math.Max(-SafeExponent, Math.Min(SafeExponent, total));
        rows[start] = Centre;
        for (int k = 0; k < Coefficients.Length; k++)
        {
            rows[start + 1 + k] = Doubles.Scale(Coefficients[k], IsPlain ? Exponent - (k * Log2Width) : total - outer);
        }

        if (scaled)
        {
            (rows[start + PieceTable.PlainStride], rows[start + PieceTable.PlainStride + 1]) = (
                IsPlain ? 1 : Doubles.PowerOfTwo(-Log2Width),
                Doubles.PowerOfTwo(outer)
            );
        }
    }

    private static bool IsSafe(double[] coefficients, int log2Width, int exponent)
    {
        bool safe = true;
        for (int k = 0; k < coefficients.Length; k++)
        {
            safe &= coefficients[k] == 0 || Math.Abs(exponent - (k * log2Width)) < SafeExponent;
        }

        return safe;
    }
}
