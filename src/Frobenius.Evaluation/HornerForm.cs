using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>The variables of a form: s is the distance to a point, or |x|, w is s or √s, and u is Unit · w, or Unit / w.</summary>
/// <param name="Point">Two doubles whose sum is the point. At infinity both are 0.</param>
/// <param name="Side">The sign of x − point.</param>
/// <param name="IsAtInfinity">Whether the series are in 1/w.</param>
/// <param name="IsInRoot">Whether w is √s.</param>
/// <param name="Unit">A power of two that keeps the coefficients in range.</param>
/// <param name="Largest">A larger s counts as this one, since the function has overflowed or underflowed for good.</param>
internal sealed record HornerVariable(
    DoubleDouble Point,
    int Side,
    bool IsAtInfinity,
    bool IsInRoot,
    double Unit,
    double Largest
);

/// <summary>
/// A series zone or a tail as Horner chains in plain doubles, times powers, logarithms, an exponential and a sine. It
/// serves the doubles from Low to High, on which it was checked, and its zone serves the rest.
/// </summary>
internal sealed class HornerForm(
    double low,
    double high,
    HornerVariable variable,
    HornerTerm[] terms,
    double leastShare
)
{
    public double Low { get; } = low;

    public double High { get; } = high;

    public HornerVariable Variable { get; } = variable;

    public HornerTerm[] Terms { get; } = terms;

    /// <summary>If the terms may cancel, the share of their amplitudes below which the sum is left to the zone. Otherwise 0.</summary>
    public double LeastShare { get; } = leastShare;

    public bool MayCancel => LeastShare > 0;

    public bool NeedsLogarithm { get; } = Array.Exists(terms, term => term.NeedsLogarithm);

    public bool NeedsRoot { get; } = variable.IsInRoot || Array.Exists(terms, term => term.HalfPower % 2 != 0);

    public bool HasRates => Array.Exists(Terms, term => term.Wave is { Rates.Length: > 0 });

    /// <summary>What the terms are added to. Only −0 keeps the sign of a term that has underflowed.</summary>
    public double EmptySum => Terms.Length == 0 ? 0.0 : -0.0;

    public bool Contains(double x) => x >= Low && x <= High;

    /// <summary>The function, or NaN where it is left to the zone.</summary>
    public double At(double x)
    {
        var (point, side, isAtInfinity, isInRoot, unit, largest) = Variable;
        double distance = (x - point.High - point.Low) * side;
        double s = distance < largest ? distance : largest;
        double root = NeedsRoot ? Math.Sqrt(s) : s;
        var w = isInRoot ? PackedPair<OneDouble>.Root(new(s), new(root)) : new(new(s), default);
        double u = isAtInfinity ? unit / w.High.Value : unit * w.High.Value;
        var log = NeedsLogarithm ? Log(s) : default;
        if (MayCancel)
        {
            return CancellingSum.At(this, s, root, u, w, log);
        }

        double sum = EmptySum;
        foreach (var term in Terms)
        {
            sum += term.At(s, root, u, w, log);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PackedPair<OneDouble> Log(double s) => PackedMath.Log(new OneDouble(s));
}
