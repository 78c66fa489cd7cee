using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>
/// The n ways in which solutions behave on one side of a point. A solution is Σ uₘ modeₘ there, plus any particular solution, and a condition on its
/// behaviour is a set of linear equations for the uₘ. Each is a row of n factors and then the right side.
/// </summary>
/// <param name="equation">The equation.</param>
/// <param name="approach">The point and the side.</param>
/// <param name="modes">The modes.</param>
/// <param name="connect">Finds the uₘ of each basis solution.</param>
internal sealed class LocalModes(
    Equation equation,
    Approach approach,
    IReadOnlyList<LocalMode> modes,
    Func<Outcome<Connection>> connect
)
{
    private Outcome<Connection>? connection;

    public Approach Approach { get; } = approach;

    public IReadOnlyList<LocalMode> Modes { get; } = modes;

    /// <summary>The parts of the particular solution, the largest first. None has a term with which a mode starts.</summary>
    public IReadOnlyList<LocalMode> Particular { get; init; } = [];

    /// <summary>Whether the modes are the formal solutions at a singular or infinite point other than At.</summary>
    public bool AreFormal { get; init; }

    /// <summary>It is the costly part, and many conditions need none.</summary>
    public Outcome<Connection> Connection => connection ??= connect();

    /// <summary>
    /// The equations for y ~ g, where all terms of g grow alike. A solution starts with the first term of its largest
    /// mode, so larger modes vanish and smaller ones are free.
    /// </summary>
    public List<Number[]> Matching(AsymptoticSeries g)
    {
        var size = g.Size!;
        bool GrowsAlike(LocalMode mode) => (mode.Leading / size).Trend == 0;
        AsymptoticSeries FirstTerm(LocalMode mode) =>
            GrowsAlike(mode) ? mode.Terms(mode.Leading.Power, equation.Budget).Leading : AsymptoticSeries.Of(0);

        AsymptoticSeries[] series =
        [
            .. Modes.Select(FirstTerm),
            Particular.Select(FirstTerm).Aggregate(g, (rest, part) => rest - part),
        ];
        return [.. Vanishing(mode => mode.Leading.Outgrows(size)), .. Comparing(series, _ => true)];
    }

    /// <summary>
    /// The equations for Σ factors[d] · y⁽ᵈ⁾ to be bounded, or to have a limit, and the limit that each mode adds then.
    /// It is null if the sum cancels an exponentially large mode, and what is left is hidden behind that.
    /// </summary>
    public Limit? LimitOf(IReadOnlyList<Number> factors, bool mayOscillate)
    {
        int order = factors.Count - 1;
        equation.Precision.Accommodate(factors.Max(factor => Cancellation.Gap(factor, factors[order])));

        // No such sum takes more than a factor s from a mode for each derivative, unless it may cancel all of it.
        bool MayCancel(LocalMode mode) => mode.Leading.ExponentialTrend > 0 && IsInKernel(mode.Leading, factors);
        bool IsTooLarge(LocalMode mode) => mode.Leading.Outgrows(Gauge.OfPower(-order)) && !MayCancel(mode);

        AsymptoticSeries Image(LocalMode mode)
        {
            if (IsTooLarge(mode) || mode.Leading.ExponentialTrend < 0)
            {
                return AsymptoticSeries.Of(0);
            }

            var highestPower = MayCancel(mode) ? PowerThatShowsTermination(mode) : 0;
            var steepest = mode.Leading.Exponential is [var (m, _), ..] ? m : 0;
            var terms = mode.Terms(highestPower + (order * (steepest + 1)), equation.Budget);
            var image = Approach.Apply(factors, terms);
            return new(image.Terms.Where(term => (term.Gauge.Power - highestPower).Sign <= 0));
        }

        var ofParticular = Particular.Select(Image).Aggregate(AsymptoticSeries.Of(0), (sum, part) => sum + part);
        AsymptoticSeries[] series = [.. Modes.Select(Image), ofParticular * -1];
        bool MustCancel(Gauge gauge) => gauge.Trend > 0 || (gauge.Trend == 0 && !gauge.IsOne && !mayOscillate);
        List<Number[]> equations = [.. Vanishing(IsTooLarge), .. Comparing(series, MustCancel)];

        var vanishing = new Elimination(equation.Precision, equations).VanishingUnknowns();
        var surviving = Modes.Where((mode, index) => MayCancel(mode) && !vanishing.Contains(index));
        return surviving.Any(HidesOthers) || Particular.Any(MayCancel)
            ? null
            : new(equations, [.. series.Take(Modes.Count).Select(y => y[Gauge.One])], ofParticular[Gauge.One]);
    }

    /// <summary>Whether a gauge has the exponential part λx, where Σ factors[d] λᵈ = 0.</summary>
    private bool IsInKernel(Gauge gauge, IReadOnlyList<Number> factors)
    {
        if (!Approach.Point.IsInfinite || gauge.Exponential is not [var (m, c)] || !m.IsEqualTo(1))
        {
            return false;
        }

        var lambda = c * Approach.Side;
        return factors.Reverse().Aggregate((sum, factor) => (sum * lambda) + factor).IsZero;
    }

    /// <summary>A series that has had no term for the length of its recurrence, beyond all exponents, has ended.</summary>
    private Number PowerThatShowsTermination(LocalMode mode)
    {
        var alike = Modes.Where(other => (other.Leading / mode.Leading).Exponential.Count == 0).ToList();
        double highest = Math.Max(0, alike.Max(other => other.Leading.Power.ToDouble()));
        return (int)Math.Ceiling(highest) + alike.Max(other => other.Solution.Series.Form.Window) + equation.Order + 1;
    }

    /// <summary>A mode is known only up to exponentially smaller ones, and up to the remainders of the coefficients.</summary>
    private bool HidesOthers(LocalMode mode) =>
        equation is not RationalEquation
        || Modes.Any(other =>
            other.Leading.ExponentialTrend >= 0 && (mode.Leading / other.Leading).ExponentialTrend > 0
        );

    /// <summary>A part of the particular solution cannot vanish, so it gives the equation 0 = 1.</summary>
    private IEnumerable<Number[]> Vanishing(Func<LocalMode, bool> vanishes)
    {
        var all = Modes.Concat(Particular).Select((mode, m) => (Mode: mode, Column: Math.Min(m, Modes.Count)));
        return all.Where(one => vanishes(one.Mode)).Select(one => BasisValues.Unit(one.Column, Modes.Count + 1));
    }

    /// <summary>Equates the factors of some gauges. The series are real, so of two conjugate gauges one will do.</summary>
    private static IEnumerable<Number[]> Comparing(AsymptoticSeries[] series, Func<Gauge, bool> isCompared)
    {
        var all = series.SelectMany(y => y.Terms).Select(term => term.Gauge);
        foreach (var gauge in new SortedSet<Gauge>(all.Where(g => g.Turn >= 0 && isCompared(g)), Gauge.Order))
        {
            var row = Array.ConvertAll(series, y => y[gauge]);
            yield return Array.ConvertAll(row, factor => factor.Re);
            yield return Array.ConvertAll(row, factor => factor.Im);
        }
    }

    /// <param name="Equations">What the uₘ must meet for the limit to exist.</param>
    /// <param name="Factors">The limit is then Σ Factors[m] uₘ + Constant.</param>
    /// <param name="Constant">What the particular solution adds.</param>
    internal sealed record Limit(List<Number[]> Equations, Number[] Factors, Number Constant);
}
