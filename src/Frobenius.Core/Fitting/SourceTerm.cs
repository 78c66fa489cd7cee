using System.Numerics;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>One term of a series zone or a tail, Re(exp E(1/τ) · τʳ lnʲτ · Σ c[k] τᵏ), for τ up to a limit.</summary>
internal sealed class SourceTerm
{
    /// <summary>Terms below 2^-60 of the first are left out, and economization errs by 2^-57. Both cost less than this many units.</summary>
    private const double Truncation = 0.055;
    private const double Negligible = 1.0 / (1L << 60);
    private const double Economy = 1.0 / (1L << 57);

    /// <summary>A longer chain is no quicker than it should be, and a later start makes it shorter.</summary>
    private const int LongestChain = 32;

    /// <summary>So many terms are looked at to see that those after a chain are negligible.</summary>
    private const int KnownTerms = 40;

    private readonly ExpansionTerm<PairFloat> term;
    private readonly double log2Limit;
    private readonly double truncation;
    private readonly (int Sign, double Log2)[] phaseSlope;
    private readonly Func<double, double> growth;

    /// <param name="exponential">E.</param>
    /// <param name="term">The rest.</param>
    /// <param name="log2Limit">log₂ of the largest τ.</param>
    public SourceTerm(Polynomial exponential, ExpansionTerm<PairFloat> term, double log2Limit)
    {
        Exponential = exponential;
        this.term = term;
        this.log2Limit = log2Limit;
        HasGrowth = !exponential.Re().IsZero;
        growth = HasGrowth ? ExponentialParts.RealValues(exponential) : _ => 0;
        Power = term.Exponent.ToDouble();
        Oscillates = !term.Exponent.IsReal || !exponential.Im().IsZero;

        // τ dφ/dτ = μ − Σ m Im Eₘ τ^−m.
        var rates = exponential.Im().Coefficients.Select((c, m) => c * -m).Skip(1).Prepend(term.Exponent.Im);
        phaseSlope = [.. rates.Select(c => (c.Sign, c.Estimate.Log2))];

        var inverse = (Complex<PairFloat>)Real.One<PairFloat>(PairFloat.Wide) / First;
        Complex Relative(Complex<PairFloat> c, int k)
        {
            var share = (c * inverse).Scaled(k * Log2Unit);
            return new(share.Re.ToDouble(), share.Im.ToDouble());
        }

        Complex[] series = [.. term.Coefficients.Select(Relative)];
        truncation = series.Skip(1).All(c => c == 0) ? 0 : Truncation;
        var (modulus, argument) = Oscillates ? Polar(series) : (Array.ConvertAll(series, c => c.Real), [0]);
        (modulus, argument) = (Cut(modulus), Cut(argument));
        IsShort = Math.Max(modulus.Length, argument.Length) <= LongestChain;
        Modulus = IsShort ? Economization.Of(modulus, LargestU, Economy) : modulus;
        Argument = IsShort ? Economization.Of(argument, LargestU, Economy) : argument;
    }

    public Polynomial Exponential { get; }

    public Number Exponent => term.Exponent;

    public int LogPower => term.LogPower;

    public bool Oscillates { get; }

    /// <summary>Whether E has a real part.</summary>
    public bool HasGrowth { get; }

    public int Log2Unit => (int)Math.Ceiling(log2Limit);

    /// <summary>c[0].</summary>
    public Complex<PairFloat> First => Oscillates ? term.Coefficients[0] : term.Coefficients[0].Re;

    /// <summary>The modulus of the series over that of c[0], in powers of τ / 2^Log2Unit.</summary>
    public double[] Modulus { get; }

    /// <summary>Its argument less that of c[0], likewise.</summary>
    public double[] Argument { get; }

    /// <summary>Whether both are short enough for Horner chains.</summary>
    public bool IsShort { get; }

    private double Power { get; }

    private double LargestU => Math.Pow(2, log2Limit - Log2Unit);

    /// <summary>The amplitude at a τ, as a sign and log₂ of a size.</summary>
    public (int Sign, double Log2) At(double log2Tau)
    {
        double series = Sum(Modulus, log2Tau, k => 1, isSigned: true);
        double log = log2Tau / Doubles.Log2OfE;
        double ofLog = LogPower == 0 ? 0 : LogPower * Doubles.Log2(Math.Abs(log));
        int sign = (series < 0 ? -1 : 1) * (Oscillates ? 1 : First.Re.Sign) * (log < 0 && LogPower % 2 == 1 ? -1 : 1);
        return (
            sign,
            First.Log2
                + Doubles.Log2(Math.Abs(series))
                + (Power * log2Tau)
                + ofLog
                + (growth(log2Tau) * Doubles.Log2OfE)
        );
    }

    /// <summary>About how far the phase turns while ln τ changes by 2^log2Step.</summary>
    public double Radians(double log2Tau, double log2Step) =>
        Math.Abs(phaseSlope.Select((c, m) => c.Sign * Math.Pow(2, c.Log2 - (m * log2Tau) + log2Step)).Sum());

    /// <summary>The error of the chain for the modulus before its last addition, in units of its value.</summary>
    public double ErrorOfModulus(double log2Tau) =>
        (truncation + Sum(Modulus, log2Tau, Roundings, isSigned: false))
        / Math.Abs(Sum(Modulus, log2Tau, k => 1, isSigned: true));

    /// <summary>The error of the chain for the argument, in units of a radian.</summary>
    public double ErrorOfArgument(double log2Tau) =>
        truncation + Sum(Argument, log2Tau, k => Roundings(k) + 0.5, isSigned: false);

    /// <summary>The units by which term k errs: its coefficient, its economization, and for each power the variable, a product and a sum.</summary>
    private static double Roundings(int k) => k == 0 ? 0 : 2 + (2 * k);

    /// <summary>The modulus and the argument of a series that starts with 1, by way of its logarithm.</summary>
    private static (double[] Modulus, double[] Argument) Polar(Complex[] series)
    {
        var log = new Complex[Math.Max(KnownTerms, series.Length)];
        var modulus = new double[log.Length];
        modulus[0] = 1;
        for (int k = 1; k < log.Length; k++)
        {
            // f′ = f · (ln f)′, and the same for the modulus with the real part.
            log[k] = k < series.Length ? series[k] : 0;
            for (int j = Math.Max(1, k - series.Length + 1); j < k; j++)
            {
                log[k] -= log[j] * series[k - j] * j / k;
            }

            for (int j = 1; j <= k; j++)
            {
                modulus[k] += log[j].Real * modulus[k - j] * j / k;
            }
        }

        return (modulus, Array.ConvertAll(log, c => c.Imaginary));
    }

    private double[] Cut(double[] series)
    {
        var kept = series.Select((c, k) => Math.Abs(c) * Math.Pow(LargestU, k) < Negligible ? 0 : c).ToList();
        return [.. kept.Take(Math.Max(1, kept.FindLastIndex(c => c != 0) + 1))];
    }

    private double Sum(double[] series, double log2Tau, Func<int, double> weight, bool isSigned)
    {
        double u = Math.Pow(2, log2Tau - Log2Unit);
        double sum = 0;
        for (int k = series.Length - 1; k >= 0; k--)
        {
            sum = (sum * u) + (weight(k) * (isSigned ? series[k] : Math.Abs(series[k])));
        }

        return sum;
    }
}
