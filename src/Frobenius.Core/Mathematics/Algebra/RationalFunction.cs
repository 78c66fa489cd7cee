using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>A quotient of polynomials in lowest terms, with a monic denominator.</summary>
internal sealed class RationalFunction
{
    public RationalFunction(Polynomial polynomial)
        : this(polynomial, Polynomial.One) { }

    private RationalFunction(Polynomial numerator, Polynomial denominator)
    {
        Numerator = numerator;
        Denominator = numerator.IsZero ? Polynomial.One : denominator;

        // An approximate constant costs the same at any size. Whether an equation can have it is checked there.
        bool isApproximateConstant = Degree == 0 && !numerator[0].IsExact && numerator[0].Extent <= Limits.Magnitude;
        if (!isApproximateConstant)
        {
            RequireSize(Degree, numerator.Coefficients.Concat(denominator.Coefficients).Max(c => c.Extent));
        }
    }

    public static RationalFunction One { get; } = new(Polynomial.One);

    public Polynomial Numerator { get; }

    public Polynomial Denominator { get; }

    public int Degree => Math.Max(Numerator.Degree, Denominator.Degree);

    public bool IsZero => Numerator.IsZero;

    /// <summary>Refuses a degree, or a constant with a number of bits, beyond the limits.</summary>
    public static void RequireSize(double degree, double bits)
    {
        if (degree > Limits.Degree)
        {
            throw Limits.Exceeded("This gives a coefficient of a degree above 1,000, the limit. Use lower powers.");
        }

        if (bits > Limits.ConstantBits)
        {
            throw Limits.Exceeded(
                "This gives a constant of more than 10,000 digits, the limit. Use smaller constants."
            );
        }
    }

    public bool IsEqualTo(RationalFunction other) =>
        Numerator.IsEqualTo(other.Numerator) && Denominator.IsEqualTo(other.Denominator);

    public RationalFunction Times(Number factor) => new(Numerator * factor, Denominator);

    public RationalFunction Inverse()
    {
        if (IsZero)
        {
            throw new DivideByZeroException();
        }

        return new(Denominator * (1 / Numerator.Leading), Numerator.Monic());
    }

    /// <summary>a/(gp) + b/(gq) = (aq + bp)/(gpq), where only a factor of g can cancel.</summary>
    public RationalFunction Plus(RationalFunction other, WorkBudget budget)
    {
        var g = Polynomial.Gcd(Denominator, other.Denominator, budget);
        var p = Denominator.Over(g, budget);
        var q = other.Denominator.Over(g, budget);
        RequireSize(p.Degree + q.Degree, bits: 0);

        var sum = Numerator.Times(q, budget) + other.Numerator.Times(p, budget);
        var cancelling = Polynomial.Gcd(sum, g, budget);
        var numerator = sum.Over(cancelling, budget);
        var denominator = p.Times(other.Denominator.Over(cancelling, budget), budget);
        return new(numerator, denominator);
    }

    /// <summary>Each numerator can share a factor only with the other denominator.</summary>
    public RationalFunction Times(RationalFunction other, WorkBudget budget)
    {
        var first = Polynomial.Gcd(Numerator, other.Denominator, budget);
        var second = Polynomial.Gcd(other.Numerator, Denominator, budget);
        int degree = Math.Max(Numerator.Degree + other.Numerator.Degree, Denominator.Degree + other.Denominator.Degree);
        RequireSize(degree - first.Degree - second.Degree, bits: 0);

        var numerator = Numerator.Over(first, budget).Times(other.Numerator.Over(second, budget), budget);
        var denominator = Denominator.Over(second, budget).Times(other.Denominator.Over(first, budget), budget);
        return new(numerator, denominator);
    }

    public RationalFunction Pow(int power, WorkBudget budget) =>
        power switch
        {
            < 0 => Inverse().Pow(-power, budget),
            0 => One,
            1 => this,
            _ => PowBySquaring(power, budget),
        };

    /// <summary>(n/d)′ = (n′ − (n/d) d′)/d.</summary>
    public RationalFunction Derivative(WorkBudget budget)
    {
        var nPrime = new RationalFunction(Numerator.Derivative());
        var minusDPrime = new RationalFunction(Denominator.Derivative() * -1);
        var top = nPrime.Plus(Times(minusDPrime, budget), budget);
        return top.Times(new RationalFunction(Polynomial.One, Denominator), budget);
    }

    private RationalFunction PowBySquaring(int power, WorkBudget budget)
    {
        // The first and last coefficients of a power are powers themselves, so their length is known in advance.
        Number[] ends =
        [
            Numerator.Leading,
            Numerator[Numerator.Valuation],
            Denominator.Leading,
            Denominator[Denominator.Valuation],
        ];
        double bits = ends.Max(c => c.IsRational ? c.Bits - 1 : 0);
        RequireSize((double)Degree * power, bits * power);

        var half = Pow(power / 2, budget);
        var odd = Pow(power % 2, budget);
        var numerator = half.Numerator.Times(half.Numerator, budget).Times(odd.Numerator, budget);
        var denominator = half.Denominator.Times(half.Denominator, budget).Times(odd.Denominator, budget);
        return new(numerator, denominator);
    }
}
