using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>Prints how solutions behave on one side of a point, in a form that a definition can use.</summary>
internal sealed class BehaviourPrinter(Equation equation, Approach approach)
    : NumberPrinter(Notation.Plain, digits: 10, longest: 100)
{
    /// <summary>As in <c>x -&gt; -inf</c>.</summary>
    public string Limit =>
        approach.Point.IsInfinite
            ? $"{Variable} -> {(approach.Side < 0 ? "-" : "")}inf"
            : $"{Variable} -> {Number(approach.Point.Location)}";

    private string Variable => equation.Names.Variable;

    /// <summary>s, or 1/s at infinity.</summary>
    private string Distance
    {
        get
        {
            var x = new Summand(approach.Side < 0, Variable);
            var offset = Parts(approach.Point.Location * -approach.Side);
            return approach.Side > 0 ? Sum([x, .. offset]) : Sum([.. offset, x]);
        }
    }

    /// <summary>The first term of a mode, up to a constant factor.</summary>
    public string Mode(LocalMode mode)
    {
        var gauge = mode.Leading;
        var factors = new List<string>();
        if (Exponent(gauge, c => c.Re) is { Count: > 0 } growth)
        {
            factors.Add($"exp({Sum(growth)})");
        }

        string logarithm = $"ln({Distance})";
        factors.AddRange(PowerOfS(gauge.Power.Re));
        factors.AddRange(Raised(logarithm, gauge.LogPower));
        if (!gauge.IsReal)
        {
            var phase = Exponent(gauge, c => c.Im);
            if (!gauge.Power.IsReal)
            {
                phase.Add(Multiple(InDistance(gauge.Power.Im), [logarithm]));
            }

            // The sign of a mode does not matter.
            var positive = phase.Select(term => term with { Negative = term.Negative != phase[0].Negative });
            factors.Add($"{(mode.IsImaginaryPart ? "sin" : "cos")}({Sum(positive)})");
        }

        return factors.Count == 0 ? "1" : Notation.Unbracketed(string.Join(" ", factors));
    }

    /// <summary>The first term of a part of a particular solution, with its factor.</summary>
    public string Part(LocalMode part)
    {
        // ln τ is a multiple of the logarithm of the distance.
        var series = part.Solution.Series;
        var factor = series.Coefficient(0, series.LogPower) / InDistance(part.Ramification).Pow(series.LogPower);

        // Re(c f) = Re c · Re f − Im c · Im f, and a mode is printed with a phase that starts with a plus.
        int turn = part.Leading.Exponential.Any(term => !term.C.IsReal)
            ? part.Leading.Turn
            : InDistance(part.Leading.Power.Im).Sign;
        Summand Term(Number c, LocalMode mode) => Multiple(c, mode.Leading.IsOne ? [] : [Mode(mode)]);
        (Number Factor, LocalMode Mode)[] terms =
        [
            (factor.Re, part),
            (factor.Im * -turn, part with { Phase = factor - factor.Re }),
        ];
        return Sum(terms.Where(term => !term.Factor.IsZero).Select(term => Term(term.Factor, term.Mode)));
    }

    private List<Summand> Exponent(Gauge gauge, Func<Number, Number> part) =>
        [
            .. gauge
                .Exponential.Where(term => !part(term.C).IsZero)
                .Select(term => Multiple(part(term.C), PowerOfS(-term.M))),
        ];

    /// <summary>The power of the distance that is a power of s.</summary>
    private Number InDistance(Number power) => approach.Point.IsInfinite ? -power : power;

    private string[] PowerOfS(Number power) =>
        Raised(Distance == Variable ? Variable : Notation.Bracket(Distance), InDistance(power));

    private string[] Raised(string operand, Number exponent)
    {
        if (exponent.IsZero)
        {
            return [];
        }

        return [exponent.IsEqualTo(1) ? operand : Notation.Power(operand, Number(exponent))];
    }
}
