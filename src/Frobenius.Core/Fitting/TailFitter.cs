using System.Numerics;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Rounds a tail to the form that is evaluated, and checks that its terms do not cancel too much.</summary>
/// <param name="tail">The tail.</param>
/// <param name="low">The lowest x that it is to serve.</param>
/// <param name="high">The highest.</param>
internal sealed class TailFitter(Tail tail, double low, double high)
{
    /// <summary>The dropped terms, and the arithmetic, each err by less than 2^-74 of the size of a sample.</summary>
    private const int KeptBits = 76;

    /// <summary>The size may exceed the scale by this much, 2^18, before that error reaches a quarter of a unit.</summary>
    private const double Cancellation = 1 << 18;

    private readonly EndVariable variable = tail.Function.Variable;

    /// <summary>log₂ of the largest τ. Whole powers of two scale the coefficients exactly.</summary>
    private double Log2Tau { get; } = tail.Function.Variable.Log2Tau(tail.Node);

    private int Log2Unit => (int)Math.Ceiling(Log2Tau);

    /// <summary>The zone, or null if it fails the check.</summary>
    public TailZone? Fit()
    {
        var zone = Zone(tail.Function);
        return zone.Terms.Length <= 1 || CancelsLittle(zone, Zone(tail.Function.Derivative())) ? zone : null;
    }

    /// <summary>The fitter of its quicker form.</summary>
    /// <param name="lengthAtNode">The local length where it starts.</param>
    public HornerFormFitter FormFitter(double lengthAtNode)
    {
        // The formal solutions tell how the length goes on from there, to within this share.
        const double Caution = 0.9;
        double log2Share = Math.Min(0, Doubles.Log2(lengthAtNode) - tail.Basis.Log2LocalLength(Log2Tau));
        double RadiansPerLength(SourceTerm term, double log2Tau)
        {
            // dx is q s dτ/τ at a finite point.
            double log2Distance = variable.Ramification * (variable.Point.IsInfinite ? -log2Tau : log2Tau);
            double log2Length = tail.Basis.Log2LocalLength(log2Tau) + log2Share - log2Distance;
            double radians = term.Radians(log2Tau, log2Length) / variable.Ramification;

            // The slope of a damped wave is partly that of its amplitude.
            return Caution * radians / (term.HasGrowth ? 2 : 1);
        }

        var terms = tail.Function.Parts.SelectMany(part => part.Series.Terms.Select(term => (part.Exponential, term)));
        return new(variable, [.. terms], RadiansPerLength);
    }

    private TailZone Zone(AsymptoticExpansion<PairFloat> function)
    {
        var all = function
            .Parts.SelectMany(part =>
                part.Series.Terms.SelectMany(term => term.Parts(Log2Unit))
                    .Select(term => (part.Exponential, Term: term))
            )
            .ToList();
        var exponential = all.Count == 0 ? new() : all[0].Exponential.Re();
        var alike = all.Where(one => (one.Exponential - exponential).Trend() == 0).Select(one => one.Term.Exponent.Re);
        var power = alike.DefaultIfEmpty().Aggregate((least, next) => (next - least).Sign < 0 ? next : least);

        TailTerm Relative(Polynomial own, ExpansionTerm<PairFloat> term) =>
            Term(term, Growth(own.Re() - exponential, term.Exponent.Re - power), Phase(own.Im(), term.Exponent.Im));

        var tailVariable = new TailVariable(variable.ThreeDoubles(), variable.Ramification, Log2Unit);
        TailTerm[] terms = [.. all.Select(one => Relative(one.Exponential, one.Term))];
        return new(tailVariable, low, high, function.Limit(), Growth(exponential, power), terms);
    }

    private TailGrowth Growth(Polynomial exponential, Number power) =>
        new(InUnits(exponential), power.ToDoubleDouble());

    /// <summary>A polynomial in 1/τ as one in 1/u, without its constant.</summary>
    private DoubleDouble[] InUnits(Polynomial pole) =>
        [
            .. pole
                .Coefficients.Select((c, m) => c.Round(128).Estimate.Re.Scaled(-m * Log2Unit).ToDoubleDouble())
                .Skip(1),
        ];

    private TailPhase? Phase(Polynomial pole, Number frequency)
    {
        if (pole.IsZero && frequency.IsZero)
        {
            return null;
        }

        var (rate, chirp, others) = LinearPhases.Split(pole, variable);
        double largest = Math.Max(Math.Abs(low), Math.Abs(high));
        double largestSquared = Math.Min(largest, TailPhase.LargestSquared);
        return new(rate.IsZero ? null : LinearPhases.Of(rate, largest), InUnits(others), frequency.ToDoubleDouble())
        {
            Quadratic = chirp.IsZero ? null : LinearPhases.Of(chirp, 2 * largestSquared * largestSquared),
        };
    }

    /// <summary>Re(c e^(iφ)) = Re c · cos φ − Im c · sin φ.</summary>
    private TailTerm Term(ExpansionTerm<PairFloat> term, TailGrowth growth, TailPhase? phase)
    {
        var sizes = term.Coefficients.Select((c, k) => c.Magnitude + (k * Log2Tau)).ToList();
        double negligible = sizes[0] - KeptBits;
        var kept = Enumerable.Range(0, sizes.Count).Where(k => sizes[k] >= negligible).ToList();
        int stride = Math.Max(1, kept.Aggregate((gcd, k) => (int)BigInteger.GreatestCommonDivisor(gcd, k)));
        var coefficients = Enumerable
            .Range(0, (kept[^1] / stride) + 1)
            .Select(k => term.Coefficients[k * stride].Scaled(k * stride * Log2Unit))
            .ToList();

        int scale = coefficients[0].Magnitude;
        DoubleDouble[] cosine = [.. coefficients.Select(c => c.Re.ToDoubleDouble(scale))];
        DoubleDouble[] sine = phase is null ? [] : [.. coefficients.Select(c => -c.Im.ToDoubleDouble(scale))];
        return new(growth, phase, term.LogPower, scale, stride, cosine, sine);
    }

    /// <summary>Whether the terms stay within a bound of the local scale, wherever the function is in range.</summary>
    private bool CancelsLittle(TailZone zone, TailZone derivative)
    {
        foreach (double log2Tau in variable.SamplesBelow(Log2Tau))
        {
            double x = variable.XAt(log2Tau);
            if (
                x == variable.X
                || !zone.Contains(x)
                || zone.SampleAt(x) is not { } sample
                || derivative.SampleAt(x) is not { } slope
            )
            {
                continue;
            }

            int log2Size = sample.Exponent + Doubles.Exponent(sample.Size);
            double change = Math.Abs(slope.In(sample.Exponent - (int)tail.Basis.Log2LocalLength(log2Tau) + 1).High);
            double scale = Math.Max(Math.Abs(sample.Value.High), change);
            if (log2Size > Doubles.MinExponent && Cancellation * scale < sample.Size)
            {
                return false;
            }
        }

        return true;
    }
}
