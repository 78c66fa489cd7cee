using System.Numerics;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>An expression as a function of complex doubles, on the principal branches.</summary>
internal sealed class ComplexFunction
{
    /// <summary>
    /// The terms of each of <see cref="Expression.Parts"/>. A part is evaluated once, since nested quotients such as
    /// tan(tan(x)) share their arguments.
    /// </summary>
    private readonly Term[][] sums;

    public ComplexFunction(Expression expression)
    {
        var parts = expression.Parts().ToList();
        sums = [.. parts.Select(part => part.Terms.Select(term => Compile(term, parts)).ToArray())];
    }

    public Complex At(Complex z)
    {
        var values = new Complex[sums.Length];
        for (int i = 0; i < sums.Length; i++)
        {
            foreach (var term in sums[i])
            {
                values[i] += Evaluate(term, z, values);
            }
        }

        return values[^1];
    }

    private static Term Compile(Monomial term, List<Expression> parts)
    {
        static double[] HighestFirst(Polynomial p) => [.. p.Coefficients.Reverse().Select(c => c.ToDouble())];
        Power CompilePower(AtomPower power) =>
            new(power.Atom.Function, parts.IndexOf(power.Atom.Argument), power.Exponent.ToDouble());

        Power[] powers = [.. term.Powers.Select(CompilePower)];
        return new(HighestFirst(term.Factor.Numerator), HighestFirst(term.Factor.Denominator), powers);
    }

    private static Complex Evaluate(Term term, Complex z, Complex[] valuesOfParts)
    {
        var product = Horner(term.Numerator, z) / Horner(term.Denominator, z);
        foreach (var (function, argument, exponent) in term.Powers)
        {
            var value = Apply(function, valuesOfParts[argument]);
            product *= exponent == 1 ? value : Complex.Pow(value, exponent);
        }

        return product;
    }

    private static Complex Horner(double[] highestFirst, Complex z)
    {
        var sum = Complex.Zero;
        foreach (double coefficient in highestFirst)
        {
            sum = (sum * z) + coefficient;
        }

        return sum;
    }

    private static Complex Apply(Primitive function, Complex z) =>
        function switch
        {
            Primitive.Exp => Complex.Exp(z),
            Primitive.Ln => Complex.Log(z),
            Primitive.Sin => Complex.Sin(z),
            Primitive.Cos => Complex.Cos(z),
            Primitive.Sinh => Complex.Sinh(z),
            Primitive.Cosh => Complex.Cosh(z),
            Primitive.Atan => Complex.Atan(z),
            Primitive.Asin => Complex.Asin(z),
            Primitive.Asinh => -Complex.ImaginaryOne * Complex.Asin(Complex.ImaginaryOne * z),
            _ => z,
        };

    /// <summary>A <see cref="Monomial"/> in doubles.</summary>
    private sealed record Term(double[] Numerator, double[] Denominator, Power[] Powers);

    /// <summary>An <see cref="AtomPower"/> whose argument is the part with this index.</summary>
    private sealed record Power(Primitive Function, int Argument, double Exponent);
}
