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
        (Numerator, Denominator) = (numerator, numerator.IsZero ? Polynomial.One : denominator);
        RequireSize(Degree, numerator.Coefficients.Concat(denominator.Coefficients).Max(c => c.Extent));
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

    public RationalFunction Inverse() =>
        IsZero ? throw new DivideByZeroException() : new(Denominator * (1 / Numerator.Leading), Numerator.Monic());

    public RationalFunction Plus(RationalFunction other, WorkBudget budget)
    {
        var common = Polynomial.Gcd(Denominator, other.Denominator, budget);
        var (mine, theirs) = (Denominator.Over(common, budget), other.Denominator.Over(common, budget));
        RequireSize(mine.Degree + theirs.Degree, 0);
        var top = Numerator.Times(theirs, budget) + other.Numerator.Times(mine, budget);
        var shared = Polynomial.Gcd(top, common, budget);
        return new(top.Over(shared, budget), mine.Times(other.Denominator.Over(shared, budget), budget));
    }

    public RationalFunction Times(RationalFunction other, WorkBudget budget)
    {
        var (first, second) = (
            Polynomial.Gcd(Numerator, other.Denominator, budget),
            Polynomial.Gcd(other.Numerator, Denominator, budget)
        );
        int degree = Math.Max(Numerator.Degree + other.Numerator.Degree, Denominator.Degree + other.Denominator.Degree);
        RequireSize(degree - first.Degree - second.Degree, 0);
        return new(
            Numerator.Over(first, budget).Times(other.Numerator.Over(second, budget), budget),
            Denominator.Over(second, budget).Times(other.Denominator.Over(first, budget), budget)
        );
    }

    public RationalFunction Pow(int power, WorkBudget budget)
    {
        if (power <= 1)
        {
            return power < 0 ? Inverse().Pow(-power, budget)
                : power == 0 ? One
                : this;
        }

        // The first and last coefficients of a power are powers themselves, so their length is known in advance.
        double bits = new[] { Numerator, Denominator }
            .SelectMany(p => new[] { p.Leading, p[p.Valuation] })
            .Max(c => c.IsRational ? c.Bits - 1 : 0);
        RequireSize((double)Degree * power, bits * power);
        var (low, high) = (Pow(power / 2, budget), power % 2 == 0 ? One : this);
        return new(
            low.Numerator.Times(low.Numerator, budget).Times(high.Numerator, budget),
            low.Denominator.Times(low.Denominator, budget).Times(high.Denominator, budget)
        );
    }

    /// <summary>(n/d)′ = (n′ − (n/d) d′)/d.</summary>
    public RationalFunction Derivative(WorkBudget budget) =>
        new RationalFunction(Numerator.Derivative())
            .Plus(Times(new RationalFunction(Denominator.Derivative() * -1), budget), budget)
            .Times(new RationalFunction(Polynomial.One, Denominator), budget);
}
