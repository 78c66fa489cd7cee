using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>A polynomial in one variable. The operations that can be costly take a budget.</summary>
internal sealed class Polynomial
{
    /// <summary>From this degree on, the arithmetic of fractions is worth avoiding.</summary>
    private const int LongDegree = 8;

    /// <summary>Reducing a long fraction takes about as long as this many products of its length.</summary>
    private const int ReductionCost = 16;

    /// <summary>The work of adding a multiple of one coefficient to another.</summary>
    private const double MultiplyAddCost = 4;

    private readonly Number[] coefficients;

    /// <summary>From the coefficients, lowest power first.</summary>
    public Polynomial(params IEnumerable<Number> coefficients)
    {
        Number[] all = [.. coefficients];
        Array.Resize(ref all, Array.FindLastIndex(all, c => !c.IsZero) + 1);
        this.coefficients = all;
    }

    public static Polynomial One { get; } = new(1);

    public IReadOnlyList<Number> Coefficients => coefficients;

    /// <summary>−1 for the zero polynomial.</summary>
    public int Degree => coefficients.Length - 1;

    public bool IsZero => coefficients.Length == 0;

    public bool IsRational => coefficients.All(c => c.IsRational);

    public Number Leading => this[Degree];

    /// <summary>The multiplicity of the root 0.</summary>
    public int Valuation => Array.FindIndex(coefficients, c => !c.IsZero);

    public int Bits => IsZero ? 0 : coefficients.Max(c => c.Bits);

    /// <summary>The least common denominator of rational coefficients.</summary>
    public BigInteger Denominator =>
        coefficients.Select(c => c.RationalPart.Denominator).Aggregate(BigInteger.One, Integers.LeastCommonMultiple);

    public Number this[int power] => power >= 0 && power < coefficients.Length ? coefficients[power] : default;

    public static Polynomial operator +(Polynomial a, Polynomial b) =>
        new(Enumerable.Range(0, Math.Max(a.Degree, b.Degree) + 1).Select(k => a[k] + b[k]));

    public static Polynomial operator -(Polynomial a, Polynomial b) => a + (b * -1);

    public static Polynomial operator *(Polynomial a, Number factor) => new(a.coefficients.Select(c => c * factor));

    /// <summary>The monic greatest common divisor.</summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b, WorkBudget budget)
    {
        if (AreLongAndRational(a, b) && Residues.AreCoprime(a, b, budget))
        {
            return One;
        }

        while (b.Degree > 0)
        {
            var remainder = a.Divide(b, budget).Remainder;
            a = b;
            b = remainder.Monic();
        }

        return b.IsZero ? a.Monic() : One;
    }

    public bool IsEqualTo(Polynomial other) =>
        Degree == other.Degree && Enumerable.Range(0, Degree + 1).All(k => this[k].IsEqualTo(other[k]));

    public Polynomial Monic() => IsZero ? this : new([.. coefficients.Take(Degree).Select(c => c / Leading), 1]);

    public Polynomial Derivative() => new(coefficients.Skip(1).Select((c, k) => c * (k + 1)));

    /// <summary>t^n p(1/t), with the degree n.</summary>
    public Polynomial Reversed() => new(Enumerable.Reverse(coefficients));

    public Polynomial Times(Polynomial other, WorkBudget budget)
    {
        if (!AreLongAndRational(this, other))
        {
            return TimesTermByTerm(other, budget);
        }

        var mine = Denominator;
        var theirs = other.Denominator;
        if (mine.IsOne && theirs.IsOne)
        {
            return TimesTermByTerm(other, budget);
        }

        // In whole numbers only the results are reduced, and not each partial sum.
        var wholeProduct = (this * mine).TimesTermByTerm(other * theirs, budget);
        return wholeProduct * new Fraction(1, mine * theirs);
    }

    public (Polynomial Quotient, Polynomial Remainder) Divide(Polynomial divisor, WorkBudget budget)
    {
        Number[] rest = [.. coefficients];
        var quotient = new Number[Math.Max(0, Degree - divisor.Degree + 1)];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = rest[i + divisor.Degree] / divisor.Leading;
            if (quotient[i].IsZero)
            {
                continue;
            }

            divisor.SpendOnMultiple(quotient[i], budget);
            for (int k = 0; k < divisor.Degree; k++)
            {
                rest[i + k] -= quotient[i] * divisor[k];
            }
        }

        return (new(quotient), new(rest.Take(divisor.Degree)));
    }

    /// <summary>The quotient by a known divisor.</summary>
    public Polynomial Over(Polynomial divisor, WorkBudget budget) => Divide(divisor, budget).Quotient;

    /// <summary>p(at + t), as far as t^(count − 1).</summary>
    public Polynomial Shifted(Number at, WorkBudget budget, int count = int.MaxValue)
    {
        count = Math.Min(count, coefficients.Length);

        // An exact shift lengthens the coefficients, on average by half of the powers of the point.
        double operations = at.IsZero ? 0 : 2.0 * count * Degree;
        double growth = at.IsExact ? at.Bits * Degree / 2.0 : 0;
        budget.Spend(operations, Bits + growth, at.Bits);
        return new(DenseAlgorithms.TaylorShift(coefficients, at, count));
    }

    /// <summary>Monic polynomials without multiple roots whose powers multiply to this one (Yun's algorithm).</summary>
    public IEnumerable<(Polynomial Factor, int Multiplicity)> SquareFreeFactors(WorkBudget budget)
    {
        var common = Gcd(this, Derivative(), budget);
        var rest = Over(common, budget);
        var slope = Derivative().Over(common, budget);
        for (int multiplicity = 1; rest.Degree > 0; multiplicity++)
        {
            if (multiplicity > Degree)
            {
                // Only rounding errors can keep the rest from shrinking to a constant.
                throw new PrecisionException(0, 0);
            }

            var difference = slope - rest.Derivative();
            var factor = Gcd(rest, difference, budget);
            if (factor.Degree > 0)
            {
                yield return (factor, multiplicity);
            }

            rest = rest.Over(factor, budget);
            slope = difference.Over(factor, budget);
        }
    }

    private static bool AreLongAndRational(Polynomial a, Polynomial b) =>
        Math.Min(a.Degree, b.Degree) >= LongDegree && a.IsRational && b.IsRational;

    private Polynomial TimesTermByTerm(Polynomial other, WorkBudget budget)
    {
        var product = new Number[Math.Max(0, Degree + other.Degree + 1)];
        for (int i = 0; i <= Degree; i++)
        {
            if (this[i].IsZero)
            {
                continue;
            }

            other.SpendOnMultiple(this[i], budget);
            for (int k = 0; k <= other.Degree; k++)
            {
                product[i + k] += this[i] * other[k];
            }
        }

        return new(product);
    }

    /// <summary>Pays for adding a multiple of this polynomial to another. Two coefficients stand for all.</summary>
    private void SpendOnMultiple(Number factor, WorkBudget budget)
    {
        var middle = this[Degree / 2];
        bool hasFractions = !factor.RationalPart.IsInteger || !middle.RationalPart.IsInteger;
        double cost = Degree >= LongDegree && hasFractions ? MultiplyAddCost * ReductionCost : MultiplyAddCost;
        budget.Spend(cost * coefficients.Length, Leading.Bits + middle.Bits + factor.Bits, factor.Bits);
    }
}
