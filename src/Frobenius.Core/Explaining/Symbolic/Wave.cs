using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>x^Power exp(Rate · x) (Cos · cos(Frequency · x) + Sin · sin(Frequency · x)).</summary>
internal sealed record Wave(int Power, Formula Rate, Formula Frequency, Formula Cos, Formula Sin)
{
    /// <summary>A longer sum would not be read.</summary>
    private const int MostWaves = 32;

    /// <summary>A function of x as a sum of waves, no two of which can be added up to one.</summary>
    /// <exception cref="OutOfReachException">It is no such sum, or a long one.</exception>
    public static List<Wave> SumOf(Formula function)
    {
        List<Wave> product = [Constant(function.Part(factor => !factor.HasVariable))];
        foreach (var (polynomial, power) in function.Factors.Where(factor => factor.HasVariable))
        {
            var factor = polynomial.AsSymbol is { } symbol
                ? OfSymbol(symbol, inverted: power < 0)
                : OfSum(polynomial, power);
            for (int i = 0; i < Math.Abs(power); i++)
            {
                polynomial.Table.Spend(product.Count * factor.Count);
                product = Collected(product.SelectMany(left => factor.SelectMany(left.Times)));
            }
        }

        return product;
    }

    /// <summary>Whether the two have the same rate and frequency.</summary>
    public bool IsLike(Wave other) => Rate.IsEqualTo(other.Rate) && Frequency.IsEqualTo(other.Frequency);

    /// <summary>The coefficient and the function of the cosine, and of the sine unless the frequency is 0.</summary>
    public IEnumerable<(Formula Weight, Formula Function)> Terms(SymbolTable table)
    {
        Formula x = table.X;
        var amplitude = x.Pow(Power) * table.Apply(Primitive.Exp, Rate * x);
        yield return (Cos, amplitude * table.Apply(Primitive.Cos, Frequency * x));
        if (!Frequency.IsZero)
        {
            yield return (Sin, amplitude * table.Apply(Primitive.Sin, Frequency * x));
        }
    }

    private static Wave Constant(Formula value) => new(Power: 0, Rate: 0, Frequency: 0, value, Sin: 0);

    private static List<Wave> OfSum(Multinomial polynomial, int power)
    {
        var terms = polynomial.Terms.Select(term => Formula.Of(new Multinomial(polynomial.Table, [term])));
        return power > 0 ? Collected(terms.SelectMany(SumOf)) : throw new OutOfReachException();
    }

    private static List<Wave> OfSymbol(Symbol symbol, bool inverted)
    {
        var table = symbol.Table;
        if (symbol == table.X && !inverted)
        {
            return [Constant(1) with { Power = 1 }];
        }

        if (symbol.Kind != SymbolKind.Function || (inverted && symbol.Function != Primitive.Exp))
        {
            throw new OutOfReachException();
        }

        var argument = inverted ? -symbol.Argument! : symbol.Argument!;
        if (argument.In(table.X) is not [{ HasVariable: false } phase, { HasVariable: false } slope])
        {
            throw new OutOfReachException();
        }

        Formula AtPhase(Primitive function) => table.Apply(function, phase);
        Wave Exponential(int sign, Formula weight) =>
            Constant(weight * table.Apply(Primitive.Exp, sign * phase)) with
            {
                Rate = sign * slope,
            };

        var half = new Fraction(1, 2);
        return symbol.Function switch
        {
            Primitive.Exp => [Exponential(1, 1)],
            Primitive.Cosh => [Exponential(1, half), Exponential(-1, half)],
            Primitive.Sinh => [Exponential(1, half), Exponential(-1, -half)],
            Primitive.Cos => [new(0, 0, slope, AtPhase(Primitive.Cos), -AtPhase(Primitive.Sin))],
            Primitive.Sin => [new(0, 0, slope, AtPhase(Primitive.Sin), AtPhase(Primitive.Cos))],
            _ => throw new OutOfReachException(),
        };
    }

    private static List<Wave> Collected(IEnumerable<Wave> waves)
    {
        var sum = new List<Wave>();
        foreach (var wave in waves.Select(wave => wave.WithPositiveFrequency()))
        {
            int same = sum.FindIndex(other => other.Power == wave.Power && other.IsLike(wave));
            if (same < 0)
            {
                sum.Add(wave);
            }
            else
            {
                sum[same] = wave with { Cos = wave.Cos + sum[same].Cos, Sin = wave.Sin + sum[same].Sin };
            }
        }

        sum.RemoveAll(wave => wave.Cos.IsZero && wave.Sin.IsZero);
        return sum.Count <= MostWaves && sum.All(wave => wave.Power < MostWaves)
            ? sum
            : throw new OutOfReachException();
    }

    /// <summary>With parameters, it is the leading term of the frequency that is positive.</summary>
    private Wave WithPositiveFrequency()
    {
        int sign = Frequency.Scale.Sign;
        return this with { Frequency = Frequency * sign, Sin = Sin * sign };
    }

    /// <summary>A product of two waves has the sum and the difference of their frequencies.</summary>
    private Wave[] Times(Wave other)
    {
        Wave With(int sign) =>
            new(
                Power + other.Power,
                Rate + other.Rate,
                Frequency + (sign * other.Frequency),
                ((Cos * other.Cos) - (sign * Sin * other.Sin)) / 2,
                ((Sin * other.Cos) + (sign * Cos * other.Sin)) / 2
            );

        return [With(1), With(-1)];
    }
}
