using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>The value and the derivatives of a <see cref="LocalSolution"/> at a point within its reach.</summary>
internal sealed class LocalSeries<T>
    where T : struct, IMidpoint<T>
{
    /// <summary>A series that ends later than this is not looked for.</summary>
    private const int LongestPolynomial = 400;

    private readonly TapeValues<T> values;
    private readonly RoughRecurrence recurrence = new();
    private readonly SeriesBounds bounds;
    private readonly SeriesSum<Ball<T>, T> real;
    private readonly SeriesSum<Disc<T>, T> complex;
    private readonly SeriesSum<LogBall<T>, T> logarithmic;

    private readonly LeadingFactor<T> leading;

    /// <summary>θʲS for the series S, where θ = u d/du.</summary>
    private readonly Quantity<T>[] ofSeries = new Quantity<T>[Room.Derivatives];
    private readonly Quantity<T>[] part = new Quantity<T>[Room.Derivatives];

    public LocalSeries(TapeValues<T> values)
    {
        this.values = values;
        bounds = new(recurrence);
        leading = new(values);
        real = new(values, recurrence, bounds);
        complex = new(values, recurrence, bounds);
        logarithmic = new(values, recurrence, bounds) { MayBeRough = false };
    }

    /// <summary>The share of a sum that may be left out.</summary>
    public double Tolerance { get; set; }

    /// <summary>Terms may grow by a seventh of the bits. If they cancel, twice that may be lost.</summary>
    public static TermLimit UsualLimit => new(Doubles.PowerOfTwo((default(T).Bits / 7) + 1), MayRise: true);

    /// <summary>x itself if the series is good there within a limit on its terms, or else the nearest such place. NaN if there is none.</summary>
    public double NearestWithinReach(LocalPoint point, LocalSolution solution, double x, TermLimit limit)
    {
        double centre = point.Centre is { } slot ? values[slot].Rounded : 0;
        double u = point.Side * (x - centre);
        double step = solution.Step.Rounded;
        double tau = u > 0 ? RoughPower(u, step) : double.PositiveInfinity;
        recurrence.Load(solution, values);
        double reach = bounds.Reach(Math.Max(tau, Ball<T>.Tiny), limit, Tolerance);
        return reach >= tau ? x : centre + (point.Side * RoughPower(reach, 1 / step));
    }

    /// <summary>
    /// Whether a series plainly ends, and so is good at any distance: after its first term, or where the one row of its
    /// recurrence vanishes.
    /// </summary>
    public bool Terminates(LocalSolution solution)
    {
        double beforeLogarithm = solution.IsAnalytic ? double.PositiveInfinity : FirstResonance(solution) - 1;
        bool hasOneTerm = solution.Rows.Length <= beforeLogarithm;
        for (int m = 1; m <= solution.Rows.Length; m++)
        {
            hasOneTerm = hasOneTerm && values.Polynomial(solution.Rows[m - 1], m).IsZero;
        }

        recurrence.Load(solution, values);
        for (int k = 2; solution.Rows is [var row] && k <= Math.Min(LongestPolynomial, beforeLogarithm); k++)
        {
            if (recurrence.MayEndAt(k) && values.Polynomial(row, k).IsZero)
            {
                return true;
            }
        }

        return hasOneTerm;
    }

    /// <summary>Whether its terms still change their signs well after the first ones.</summary>
    public bool Alternates(LocalSolution solution)
    {
        const int LateTerm = 32;
        recurrence.Load(solution, values);
        return recurrence.Alternates(LateTerm);
    }

    /// <summary>Whether another exponent lies a whole number of steps above, so that a logarithm may come in.</summary>
    public bool MeetsAnExponent(LocalSolution solution) => !double.IsInfinity(FirstResonance(solution));

    /// <summary>The same, or that the balls cannot tell.</summary>
    public bool MayMeetAnExponent(LocalSolution solution)
    {
        foreach (var gap in solution.Gaps)
        {
            if (values[gap].Sign is not (0 or 1) && values[gap].IsWhole != false)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How many earlier solutions have the same exponent, which is the power of its leading logarithm.</summary>
    public int Repeats(LocalSolution solution)
    {
        int repeats = 0;
        for (int i = 0; i < solution.Earlier; i++)
        {
            repeats += values[solution.Gaps[i]].IsZero ? 1 : 0;
        }

        return repeats;
    }

    /// <summary>Writes y, y′, … at x, for the real part of a sum. Of a vast value only the sign may be right.</summary>
    public void Evaluate(
        LocalPoint point,
        ArraySegment<WeightedSolution<T>> terms,
        double x,
        int count,
        Quantity<T>[] result
    )
    {
        int vast = 0;
        bool hasStandIn = false;
        for (int i = 0; i < terms.Count; i++)
        {
            ref readonly var term = ref terms.Array![terms.Offset + i];
            Evaluate(point, term.Solution, term.LogPower, x, count, part, mayOverflow: true);
            for (int j = 0; j < count; j++)
            {
                part[j] = (term.Weight * part[j]).Re;
                result[j] = i == 0 ? part[j] : result[j] + part[j];
            }

            hasStandIn |= leading.IsStandIn;
            vast += leading.IsStandIn || part[0].Magnitude > LeadingFactor<T>.Log2Vast / 2 ? 1 : 0;
        }

        // A stand-in proves an overflow if no other part comes near it, and its weight leaves it vast.
        for (int j = 0; j < count && hasStandIn; j++)
        {
            result[j] = vast == 1 && result[j].Magnitude > LeadingFactor<T>.Log2Vast ? result[j] : Quantity<T>.Unknown;
        }
    }

    /// <summary>Writes y, y′, … at x. They are unknown if the series cannot be summed.</summary>
    public void Evaluate(
        LocalPoint point,
        LocalSolution solution,
        int logPower,
        double x,
        int count,
        Quantity<T>[] result,
        bool mayOverflow = false
    )
    {
        var offset = point.Centre is { } centre ? x - values[centre] : x;
        var u = point.Side > 0 ? offset : -offset;
        bool isReal = u.Sign == 1 || (u.Sign == -1 && solution.HasWholePowers);
        if (!isReal || !Sum(solution, logPower, leading.Power(u, solution.Step), count))
        {
            for (int j = 0; j < count; j++)
            {
                result[j] = Quantity<T>.Unknown;
            }

            return;
        }

        var factor = leading.At(solution, u, count, mayOverflow);
        for (int j = 0; j < count; j++)
        {
            result[j] = leading.DerivativeOfProduct(ofSeries, j);
        }

        // uʲ (d/du)ʲ is θ (θ − 1) … (θ − j + 1).
        for (int root = 1; root < count - 1; root++)
        {
            for (int j = count - 1; j > root; j--)
            {
                result[j] -= result[j - 1] * root;
            }
        }

        for (int j = 0; j < count; j++)
        {
            factor = j == 0 ? factor : factor / offset;
            result[j] *= factor;
        }
    }

    /// <summary>The terms cₖ τᵏ at a distance u, each as its multiple of ln τ and the rest. Null if the series cannot be summed.</summary>
    public List<(Quantity<T> OfLogarithm, Quantity<T> Plain)>? Terms(LocalSolution solution, int logPower, double u)
    {
        List<(Quantity<T>, Quantity<T>)> kept = [];
        real.Kept = complex.Kept = logarithmic.Kept = kept;
        bool isSummed = Sum(solution, logPower, leading.Power(u, solution.Step), count: 2);
        real.Kept = complex.Kept = logarithmic.Kept = null;
        return isSummed ? kept : null;
    }

    private static double RoughPower(double x, double power) =>
        power switch
        {
            1 => x,
            -1 => 1 / x,
            2 => x * x,
            0.5 => Math.Sqrt(x),
            _ => Math.Pow(x, power),
        };

    private double FirstResonance(LocalSolution solution)
    {
        double first = double.PositiveInfinity;
        foreach (var gap in solution.Gaps)
        {
            bool isResonant = values[gap].Sign < 0 && values[gap].IsWhole == true;
            first = isResonant ? Math.Min(first, -values[gap].Rounded) : first;
        }

        return first;
    }

    /// <summary>Fills <see cref="ofSeries"/>, with the kind of ball that these values need.</summary>
    private bool Sum(LocalSolution solution, int logPower, in Quantity<T> tau, int count)
    {
        bool hasLogarithm = logPower > 0 || (!solution.IsAnalytic && MeetsAnExponent(solution));
        recurrence.Load(solution, values);
        if (!recurrence.IsReal)
        {
            return !hasLogarithm && Sum(complex, solution, default(Disc<T>).Index(1), tau, default, count);
        }

        if (!hasLogarithm)
        {
            return Sum(real, solution, Ball<T>.Exactly(1), tau, default, count);
        }

        // A series that starts with ln t starts with ln τ over the size of the step.
        var inverseStep = (1 / Functions<T>.Abs(values[solution.Step.Value])).RealIn(0);
        var first = logPower == 0 ? LogBall<T>.One : LogBall<T>.Logarithm.TimesReal(inverseStep);
        return logPower <= 1 && Sum(logarithmic, solution, first, tau, Functions<T>.Log(tau), count);
    }

    private bool Sum<TBall>(
        SeriesSum<TBall, T> sums,
        LocalSolution solution,
        TBall first,
        in Quantity<T> tau,
        in Quantity<T> logarithm,
        int count
    )
        where TBall : struct, IBall<TBall, T>
    {
        if (!sums.Run(solution, first, tau.RealIn(0), count, Tolerance))
        {
            return false;
        }

        for (int j = 0; j < count; j++)
        {
            ofSeries[j] = sums[j].Value(logarithm).Scaled(sums.Exponent);
            for (int i = 0; i < j; i++)
            {
                ofSeries[j] *= values[solution.Step.Value];
            }
        }

        return true;
    }
}
