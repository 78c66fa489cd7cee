using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>sign(t)^Odd · |t|^Power · ln^LogPower|t| · w · Σ Coefficients[k] (t / 2^Log2Unit)ᵏ.</summary>
/// <param name="Odd">Whether the term changes its sign with t.</param>
/// <param name="Power">The real part of the exponent.</param>
/// <param name="Frequency">μ. The factor w is cos(μ ln|t|) if it is positive, sin(−μ ln|t|) if negative, or 1.</param>
/// <param name="LogPower">The power of the logarithm.</param>
/// <param name="Log2Unit">Keeps the coefficients within the range of a double.</param>
/// <param name="Coefficients">The series.</param>
internal sealed record PartialSumTerm(
    bool Odd,
    double Power,
    double Frequency,
    int LogPower,
    int Log2Unit,
    double[] Coefficients
)
{
    /// <summary>The sign of the t for which it counts, or 0 if that is all.</summary>
    public int Side { get; init; }

    public double Evaluate(double t, double log)
    {
        if (Side * t < 0)
        {
            return 0;
        }

        double u = Doubles.Scale(t, -Log2Unit);
        double series = Coefficients[^1];
        for (int k = Coefficients.Length - 2; k >= 0; k--)
        {
            series = (series * u) + Coefficients[k];
        }

        double wave = Frequency switch
        {
            > 0 => Math.Cos(Frequency * log),
            < 0 => Math.Sin(-Frequency * log),
            _ => 1,
        };
        int sign = Odd ? Math.Sign(t) : 1;
        return sign * Math.Pow(Math.Abs(t), Power) * wave * Math.Pow(log, LogPower) * series;
    }
}

/// <summary>A series cut after a number of terms, as a textbook has it.</summary>
/// <param name="Point">The expansion point, which may be infinite.</param>
/// <param name="Terms">Its parts.</param>
/// <param name="AtPoint">Its limit at t = 0.</param>
/// <param name="GoodRadius">Up to this |t|, neither the terms left out nor rounding cost more than a digit.</param>
internal sealed record PartialSum(double Point, IReadOnlyList<PartialSumTerm> Terms, double AtPoint, double GoodRadius)
{
    /// <summary>The sign of the t for which it is real, or 0 if that is all.</summary>
    public int Side { get; init; }

    /// <summary>What a generated partial sum does, in plain doubles.</summary>
    public double Evaluate(double x)
    {
        double t = double.IsInfinity(Point) ? 1 / x : x - Point;
        if (t == 0 || double.IsNaN(t))
        {
            return t == 0 ? AtPoint : t;
        }

        if (Side * t < 0)
        {
            return double.NaN;
        }

        double log = Math.Log(Math.Abs(t));
        double y = 0;
        for (int i = 0; i < Terms.Count; i++)
        {
            y += Terms[i].Evaluate(t, log);
        }

        return y;
    }
}
