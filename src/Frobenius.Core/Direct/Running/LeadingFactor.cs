using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;

namespace Frobenius.Core.Direct.Running;

/// <summary>The factor F = exp(Σ eᵢ u^pᵢ) uʳ in front of the series of a <see cref="LocalSolution"/>.</summary>
internal sealed class LeadingFactor<T>(TapeValues<T> values)
    where T : struct, IMidpoint<T>
{
    /// <summary>A factor that is certainly beyond the square of 2 to this power may get that square as a stand-in.</summary>
    public const int Log2Vast = 1 << 22;

    /// <summary>An exponential part beyond 2 to this power may be exact, and is then reduced exactly. A sum would round it.</summary>
    private const int Log2LargeExponent = 20;

    // With θ = u d/du: θʲ⁺¹ ln F, and θʲF / F.
    private readonly Quantity<T>[] ofLogarithm = new Quantity<T>[Room.Derivatives];
    private readonly Quantity<T>[] ofFactor = new Quantity<T>[Room.Derivatives];

    /// <summary>Whether the last factor has the right argument, but a modulus that is only a lower bound.</summary>
    public bool IsStandIn { get; private set; }

    public Quantity<T> Power(in Quantity<T> u, RationalPower power) =>
        power.Denominator switch
        {
            1 => Functions<T>.WholePower(u, power.Numerator),
            2 => Functions<T>.WholePower(Functions<T>.Sqrt(u), power.Numerator),
            _ => Functions<T>.Power(u, values[power.Value]),
        };

    /// <summary>F. It also prepares so many derivatives for <see cref="DerivativeOfProduct"/>.</summary>
    public Quantity<T> At(LocalSolution solution, in Quantity<T> u, int count, bool mayOverflow)
    {
        ref readonly var exponent = ref values[solution.Exponent];
        var exponential = ExponentialPart(solution, u, count);
        IsStandIn = false;
        if (solution.Exponential.Length == 0)
        {
            return Functions<T>.Power(u, exponent);
        }

        if (u.Sign == 1 && exponential.Magnitude < Log2LargeExponent)
        {
            return Functions<T>.Exp(exponent.IsZero ? exponential : exponential + (exponent * Functions<T>.Log(u)));
        }

        var power = Functions<T>.Power(u, exponent);
        IsStandIn =
            mayOverflow && exponential.Sign == 1 && exponential.Rounded > 4.0 * Log2Vast && power.Magnitude > -Log2Vast;
        if (!IsStandIn)
        {
            return Functions<T>.Exp(exponential) * power;
        }

        var turn = Functions<T>.Exp(exponential.Im * Quantity<T>.ImaginaryUnit);
        return (turn * power).Scaled((2 * Log2Vast) - power.Magnitude);
    }

    /// <summary>θʲ(F S) / F, from the θⁱS.</summary>
    public Quantity<T> DerivativeOfProduct(Quantity<T>[] ofSeries, int j)
    {
        var sum = j == 0 ? ofSeries[0] : ofSeries[j] + (ofFactor[j] * ofSeries[0]);
        for (int i = 1, binomial = j; i < j; binomial = binomial * (j - i) / (i + 1), i++)
        {
            sum += ofFactor[i] * ofSeries[j - i] * binomial;
        }

        return sum;
    }

    /// <summary>Σ eᵢ u^pᵢ. The derivatives of F go to <see cref="ofFactor"/>.</summary>
    private Quantity<T> ExponentialPart(LocalSolution solution, in Quantity<T> u, int count)
    {
        for (int j = 0; j + 1 < count; j++)
        {
            ofLogarithm[j] = j == 0 ? values[solution.Exponent] : default;
        }

        Quantity<T> exponential = default;
        foreach (var (coefficient, power) in solution.Exponential)
        {
            var term = values[coefficient] * Power(u, power);
            exponential += term;
            for (int j = 0; j + 1 < count; j++)
            {
                term *= values[power.Value];
                ofLogarithm[j] += term;
            }
        }

        // θF = F · θ ln F.
        for (int j = 0; j + 1 < count; j++)
        {
            ofFactor[j + 1] = DerivativeOfProduct(ofLogarithm, j);
        }

        return exponential;
    }
}
