namespace Frobenius.Evaluation;

/// <summary>The variable of a tail: τ^Ramification is the distance to a point, or 1/|x|, and u is τ / 2^Log2Unit.</summary>
/// <param name="Point">Three doubles whose sum is the point. At infinity the first is infinite.</param>
/// <param name="Ramification">The root of the distance that τ is.</param>
/// <param name="Log2Unit">log₂ of a τ that the tail does not exceed.</param>
internal sealed record TailVariable(double[] Point, int Ramification, int Log2Unit)
{
    public TailArgument At(double x)
    {
        bool isAtInfinity = double.IsInfinity(Point[0]);
        var distance = isAtInfinity ? x : DoubleDouble.Difference(x, new(Point[0], Point[1])) - Point[2];
        int exponent = Doubles.Exponent(distance.High);
        var mantissa = (distance.High < 0 ? -distance : distance).Scaled(-exponent);
        if (isAtInfinity)
        {
            (mantissa, exponent) = (1 / mantissa, -exponent);
        }

        if (Ramification > 1)
        {
            (mantissa, exponent) = DoubleDoubleMath.Root(mantissa, exponent, Ramification);
        }

        return new(mantissa, exponent - Log2Unit, DoubleDoubleMath.Log(mantissa, exponent), Math.Abs(x));
    }
}

/// <summary>
/// The asymptotic form of a function, from where its pieces end to an infinite or irregular end. It is summed in pairs of
/// doubles, since an exponent or a phase would use up the whole error bound in one.
/// </summary>
/// <param name="Variable">What its series are in.</param>
/// <param name="Low">The lowest x that it serves.</param>
/// <param name="High">The highest.</param>
/// <param name="Limit">The result at the end itself.</param>
/// <param name="Growth">The factor that all the terms share, which is that of the fastest growing one.</param>
/// <param name="Terms">The terms.</param>
internal sealed record TailZone(
    TailVariable Variable,
    double Low,
    double High,
    double Limit,
    TailGrowth Growth,
    TailTerm[] Terms
) : Zone
{
    /// <summary>A term whose phase is not known does no harm if it is this many bits below the others.</summary>
    private const int NegligibleBits = 58;

    public override bool Contains(double x) => x >= Low && x <= High;

    public override double Evaluate(double x)
    {
        if (x == Variable.Point[0])
        {
            return Limit;
        }

        return SampleAt(x) is { } sample ? Doubles.Scale(sample.Value.High, sample.Exponent) : double.NaN;
    }

    /// <summary>Null where a term that matters has a phase that is too large to be known.</summary>
    public Sample? SampleAt(double x)
    {
        var at = Variable.At(x);
        var sum = Sample.Zero;
        int unknown = Doubles.ZeroMagnitude;
        foreach (var term in Terms)
        {
            var sample = term.SampleAt(at, out bool isKnown);
            sum += sample;
            unknown = isKnown ? unknown : Math.Max(unknown, sample.Exponent + Doubles.Exponent(sample.Size));
        }

        var factor = Growth.At(at, out int exponent);
        bool isUnknown = unknown > sum.Magnitude - NegligibleBits && unknown + exponent > Doubles.MinExponent - 4;
        return isUnknown ? null : sum.Times(factor) with { Exponent = sum.Exponent + exponent };
    }
}
