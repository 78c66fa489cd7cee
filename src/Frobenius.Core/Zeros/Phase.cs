using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>The phase Σ Pole[m] τ^−m + Frequency · ln τ, in plain doubles, which serve for counts and for slopes.</summary>
internal sealed record Phase(double[] Pole, double Frequency)
{
    public double At(double log2Tau)
    {
        double inverse = Math.Pow(2, -log2Tau);
        double sum = 0;
        for (int m = Pole.Length - 1; m >= 1; m--)
        {
            sum = (sum + Pole[m]) * inverse;
        }

        return sum + (Frequency * log2Tau / Doubles.Log2OfE);
    }

    /// <summary>τ dφ/dτ.</summary>
    public double LogarithmicSlope(double tau)
    {
        double sum = 0;
        for (int m = Pole.Length - 1; m >= 1; m--)
        {
            sum = (sum - (m * Pole[m])) / tau;
        }

        return sum + Frequency;
    }
}
