using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>exp(Exponential(1/τ)) times series in τ.</summary>
internal sealed record AsymptoticPart<T>(Polynomial Exponential, Expansion<T> Series)
    where T : struct, IReal<T>
{
    /// <summary>log₂ of the largest term of the series at a τ.</summary>
    public double Log2Size(double log2Tau)
    {
        double log2OfLog = Doubles.Log2(Math.Max(1, Math.Abs(log2Tau) / Doubles.Log2OfE));
        double SizeOf(ExpansionTerm<T> term) =>
            term.Coefficients.Select((c, k) => c.Magnitude + (k * log2Tau)).Max()
            + (term.Exponent.ToDouble() * log2Tau)
            + (term.LogPower * log2OfLog);
        return Series.Terms.Max(SizeOf);
    }
}

/// <summary>A real function on one side of an end, as the real part of a sum of formal solutions that are cut off.</summary>
internal sealed class AsymptoticExpansion<T>
    where T : struct, IReal<T>
{
    /// <summary>Extra bits for an exponential part, whose rounding error is one of the whole function.</summary>
    private const int GuardBits = 28;

    private readonly int precision;

    /// <param name="variable">τ.</param>
    /// <param name="terms">Each term with its exponential part, the fastest growing first.</param>
    /// <param name="precision">The precision of the coefficients.</param>
    public AsymptoticExpansion(
        EndVariable variable,
        IEnumerable<(Polynomial Exponential, ExpansionTerm<T> Term)> terms,
        int precision
    )
    {
        Variable = variable;
        this.precision = precision;

        // Solutions with the same exponential part share the polynomial.
        var parts = terms
            .GroupBy(term => term.Exponential, term => term.Term)
            .Select(group => new AsymptoticPart<T>(group.Key, SeriesOf(group)));
        Parts = [.. parts.Where(part => part.Series.Terms.Count > 0)];
    }

    public EndVariable Variable { get; }

    /// <summary>The fastest growing first.</summary>
    public IReadOnlyList<AsymptoticPart<T>> Parts { get; }

    /// <summary>The derivative with respect to x.</summary>
    public AsymptoticExpansion<T> Derivative()
    {
        // d/dx is side · τ^−q θ/q at a finite point, and −side · τ^q θ/q at infinity.
        int q = Variable.Ramification;
        int shift = Variable.Point.IsInfinite ? q : -q;
        int sign = Variable.Point.IsInfinite ? -Variable.Side : Variable.Side;
        var share = Real.One<T>(precision) / q;
        IEnumerable<ExpansionTerm<T>> Of(Polynomial exponential, ExpansionTerm<T> term)
        {
            foreach (var own in term.Derivative(shift, sign, precision))
            {
                yield return q == 1 ? own : own.Times(share);
            }

            // θ exp(c τ^−m) = −m c τ^−m exp(c τ^−m).
            foreach (int m in Enumerable.Range(0, exponential.Degree + 1).Where(m => !exponential[m].IsZero))
            {
                var factor = Real.Of<T>(exponential[m] * new Fraction(-m * sign, q), precision);
                yield return term.Times(factor) with
                {
                    Exponent = term.Exponent + (shift - m),
                };
            }
        }

        var terms = AllTerms().SelectMany(one => Of(one.Exponential, one.Term).Select(term => (one.Exponential, term)));
        return new(Variable, terms, precision);
    }

    /// <summary>The function and its next derivatives at x.</summary>
    public T[] DerivativesAt(BigFloat x, int count)
    {
        int wide = precision + GuardBits;
        var s = Real.Of<T>(Variable.Distance(x, wide), wide);
        var tau = Variable.Ramification == 1 ? s : (s.Log() / Variable.Ramification).Exp(default, wide).Re;
        var exponentials = Parts.ToDictionary(part => part.Exponential, part => Exp(part.Exponential, tau, wide));

        var values = new T[count];
        var function = this;
        for (int k = 0; k < count; k++)
        {
            function = k == 0 ? this : function.Derivative();
            foreach (var (exponential, series) in function.Parts)
            {
                values[k] += (exponentials[exponential] * series.ComplexValueAt(tau, precision)).Re.Round(precision);
            }
        }

        return values;
    }

    /// <summary>The limit at the end: a number, an infinity, or NaN if there is none.</summary>
    public double Limit()
    {
        if (Parts.Count == 0 || Parts[0].Exponential.Trend() < 0)
        {
            return 0;
        }

        // For a limit, a growing exponential acts as a low power does, and a phase as an imaginary exponent.
        var largest = AllTerms().Where(one => (one.Exponential - Parts[0].Exponential).Trend() == 0).ToList();
        int growth =
            Parts[0].Exponential.Trend() * (1 + (int)largest.Max(one => Math.Abs(one.Term.Exponent.ToDouble())));
        ExpansionTerm<T> AsPower(Polynomial exponential, ExpansionTerm<T> term, int index)
        {
            bool oscillates = !term.Exponent.IsReal || !exponential.Im().IsZero;
            var frequency = oscillates ? Number.SquareRoot(-1, precision: 2 * PairFloat.Wide) * (index + 1) : 0;
            return term with { Exponent = term.Exponent.Re + frequency - growth };
        }

        return SeriesOf(largest.Select((one, i) => AsPower(one.Exponential, one.Term, i))).Limit().Value;
    }

    /// <summary>The same function in pairs of doubles. Terms that nearly cancel are regrouped first.</summary>
    public AsymptoticExpansion<PairFloat> ToPairs()
    {
        var terms = Parts.SelectMany(part =>
            part.Series.Regrouped().Terms.Select(term => (part.Exponential, term.ToPairs()))
        );
        return new(Variable, terms, PairFloat.Wide);
    }

    private static Complex<T> Exp(Polynomial exponential, T tau, int bits)
    {
        Complex<T> inverse = Real.One<T>(bits) / tau;
        Complex<T> sum = default;
        for (int m = exponential.Degree; m >= 1; m--)
        {
            sum = (sum + Real.Of<T>(exponential[m], bits)) * inverse;
        }

        return exponential.IsZero ? Real.One<T>(bits) : sum.Re.Exp(sum.Im, bits);
    }

    private IEnumerable<(Polynomial Exponential, ExpansionTerm<T> Term)> AllTerms() =>
        Parts.SelectMany(part => part.Series.Terms.Select(term => (part.Exponential, term)));

    private Expansion<T> SeriesOf(IEnumerable<ExpansionTerm<T>> terms) =>
        new(terms, Variable.Point.IsInfinite, Variable.Side, precision);
}
