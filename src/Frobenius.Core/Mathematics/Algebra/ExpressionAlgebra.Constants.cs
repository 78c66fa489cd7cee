using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Constants and their functions, within the limits on size and work.</summary>
internal sealed partial class ExpressionAlgebra
{
    /// <summary>With more bits than this, a factor that may be huge is not kept exact.</summary>
    private const int LongestExactFactor = Limits.ConstantBits / 8;

    /// <summary>
    /// Whether powers and values of Γ may be far too long to be exact, as the factors in a definition are where the
    /// exponents are large. They are then approximations.
    /// </summary>
    public bool AllowsHugeFactors { get; init; }

    public Number ImaginaryUnit => Elementary.ImaginaryUnit(precision.Bits);

    /// <summary>A constant, once the precision is known to cope with its length and size.</summary>
    public Expression CheckedConstant(Number value)
    {
        var constant = Expression.Of(value);
        precision.Accommodate(value.Extent);
        return constant;
    }

    public Number Pi()
    {
        SpendOnFunctions(1);
        return Elementary.Pi(precision.Bits);
    }

    public Number EulerGamma()
    {
        SpendOnFunctions(1);
        return Elementary.EulerGamma(precision.Bits);
    }

    /// <summary>abs, arg, re or im.</summary>
    public Number ComplexPart(string function, Number z)
    {
        // |z| hides the square of the smaller part beside that of the larger.
        if (!z.IsReal && !z.Re.IsZero)
        {
            precision.Accommodate(z.Estimate.Re.Magnitude - z.Estimate.Im.Magnitude);
        }

        SpendOnFunctions(1);
        return ComplexParts.Of(function, z, precision.Bits);
    }

    /// <exception cref="DivideByZeroException">x is a pole.</exception>
    public Number Gamma(Number x)
    {
        // By Stirling's formula, Γ(x) has about x log₂(x/e) bits.
        double size = x.ToComplex().Magnitude;
        bool staysExact = RequireLength(size * Math.Log(1 + (size / Math.E), 2));
        var whole = x.AsInteger();
        if (whole?.Sign <= 0)
        {
            throw new DivideByZeroException();
        }

        if (whole is not null && staysExact)
        {
            return Integers.Factorial((int)whole - 1);
        }

        // Γ costs about six elementary functions, and as much again on the way to Stirling's series.
        SpendOnFunctions(6 + Math.Min(size / 64, 6));
        return Elementary.Gamma(x, precision.Bits);
    }

    /// <summary>Pays for the series of this many elementary functions of a constant.</summary>
    private void SpendOnFunctions(double count) => budget.Spend(count * precision.Bits, precision.Bits, precision.Bits);

    /// <summary>Refuses a constant with too many bits, and returns whether it may be exact.</summary>
    private bool RequireLength(double bits)
    {
        if (AllowsHugeFactors && bits <= Limits.Magnitude)
        {
            return bits <= LongestExactFactor;
        }

        RationalFunction.RequireSize(degree: 0, bits);
        return true;
    }

    private Number PowerOfConstant(Number constant, Number exponent)
    {
        if (constant.IsZero)
        {
            if (exponent.Sign < 0 || (exponent.Sign == 0 && !exponent.IsZero))
            {
                throw new DivideByZeroException();
            }

            return exponent.IsZero ? 1 : 0;
        }

        // Only ±1 stays small under any power. An exact base also grows by its length.
        double length = constant.IsExact && exponent.IsRational ? constant.Bits - 1 : 0;
        double bitsPerFactor = Math.Max(Math.Abs(constant.Estimate.Log2), length);
        if (!RequireLength(bitsPerFactor * exponent.ToComplex().Magnitude))
        {
            constant = constant.Round(precision.Bits);
        }

        bool isRepeatedProduct = exponent.AsInteger() is { } count && BigInteger.Abs(count) <= int.MaxValue;
        if (!isRepeatedProduct)
        {
            SpendOnFunctions(1);
        }

        return Elementary.Power(constant, exponent, precision.Bits);
    }
}
