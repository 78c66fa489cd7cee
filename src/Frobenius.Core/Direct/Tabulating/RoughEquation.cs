using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Running;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Tabulating;

/// <summary>An equation about an origin in plain doubles. It gives the local length, and from that the steps for a table.</summary>
internal sealed class RoughEquation
{
    /// <summary>A step spans at most so many local lengths, so that its terms cancel little.</summary>
    private const double LengthsPerStep = 4;

    /// <summary>And at most this share of the distance to a singular point.</summary>
    private const double StepShare = 0.4;

    private readonly SingularPoints<Pair> singular;
    private readonly double origin;

    /// <summary>For each derivative, its coefficient in powers of x − origin.</summary>
    private readonly double[][] polynomials;
    private readonly LocalLength length;

    public RoughEquation(Operator equation, TapeValues<Pair> values, SingularPoints<Pair> singular, double origin)
    {
        (this.singular, this.origin) = (singular, origin);
        polynomials = Array.ConvertAll(equation.Coefficients, slots => Shifted(slots, values));
        length = new(polynomials);
    }

    public double LengthAt(double x) => length.At(x - origin);

    /// <summary>The local length as a share of the distance s to the origin, which must be no worse than regular singular.</summary>
    public LocalLength RelativeLength(int side)
    {
        // With its coefficients pⱼ(s) sⁿ⁻ʲ, over the power at which the leading one starts, nothing underflows next to the point.
        int order = polynomials.Length - 1;
        int valuation = Array.FindIndex(polynomials[order], c => c != 0);
        double[] Scaled(double[] polynomial, int j)
        {
            var inS = polynomial.Select((c, m) => m % 2 == 0 ? c : c * side);
            return
            [
                .. new double[order - j]
                    .Concat(inS)
                    .Skip(valuation),
            ];
        }

        return new([.. polynomials.Select(Scaled)]);
    }

    /// <summary>
    /// The end of a step from x towards a target. It is a round distance from the origin, as the ends of pieces are, so
    /// that few pieces lie in two steps. It is NaN where doubles cannot tell the length.
    /// </summary>
    public double StepEnd(double x, double target)
    {
        double distance = Math.Abs(target - x);
        double longest = Math.Min(LengthsPerStep * LengthAt(x), StepShare * singular.DistanceFrom(x));
        if (!(longest > 0))
        {
            return double.NaN;
        }

        double unit = Doubles.PowerOfTwo(Doubles.Exponent(Math.Min(longest, 2 * distance)));
        int direction = target > x ? 1 : -1;
        double end = origin + (direction * unit * (Math.Floor(direction * (x - origin) / unit) + 1));
        return direction * (end - target) > 0 ? target : end;
    }

    /// <summary>Whether so many steps lead from one x to another.</summary>
    public bool Arrives(double x, double target, int mostSteps)
    {
        for (int steps = 0; steps < mostSteps && x != target && Doubles.IsFinite(x); steps++)
        {
            x = StepEnd(x, target);
        }

        return x == target;
    }

    private double[] Shifted(Slot[] slots, TapeValues<Pair> values)
    {
        var coefficients = Array.ConvertAll(slots, slot => values[slot]);
        for (int done = 0; done < coefficients.Length - 1 && origin != 0; done++)
        {
            for (int i = coefficients.Length - 2; i >= done; i--)
            {
                coefficients[i] += coefficients[i + 1] * origin;
            }
        }

        return Array.ConvertAll(coefficients, c => c.IsCertainlyNonzero ? c.Rounded : 0);
    }
}
