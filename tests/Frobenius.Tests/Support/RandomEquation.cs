using Rationals;

namespace Frobenius.Tests.Support;

/// <summary>
/// (1 + l x) x² y″ + (p₀ + p₁ x) x y′ + (q₀ + q₁ x + q₂ x²) y = 0. The seed picks the case of the theory in turn: any
/// exponents, a double one, an integer gap, an ordinary point.
/// </summary>
internal sealed class RandomEquation
{
    /// <param name="seed">Fixes the equation.</param>
    /// <param name="binary">Whether each constant must be exactly a double.</param>
    public RandomEquation(int seed, bool binary = false)
    {
        var random = new Random(seed);
        Rational Next() =>
            new Rational(random.Next(-6, 7), binary ? 1 << random.Next(4) : random.Next(1, 5)).CanonicalForm;
        var first = Next();
        Exponents = (seed % 4) switch
        {
            0 => [first, Next()],
            1 => [first, first],
            2 => [first, first + random.Next(1, 5)],
            _ => [0, 1],
        };
        Coefficients =
        [
            [Exponents[0] * Exponents[1], seed % 4 == 3 ? 0 : Next(), Next()],
            [1 - Exponents[0] - Exponents[1], Next()],
            [1, random.Next(3) * new Rational(1, 2)],
        ];
    }

    public Rational[] Exponents { get; }

    /// <summary>The polynomials before y, x y′ and x² y″.</summary>
    public Rational[][] Coefficients { get; }

    public string Text =>
        Written(
            (i, m) =>
                FormattableString.Invariant($"({Coefficients[i][m].Numerator}/({Coefficients[i][m].Denominator}))")
        );

    /// <summary>The equation with any text for the coefficient of xᵐ⁺ⁱ y⁽ⁱ⁾.</summary>
    public string Written(Func<int, int, string> coefficient) =>
        string.Join(
            " + ",
            Coefficients.Select(
                (polynomial, i) =>
                    $"({string.Join(" + ", polynomial.Select((_, m) => $"{coefficient(i, m)} x^{m}"))}) x^{i} y{new string('\'', i)}"
            )
        );
}
