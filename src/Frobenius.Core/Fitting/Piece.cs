using Frobenius.Core.Evaluation;
using Frobenius.Core.Numbers;

namespace Frobenius.Core.Fitting;

/// <summary>The polynomial 2^Exponent · Σ Coefficients[k] vᵏ in v = (x − Centre) / 2^Log2Width.</summary>
internal sealed record Piece(double Centre, double[] Coefficients, int Log2Width, int Exponent)
{
    /// <summary>Coefficients and partial sums stay within 2^±900, well clear of overflow and underflow.</summary>
    private const int SafeExponent = 900;

    /// <summary>Whether the powers of two can be folded into the coefficients.</summary>
    public bool IsPlain => Coefficients.Select((c, k) => c == 0 || Math.Abs(Exponent - (k * Log2Width)) < SafeExponent).All(safe => safe);

    public static Piece Constant(double value) => new(0, [value, .. new double[PieceTable.Degree]], 0, 0);

    public IEnumerable<double> Row(bool scaled)
    {
        if (IsPlain)
        {
            return [Centre, .. Coefficients.Select((c, k) => Doubles.Scale(c, Exponent - (k * Log2Width))), .. scaled ? [1, 1] : Array.Empty<double>()];
        }

        // Beyond 2^±1500 every result overflows or underflows, so the exponent can stop there.
        int total = Math.Max(-1500, Math.Min(1500, Exponent)), outer = Math.Max(-SafeExponent, Math.Min(SafeExponent, total));
        return [Centre, .. Coefficients.Select(c => Doubles.Scale(c, total - outer)), Doubles.PowerOfTwo(-Log2Width), Doubles.PowerOfTwo(outer)];
    }
}
