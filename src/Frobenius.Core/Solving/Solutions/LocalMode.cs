using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>A real solution on one side of a point: Re(Phase · f), for a formal solution f in τ = s^(1/Ramification).</summary>
/// <param name="Solution">f.</param>
/// <param name="Ramification">The power of τ that is s.</param>
/// <param name="Side">−1 if the series is one in t = −τ, and otherwise 1.</param>
/// <param name="Phase">1 for the real part of f, and −i for its imaginary part.</param>
internal sealed record LocalMode(FormalSolution Solution, int Ramification, int Side, Number Phase)
{
    /// <summary>The gauge of the first term of f.</summary>
    public Gauge Leading => field ??= new(ExponentialPart(), Series.Exponent / Ramification, Series.LogPower);

    public bool IsImaginaryPart => !Phase.IsReal;

    private FrobeniusSolution Series => Solution.Series;

    /// <summary>The real forms of a basis at an ordinary or regular singular point.</summary>
    public static List<LocalMode> Of(FrobeniusBasis basis, int side) =>
        RealForms(
            [.. basis.Solutions.Select(series => new FormalSolution(new Polynomial(), series))],
            1,
            side,
            basis.Equation.Precision
        );

    public static List<LocalMode> Of(FormalBasis basis) =>
        RealForms(basis.Solutions, basis.Variable.Ramification, side: 1, basis.Equation.Precision);

    /// <summary>The parts of a particular solution.</summary>
    public static List<LocalMode> Of(IEnumerable<FormalSolution> parts, EndVariable variable) =>
        [.. parts.Select(part => new LocalMode(part, variable.Ramification, Side: 1, Phase: 1))];

    /// <summary>The terms in which the power of s has a real part up to a limit.</summary>
    public AsymptoticSeries Terms(Number highestPower, WorkBudget budget)
    {
        const int TermCost = 1000;

        // A whole power of t keeps its sign. Any other leading power is one of |t|.
        int parity = Series.Exponent.AsInteger() is { IsEven: false } ? 1 : 0;
        var terms = new List<(Gauge, Number)>();
        for (int k = 0; (Leading.Power + new Fraction(k, Ramification) - highestPower).Sign <= 0; k++)
        {
            budget.Spend(TermCost);
            var factor = (k + parity) % 2 == 1 ? Phase * Side : Phase;
            for (int j = 0; j <= Series.LogPowerAt(k); j++)
            {
                terms.Add(
                    (
                        new(Leading.Exponential, Leading.Power + new Fraction(k, Ramification), j),
                        Series.Coefficient(k, j) * factor
                    )
                );

                // ln τ = −ℓ / Ramification.
                factor /= -Ramification;
            }
        }

        return new AsymptoticSeries(terms).Re;
    }

    /// <summary>A conjugate pair stands for the real and the imaginary part of its first solution.</summary>
    private static List<LocalMode> RealForms(
        IReadOnlyList<FormalSolution> solutions,
        int ramification,
        int side,
        WorkingPrecision precision
    )
    {
        var modes = new List<LocalMode>();
        while (modes.Count < solutions.Count)
        {
            var f = solutions[modes.Count];
            modes.Add(new(f, ramification, side, Phase: 1));
            if (!f.IsReal)
            {
                modes.Add(new(f, ramification, side, -Elementary.ImaginaryUnit(precision.Bits)));
            }
        }

        return modes;
    }

    private List<(Number M, Number C)> ExponentialPart()
    {
        var terms = Solution.Exponential.Coefficients.Select(
            (c, m) => (M: (Number)new Fraction(m, Ramification), C: c)
        );
        return [.. terms.Where(term => !term.C.IsZero).Reverse()];
    }
}
