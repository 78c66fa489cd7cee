using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints the first terms of a right side or of a particular solution, in real functions of x.</summary>
/// <param name="printer">The printer of formulas.</param>
/// <param name="approach">The point and the side.</param>
/// <param name="isTwoSided">Whether ln u is written as ln|u|.</param>
internal sealed class LogSeriesPrinter(FormulaPrinter printer, Approach approach, bool isTwoSided)
{
    private readonly ApproachVariable u = ApproachVariable.InX(printer, approach);
    private readonly Notation notation = printer.Notation;

    /// <summary>Some terms of a series, with an ellipsis unless they are all of it.</summary>
    public List<Summand> Summands(LogSeries series, IReadOnlyList<LogTerm> terms, bool isWhole)
    {
        // A power that is a fraction is multiplied into the series, and any other stands before it.
        var modulus = series.IsReal ? series.Exponent : series.Exponent.Scale.Re;
        Fraction? start = modulus.AsNumber is { IsRational: true } rational ? rational.RationalPart : null;
        string[] amplitude =
        [
            .. u.Exponential(Exponential(series, c => c.Re)),
            .. start is null ? u.Powers(modulus) : [],
        ];

        List<Summand> Times(string[] factors, Func<Formula, Formula> part)
        {
            var present = terms
                .Select(term => term with { Value = part(term.Value) })
                .Where(term => !term.Value.IsZero);
            return Product(factors, [.. present], k => (start ?? 0) + (k * series.Step), isWhole);
        }

        if (series.IsReal)
        {
            return Times(amplitude, c => c);
        }

        // Re(c exp(iθ)) = Re c · cos θ − Im c · sin θ.
        var (angle, turn) = Angle(series);
        var cosine = Times([.. amplitude, notation.Call("cos", angle)], c => c.Scale.Re);
        var sine = Times([.. amplitude, notation.Call("sin", angle)], c => c.Scale.Im * -turn);
        return [.. cosine, .. sine];
    }

    private static List<PowerTerm> Exponential(LogSeries series, Func<Number, Number> part) =>
        [
            .. series
                .Exponential.Select(term => term with { Coefficient = part(term.Coefficient.Scale) })
                .Where(term => !term.Coefficient.IsZero),
        ];

    /// <summary>±θ, so that it starts with a plus, and that sign.</summary>
    private (string Angle, int Turn) Angle(LogSeries series)
    {
        var terms = Exponential(series, c => c.Im).ConvertAll(term => u.Term(term));
        if (!series.Exponent.IsReal)
        {
            terms.Add(printer.Product(series.Exponent.Scale.Im, Logs(1)));
        }

        bool isNegative = terms[0].Negative;
        string angle = printer.Sum(terms.Select(term => term with { Negative = term.Negative != isNegative }));
        return (notation.Unbracketed(angle), isNegative ? -1 : 1);
    }

    /// <summary>Factors times some terms, which need brackets unless they are all there is.</summary>
    private List<Summand> Product(string[] factors, List<LogTerm> terms, Func<int, Fraction> power, bool isWhole)
    {
        List<Summand> Each(string[] others) =>
            terms.ConvertAll(term => u.Term(new(term.Value, power(term.K)), [.. Logs(term.LogPower), .. others]));

        if (isWhole)
        {
            return Each(factors);
        }

        List<Summand> sum = [.. Each([]), printer.More];
        return factors.Length == 0
            ? sum
            : [new(false, notation.Product([.. factors, notation.LongBracket(printer.Sum(sum))]))];
    }

    private string[] Logs(int power)
    {
        if (!isTwoSided || power == 0)
        {
            return u.Logs(power);
        }

        return [notation.LogOf(notation.Absolute(u.Bare), power == 1 ? null : printer.Number(power))];
    }
}
